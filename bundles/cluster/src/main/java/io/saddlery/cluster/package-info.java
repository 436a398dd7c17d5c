/**
 * Searches on Hazelcast. Workers are members; the coordinator is a client, which listens on no port and whose death
 * leaves the cluster as it was.
 */
@NullMarked
package io.saddlery.cluster;

import org.jspecify.annotations.NullMarked;

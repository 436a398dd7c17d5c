/** What has been found: the distinct points and the paths between them. */
@NullMarked
package io.saddlery.landscape.graph;

import org.jspecify.annotations.NullMarked;

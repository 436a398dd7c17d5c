/** The making of one search: a descent along the dynamics, or a climb or jump to anywhere. */
@NullMarked
package io.saddlery.landscape.search;

import org.jspecify.annotations.NullMarked;

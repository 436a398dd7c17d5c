/** Measures a run of Algorithm 1 against the convergence theorems; docs/theory.md has the mathematics. */
@NullMarked
package io.saddlery.analysis;

import org.jspecify.annotations.NullMarked;

/** Call counts, JMH benchmarks and whole-process timings, each beside its baseline. */
@NullMarked
package io.saddlery.benchmarks;

import org.jspecify.annotations.NullMarked;

/** The search loop, its stopping rules, and the verification of what it finds. */
@NullMarked
package io.saddlery.search;

import org.jspecify.annotations.NullMarked;

/** Example plug-ins for index 1: an eigen-solver and a method. */
@NullMarked
package io.saddlery.example.solver;

import org.jspecify.annotations.NullMarked;

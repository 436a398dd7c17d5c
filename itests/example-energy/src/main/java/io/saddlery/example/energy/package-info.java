/** Example plug-ins: an energy, a vector field and an energy with an equality constraint. */
@NullMarked
package io.saddlery.example.energy;

import org.jspecify.annotations.NullMarked;

/** What is left to do, and who decides on it. */
@NullMarked
package io.saddlery.landscape.plan;

import org.jspecify.annotations.NullMarked;

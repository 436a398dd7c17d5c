/**
 * Formulas as energies: text is parsed to a graph of expressions, differentiated, lowered to instructions and emitted
 * as bytecode.
 */
@NullMarked
package io.saddlery.formula;

import org.jspecify.annotations.NullMarked;

package io.saddlery.formula;

/** A counter that runs from {@code first} to {@code last}, both included. */
record Range(Expr counter, Expr first, Expr last) {}

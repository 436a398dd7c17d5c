/** The gradient flow of a costly energy, followed on a model that learns from every call. */
@NullMarked
package io.saddlery.path.model;

import org.jspecify.annotations.NullMarked;

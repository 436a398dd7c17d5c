/** An example bundle that uses Saddlery's services. */
@NullMarked
package io.saddlery.example.client;

import org.jspecify.annotations.NullMarked;

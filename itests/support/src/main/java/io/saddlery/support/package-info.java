/** What the tests of several bundles share. It is not shipped. */
@NullMarked
package io.saddlery.support;

import org.jspecify.annotations.NullMarked;

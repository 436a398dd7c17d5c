/** SVG figures, CSV traces and self-contained HTML pages. */
@NullMarked
package io.saddlery.report;

import org.jspecify.annotations.NullMarked;

package io.saddlery.report;

import java.awt.Shape;
import java.awt.geom.PathIterator;

/** Shapes as SVG path data, to a hundredth of a unit. */
final class SvgPath {
    private SvgPath() {}

    static String of(Shape shape) {
        StringBuilder data = new StringBuilder();
        double[] coordinates = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            // The segment types are move, line, quadratic, cubic and close, in this order.
            int type = path.currentSegment(coordinates);
            data.append("MLQCZ".charAt(type));
            int count = type == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, type);
            for (int i = 0; i < count; i++) {
                data.append(i == 0 ? "" : " ").append(length(coordinates[i]));
            }
        }
        return data.toString();
    }

    static String length(double value) {
        long hundredths = Math.round(100 * value);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString((double) hundredths / 100);
    }
}

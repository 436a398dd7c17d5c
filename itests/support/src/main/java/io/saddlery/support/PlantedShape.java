package io.saddlery.support;

/** The energy along one mode of a {@link PlantedEnergy}. Each is stationary at 0, with a curvature of 1 or none. */
enum PlantedShape {
    PARABOLA {
        @Override
        double derivative(int order, double u) {
            return order == 0 ? u * u / 2 : order == 1 ? u : 1;
        }
    },
    /** Stiffer on one side than on the other, with no other stationary point. */
    LOPSIDED {
        @Override
        double derivative(int order, double u) {
            return order == 0
                    ? u * u * (0.5 + u / 6 + u * u / 12)
                    : order == 1 ? u * (1 + u / 2 + u * u / 3) : 1 + u + u * u;
        }
    },
    WAVE {
        @Override
        double derivative(int order, double u) {
            return order == 0
                    ? Math.pow(Math.sin(0.75 * u), 2) / 1.125
                    : order == 1 ? Math.sin(1.5 * u) / 1.5 : Math.cos(1.5 * u);
        }
    },
    /** Turns over at 2 and -2, and has no bound beyond. */
    HUMPS {
        @Override
        double derivative(int order, double u) {
            return order == 0 ? u * u * (0.5 - u * u / 16) : order == 1 ? u * (1 - u * u / 4) : 1 - 0.75 * u * u;
        }
    },
    /** Morse's well, which levels off on one side. */
    FAST_TAIL {
        @Override
        double derivative(int order, double u) {
            double fall = Math.exp(-u);
            return order == 0
                    ? Math.pow(Math.expm1(-u), 2) / 2
                    : order == 1 ? -Math.expm1(-u) * fall : fall * (2 * fall - 1);
        }
    },
    /** Levels off as a power on both sides. */
    SLOW_TAIL {
        @Override
        double derivative(int order, double u) {
            double spread = 1 + u * u / 4;
            return order == 0
                    ? u * u / 2 / spread
                    : order == 1 ? u / Math.pow(spread, 2) : (1 - 0.75 * u * u) / Math.pow(spread, 3);
        }
    },
    QUARTIC {
        @Override
        double derivative(int order, double u) {
            return order == 0 ? u * u * u * u / 4 : order == 1 ? u * u * u : 3 * u * u;
        }
    },
    FLAT {
        @Override
        double derivative(int order, double u) {
            return 0;
        }
    };

    /** The value, the slope or the curvature, for an order of 0, 1 or 2. */
    abstract double derivative(int order, double u);

    boolean isDegenerate() {
        return this == QUARTIC || this == FLAT;
    }
}

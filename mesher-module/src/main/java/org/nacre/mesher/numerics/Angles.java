package org.nacre.mesher.numerics;

import java.util.stream.IntStream;

/** The angle between two directions, as exact as {@link Math#atan2} and several times as fast as that native call. */
final class Angles {
    private static final int STEPS = 64;

    private static final double[] ARC_TANGENTS = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(i -> StrictMath.atan((double) i / STEPS))
            .toArray();

    private Angles() {}

    /** In degrees, given the length of the directions' vector product and their scalar product; 0 if both vanish. */
    static double degrees(double sine, double cosine) {
        if (sine == 0 && cosine == 0) {
            return 0;
        }
        double run = Math.abs(cosine);
        double acute = sine <= run ? arcTangent(sine / run) : Math.PI / 2 - arcTangent(run / sine);
        return Math.toDegrees(cosine < 0 ? Math.PI - acute : acute);
    }

    /** For 0 to 1: the nearest entry of the table, and Gregory's series for the rest. */
    private static double arcTangent(double value) {
        int step = (int) (STEPS * value + 0.5);
        double near = (double) step / STEPS;
        double x = (value - near) / (1 + value * near);
        double x2 = x * x;
        return ARC_TANGENTS[step] + x * (1 - x2 * (1.0 / 3 - x2 * (1.0 / 5 - x2 * (1.0 / 7))));
    }
}

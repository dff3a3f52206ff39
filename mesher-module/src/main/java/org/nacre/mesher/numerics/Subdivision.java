package org.nacre.mesher.numerics;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/** Where to look at a curve or a surface so that none of its spans is missed. */
public final class Subdivision {
    private static final int MOST_KNOTS = 256;

    private Subdivision() {}

    /**
     * Ascending parameters from {@code from} to {@code to} that hold the knots, thinned where there are very many,
     * with no step longer than a {@code steps}-th of the whole.
     */
    public static double[] of(double from, double to, double[] knots, int steps) {
        DoubleArrayList result = DoubleArrayList.of(from);
        int stride = 1 + knots.length / MOST_KNOTS;
        double negligible = 1e-6 * (to - from);
        for (int i = 0; i < knots.length; i += stride) {
            if (knots[i] - result.getDouble(result.size() - 1) > negligible && to - knots[i] > negligible) {
                extend(result, knots[i], (to - from) / steps);
            }
        }
        extend(result, to, (to - from) / steps);
        return result.toDoubleArray();
    }

    private static void extend(DoubleArrayList result, double end, double longest) {
        double start = result.getDouble(result.size() - 1);
        int pieces = (int) Math.ceil((end - start) / longest - 1e-6);
        for (int i = 1; i < pieces; i++) {
            result.add(start + (end - start) * i / pieces);
        }
        result.add(end);
    }
}

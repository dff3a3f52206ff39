package org.nacre.mesher.numerics;

import java.util.Arrays;

/**
 * Exact arithmetic on sums of doubles that do not overlap, least first and without zeros (Shewchuk, "Adaptive
 * precision floating-point arithmetic and fast robust geometric predicates", 1997, section 2).
 */
final class Expansion {
    private Expansion() {}

    static double[] difference(double a, double b) {
        return sum(new double[] {a}, new double[] {-b});
    }

    static double[] sum(double[] a, double[] b) {
        double[] result = Arrays.copyOf(a, a.length + b.length);
        int size = a.length;
        for (double term : b) {
            size = grow(result, size, term);
        }
        return Arrays.copyOf(result, size);
    }

    static double[] product(double[] a, double[] b) {
        double[] result = new double[2 * a.length * b.length];
        int size = 0;
        for (double x : a) {
            for (double y : b) {
                double rounded = x * y;
                size = grow(result, size, Math.fma(x, y, -rounded));
                size = grow(result, size, rounded);
            }
        }
        return Arrays.copyOf(result, size);
    }

    /** The determinant {@code a d - b c}. */
    static double[] determinant(double[] a, double[] b, double[] c, double[] d) {
        double[] negative = product(b, c);
        for (int i = 0; i < negative.length; i++) {
            negative[i] = -negative[i];
        }
        return sum(product(a, d), negative);
    }

    static int sign(double[] a) {
        return a.length == 0 ? 0 : (int) Math.signum(a[a.length - 1]);
    }

    /** Adds a term in place (Theorem 10) and returns the new number of components. */
    private static int grow(double[] components, int size, double term) {
        double carry = term;
        int kept = 0;
        for (int i = 0; i < size; i++) {
            double sum = carry + components[i];
            double virtual = sum - carry;
            double error = (carry - (sum - virtual)) + (components[i] - virtual);
            if (error != 0) {
                components[kept++] = error;
            }
            carry = sum;
        }
        if (carry != 0) {
            components[kept++] = carry;
        }
        return kept;
    }
}

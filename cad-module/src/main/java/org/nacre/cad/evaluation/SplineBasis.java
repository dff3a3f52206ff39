package org.nacre.cad.evaluation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The B-spline functions of a knot vector. They are kept as polynomials about the middle of each span, so that
 * evaluation needs no division, and the end spans extend smoothly beyond the knots.
 */
public final class SplineBasis {
    private final int degree;
    private final int size;
    private final boolean periodic;

    /** The distinct knots of the parameter range. Span s lies between bounds s and s + 1. */
    private final double[] bounds;

    /** For each span, the first of the degree + 1 functions that are not zero on it. */
    private final int[] firstFunction;

    /** For each span, the reciprocal of half its width. */
    private final double[] stretch;

    /** For each span and each of its functions, the coefficients in a variable that runs from -1 to 1. */
    private final double[][] polynomials;

    /**
     * Makes the functions.
     *
     * @param knots ascending, each as often as its multiplicity; they need not be clamped
     * @param periodic whether parameters outside the range wrap round
     */
    public SplineBasis(int degree, double[] knots, boolean periodic) {
        this.degree = degree;
        this.size = knots.length - degree - 1;
        this.periodic = periodic;
        int[] starts = IntStream.range(degree, size)
                .filter(i -> knots[i] < knots[i + 1])
                .toArray();
        bounds = Arrays.stream(knots, degree, size + 1)
                .map(knot -> knot + 0.0)
                .distinct()
                .toArray();
        firstFunction = Arrays.stream(starts).map(i -> i - degree).toArray();
        stretch = Arrays.stream(starts)
                .mapToDouble(i -> 2 / (knots[i + 1] - knots[i]))
                .toArray();
        polynomials =
                Arrays.stream(starts).mapToObj(i -> expand(degree, knots, i)).toArray(double[][]::new);
    }

    /** The number of functions, and so of control points. */
    public int size() {
        return size;
    }

    /** The number of functions that are not zero on a span. */
    int width() {
        return degree + 1;
    }

    /**
     * Evaluates the functions that are not zero at t.
     *
     * @param out receives the k-th derivative of the i-th of them at {@code from + k * width() + i}; must be zero there
     * @return the number of the first of them
     */
    int evaluate(double parameter, int order, double[] out, int from) {
        double t = wrap(parameter);
        int span = span(t);
        double scale = stretch[span];
        double s = (t - bounds[span]) * scale - 1;
        double[] coefficients = polynomials[span];
        int width = degree + 1;
        for (int i = 0; i < width; i++) {
            double value = 0;
            double slope = 0;
            for (int power = degree; power >= 0; power--) {
                slope = slope * s + value;
                value = value * s + coefficients[i * width + power];
            }
            out[from + i] = value;
            if (order >= 1) {
                out[from + width + i] = slope * scale;
            }
        }
        double factor = scale;
        for (int k = 2; k <= Math.min(order, degree); k++) {
            factor *= scale;
            for (int i = 0; i < width; i++) {
                out[from + k * width + i] = factor * derivative(coefficients, i * width, k, s);
            }
        }
        return firstFunction[span];
    }

    /** The distinct knots strictly between two parameters, in every period. */
    double[] breaks(double from, double to) {
        double period = bounds[bounds.length - 1] - bounds[0];
        long firstTurn = periodic ? (long) Math.floor((from - bounds[0]) / period) : 0;
        long lastTurn = periodic ? (long) Math.floor((to - bounds[0]) / period) : 0;
        DoubleStream.Builder breaks = DoubleStream.builder();
        for (long turn = firstTurn; turn <= lastTurn; turn++) {
            for (int i = periodic ? 0 : 1; i < bounds.length - 1; i++) {
                double knot = bounds[i] + turn * period;
                if (from < knot && knot < to) {
                    breaks.add(knot);
                }
            }
        }
        return breaks.build().toArray();
    }

    private double wrap(double t) {
        double first = bounds[0];
        double last = bounds[bounds.length - 1];
        return periodic && (t < first || t > last) ? t - (last - first) * Math.floor((t - first) / (last - first)) : t;
    }

    private int span(double t) {
        int low = 0;
        int high = firstFunction.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (t >= bounds[middle]) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private double derivative(double[] coefficients, int from, int k, double s) {
        double sum = 0;
        for (int power = degree; power >= k; power--) {
            double term = coefficients[from + power];
            for (int i = 0; i < k; i++) {
                term *= power - i;
            }
            sum = sum * s + term;
        }
        return sum;
    }

    /** The recurrence of Cox and de Boor, carried out on polynomials, for the span that starts at a knot. */
    private static double[] expand(int degree, double[] knots, int start) {
        int width = degree + 1;
        double half = (knots[start + 1] - knots[start]) / 2;
        double[] functions = new double[width * width];
        functions[0] = 1;
        for (int d = 1; d <= degree; d++) {
            double[] raised = new double[width * width];
            for (int i = 0; i < d; i++) {
                double left = knots[start + i + 1 - d];
                double support = knots[start + i + 1] - left;
                double constant = (knots[start] - left + half) / support;
                double linear = half / support;
                for (int power = 0; power < d; power++) {
                    int at = i * width + power;
                    raised[at] += (1 - constant) * functions[at];
                    raised[at + 1] -= linear * functions[at];
                    raised[at + width] += constant * functions[at];
                    raised[at + width + 1] += linear * functions[at];
                }
            }
            functions = raised;
        }
        return functions;
    }
}

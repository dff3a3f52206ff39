package org.nacre.mesher.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Spreads points along a curve by the paper's Algorithm 2.1, and stretches them to given end intervals by Vinokur's
 * two-sided law (J. Comput. Phys. 50, 1983).
 *
 * <p>Departures: turning counts fully only from one radian on, its spacing is graded, and an attractor's strength is
 * solved for its spacing in place of Eq. 9.3.
 */
final class Distribution {
    /** Turning below this many radians is ignored. */
    private static final double LEAST_TURN = 0.01;
    /** Where curvature ends abruptly, the spacing grows by this share of the distance. */
    private static final double GRADATION = 0.15;

    private static final int HALVINGS = 60;

    private final double[] shares;
    private final double[] turns;
    private final double length;
    private final int intervals;

    /** Takes a table of rising shares of the length, and the turning in the step up to each. */
    Distribution(double[] shares, double[] turns, double length, int intervals) {
        this.shares = shares;
        this.turns = turns;
        this.length = length;
        this.intervals = intervals;
    }

    double[] points(Clustering clustering) {
        if (clustering.start() + clustering.end() >= length) {
            throw new IllegalArgumentException("end spacings of " + (clustering.start() + clustering.end())
                    + " do not fit on a curve of length " + (float) length);
        }
        DoubleUnaryOperator index = index(clustering);
        double[] points = stretch(
                clustering.start() > 0 ? index.applyAsDouble(clustering.start() / length) : 0,
                clustering.end() > 0 ? 1 - index.applyAsDouble(1 - clustering.end() / length) : 0);
        for (int i = 1; i < intervals; i++) {
            double wanted = points[i];
            points[i] = root(share -> index.applyAsDouble(share) - wanted, 0, 1);
        }
        return points;
    }

    /** The grid function ξ / m of the share of the length. */
    private DoubleUnaryOperator index(Clustering clustering) {
        double[] smooth = byCurvature(clustering.curvature());
        List<Clustering.Attractor> attractors = clustering.attractors();
        double weight = 1.0 / (1 + attractors.size());
        double[] strengths = new double[attractors.size()];
        DoubleUnaryOperator index = share -> weight
                * (Ruler.read(shares, smooth, share)
                        + IntStream.range(0, strengths.length)
                                .mapToDouble(a -> attraction(attractors.get(a).share(), Math.exp(strengths[a]), share))
                                .sum());
        for (int round = 0; round < 3 * strengths.length; round++) {
            int a = round % strengths.length;
            double size = Math.min(1, attractors.get(a).size() / length);
            double from = Math.max(0, Math.min(1 - size, attractors.get(a).share() - size / 2));
            strengths[a] = root(
                    strength -> {
                        strengths[a] = strength;
                        return index.applyAsDouble(from + size) - index.applyAsDouble(from) - 1.0 / intervals;
                    },
                    -5,
                    30);
        }
        return index;
    }

    /** Eq. 9.1. */
    private static double attraction(double at, double strength, double share) {
        return (asinh(strength * (share - at)) + asinh(strength * at))
                / (asinh(strength * (1 - at)) + asinh(strength * at));
    }

    private static double asinh(double x) {
        return Math.copySign(StrictMath.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
    }

    private double[] byCurvature(double curvature) {
        double total = Arrays.stream(turns).sum();
        if (total < LEAST_TURN || curvature == 0) {
            return shares;
        }
        double weight = curvature * Math.min(1, total);
        int last = shares.length - 1;
        double[] sizes = new double[last + 1];
        for (int i = 1; i <= last; i++) {
            double step = shares[i] - shares[i - 1];
            sizes[i] = (1 + weight) / intervals / (1 + (step > 0 ? weight * turns[i] / total / step : 0));
        }
        for (int i = 2; i <= last; i++) {
            sizes[i] = Math.min(sizes[i], sizes[i - 1] + GRADATION * (shares[i] - shares[i - 2]) / 2);
        }
        for (int i = last; i >= 2; i--) {
            sizes[i - 1] = Math.min(sizes[i - 1], sizes[i] + GRADATION * (shares[i] - shares[i - 2]) / 2);
        }
        double[] index = new double[last + 1];
        for (int i = 1; i <= last; i++) {
            index[i] = index[i - 1] + (shares[i] - shares[i - 1]) / sizes[i];
        }
        return Arrays.stream(index).map(value -> value / index[last]).toArray();
    }

    /** Points from 0 to 1 with a first and a last interval. An end whose interval is 0 has no curvature. */
    private double[] stretch(double first, double last) {
        double step = 1.0 / intervals;
        DoubleUnaryOperator law;
        if (intervals < 3 || first + last == 0) {
            law = x -> x;
        } else if (first == 0 || last == 0) {
            double delta = root(d -> first + last - 2 * tanh(d, step / 2), -Math.PI, 200);
            law = x -> last == 0 ? 2 * tanh(delta, x / 2) : 1 - 2 * tanh(delta, (1 - x) / 2);
        } else {
            // In odds, u / (1 - u), the law's asymmetry is a plain factor.
            double startOdds = first / (1 - first);
            double endOdds = last / (1 - last);
            double mean = Math.sqrt(startOdds * endOdds);
            double delta = root(d -> mean / (1 + mean) - tanh(d, step), -Math.PI, 200);
            law = x -> tanh(delta, x) / (tanh(delta, x) + Math.sqrt(endOdds / startOdds) * tanh(delta, 1 - x));
        }
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> i == 0 ? 0 : i == intervals ? 1 : law.applyAsDouble(i * step))
                .toArray();
    }

    /** The symmetric law, in a form that keeps its digits at 0. A negative δ gives the tangent, for long ends. */
    private static double tanh(double delta, double x) {
        if (Math.abs(delta) < 1e-6) {
            return x;
        }
        return delta > 0
                ? StrictMath.sinh(delta * x) / (2 * StrictMath.sinh(delta / 2) * StrictMath.cosh(delta * (x - 0.5)))
                : StrictMath.sin(delta * x) / (2 * StrictMath.sin(delta / 2) * StrictMath.cos(delta * (x - 0.5)));
    }

    private static double root(DoubleUnaryOperator rising, double from, double to) {
        double middle = (from + to) / 2;
        double step = (to - from) / 4;
        for (int i = 0; i < HALVINGS; i++, step /= 2) {
            middle += rising.applyAsDouble(middle) < 0 ? step : -step;
        }
        return middle;
    }
}

package org.nacre.mesher.layers;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The heights of the layers in a stack, from the wall outwards. Immutable. */
public final class Spacing {
    private final double[] heights;

    private Spacing(double[] heights) {
        this.heights = heights;
    }

    /** Each layer is {@code growth} times as high as the one below. */
    public static Spacing geometric(int count, double first, double growth) {
        return new Spacing(IntStream.range(0, count)
                .mapToDouble(k -> first * Math.pow(growth, k))
                .toArray());
    }

    /** The geometric stack of a given thickness, which must exceed the first height. */
    public static Spacing geometricWithin(int count, double first, double total) {
        return geometric(
                count, first, solve(growth -> geometric(count, first, growth).total() - total, total / first));
    }

    /**
     * Level k lies at {@code total (1 + tanh(δ (k / count - 1)) / tanh δ)}, with δ chosen for the first height
     * (Vinokur, J. Comput. Phys. 50, 1983). Growth is strongest at the wall and fades towards the front. The first
     * height may not exceed the mean.
     */
    public static Spacing tanh(int count, double first, double total) {
        double delta = solve(d -> first - total * tanhLevel(d, 1.0 / count), 300);
        return new Spacing(IntStream.range(0, count)
                .mapToDouble(k -> total * (tanhLevel(delta, (k + 1.0) / count) - tanhLevel(delta, (double) k / count)))
                .toArray());
    }

    /** The law in a form that keeps its digits near the wall. */
    private static double tanhLevel(double delta, double share) {
        return Math.sinh(delta * share) / (Math.sinh(delta) * Math.cosh(delta * (1 - share)));
    }

    /** The number of layers. */
    public int count() {
        return heights.length;
    }

    /** The height of a layer, counted from 0. */
    public double height(int layer) {
        return heights[layer];
    }

    /** The thickness of the stack. */
    public double total() {
        return Arrays.stream(heights).sum();
    }

    /** The stack with more layers that keeps the first height and, as far as it can, the thickness. */
    public Spacing withCount(int count) {
        return count == count() ? this : geometricWithin(count, height(0), Math.max(total(), count * height(0)));
    }

    /** This stack with no layer above a multiple of another's, if that changes it. */
    Optional<Spacing> atMost(Spacing other, double factor) {
        return other.equals(this) || IntStream.range(0, count()).allMatch(k -> heights[k] <= factor * other.heights[k])
                ? Optional.empty()
                : Optional.of(new Spacing(IntStream.range(0, count())
                        .mapToDouble(k -> Math.min(heights[k], factor * other.heights[k]))
                        .toArray()));
    }

    /** The height of a layer under a cap. The first layer, which sets y+, may exceed the cap a few times. */
    double height(int layer, double cap) {
        return Math.min(heights[layer], allowance(layer) * cap);
    }

    /**
     * The cap under which the stack is {@code thickness} thick. The layers near the wall, where a change would skew
     * the thin cells, stay as they are for as long as possible.
     */
    double capFor(double thickness) {
        double cap = 0;
        while (true) {
            double kept = 0;
            double shares = 0;
            for (int layer = 0; layer < heights.length; layer++) {
                boolean capped = height(layer, cap) < heights[layer];
                kept += capped ? 0 : heights[layer];
                shares += capped ? allowance(layer) : 0;
            }
            if (shares == 0 || (thickness - kept) / shares <= cap) {
                return cap;
            }
            cap = (thickness - kept) / shares;
        }
    }

    private static double allowance(int layer) {
        return layer == 0 ? 3 : 1;
    }

    /** The root of a rising function between 0 and {@code limit}, by bisection. */
    private static double solve(DoubleUnaryOperator rising, double limit) {
        double low = 0;
        double high = limit;
        for (int i = 0; i < 100; i++) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}

package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The heights of the layers in a stack, from the wall outwards. Immutable. */
public final class Spacing {
    private static final double LEAST_GROWTH = 1.1;

    /**
     * A layer below this share of the first is not worth having. Above it, ending the column is worse for the solver.
     */
    private static final double LEAST_SHARE = 0.1;

    /** The first layer takes no more than this share of a column that has others. */
    private static final double MOST_FIRST_SHARE = 0.8;

    private final double[] heights;
    private final double total;

    private Spacing(double[] heights) {
        this.heights = heights;
        total = Arrays.stream(heights).sum();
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
        return total;
    }

    /** This stack with at least some layers. New ones are as high as the last. */
    Spacing padded(int count) {
        return count <= count()
                ? this
                : new Spacing(IntStream.range(0, count)
                        .mapToDouble(this::heightOrLast)
                        .toArray());
    }

    /** This stack with further layers, which go on growing for as long as they stay below a height. */
    Spacing grownTo(double height) {
        DoubleArrayList more = new DoubleArrayList(heights);
        double growth = Math.max(LEAST_GROWTH, heights[count() - 1] / heights[Math.max(0, count() - 2)]);
        for (double next = growth * heights[count() - 1]; next <= height; next *= growth) {
            more.add(next);
        }
        return more.size() == count() ? this : new Spacing(more.toDoubleArray());
    }

    /** This stack with no layer above a multiple of the same layer in another, if that changes it. */
    Optional<Spacing> atMost(Spacing other, double factor) {
        if (other.equals(this)) {
            return Optional.empty();
        }
        double[] lower = heights.clone();
        for (int k = 0; k < Math.min(count(), other.count()); k++) {
            lower[k] = Math.min(heights[k], factor * other.heights[k]);
        }
        for (int k = other.count(); k < count(); k++) {
            lower[k] = Math.min(heights[k], lower[k - 1] * heights[k] / heights[k - 1] * (1 + 1e-9));
        }
        return Arrays.equals(lower, heights) ? Optional.empty() : Optional.of(new Spacing(lower));
    }

    /** The most layers that are worth having in a thickness. There is always one. */
    int countWithin(double thickness) {
        int count = 1;
        for (double sum = heights[0]; count < count(); count++) {
            sum += Math.min(heights[count], LEAST_SHARE * heights[0]);
            if (sum > thickness * (1 + 1e-9)) {
                break;
            }
        }
        return count;
    }

    double heightOrLast(int layer) {
        return heights[Math.min(layer, count() - 1)];
    }

    /**
     * The first layers within a thickness. The outer ones are cut down to a common height. Those near the wall, where a
     * change would skew the thin cells, stay as they are for as long as possible, and the first, which sets y+,
     * longest.
     */
    Spacing within(double thickness, int count) {
        double first = Math.min(heights[0], (count == 1 ? 1 : MOST_FIRST_SHARE) * thickness);
        double cap = 0;
        while (true) {
            double kept = first;
            int capped = 0;
            for (int layer = 1; layer < count; layer++) {
                kept += heights[layer] > cap ? 0 : heights[layer];
                capped += heights[layer] > cap ? 1 : 0;
            }
            if (capped == 0 || (thickness - kept) / capped <= cap) {
                break;
            }
            cap = (thickness - kept) / capped;
        }
        double[] lower = new double[count];
        for (int layer = 0; layer < count; layer++) {
            lower[layer] = layer == 0 ? first : Math.min(heights[layer], cap);
        }
        return new Spacing(lower);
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

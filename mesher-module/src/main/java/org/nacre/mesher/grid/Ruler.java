package org.nacre.mesher.grid;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;

/** A table of arc length and turning along a curve, fine enough to be read by linear interpolation. */
final class Ruler {
    private static final double MOST_TURN = 0.02;
    private static final int MAX_DEPTH = 12;

    private final double[] parameters;
    private final double[] lengths;
    private final double[] turns;

    /**
     * Measures a curve.
     *
     * @param marks ascending parameters that include its ends, and between which it is smooth
     * @param steps the least number of entries
     */
    Ruler(DoubleFunction<Vec3> curve, double[] marks, int steps) {
        double rough = IntStream.range(1, marks.length)
                .mapToDouble(i -> curve.apply(marks[i - 1]).distance(curve.apply(marks[i])))
                .sum();
        Table table = new Table(
                curve, rough / steps, DoubleArrayList.of(marks[0]), DoubleArrayList.of(0), DoubleArrayList.of(0));
        for (int i = 1; i < marks.length; i++) {
            table.add(marks[i - 1], curve.apply(marks[i - 1]), marks[i], curve.apply(marks[i]), 0);
        }
        parameters = table.parameters.toDoubleArray();
        lengths = table.lengths.toDoubleArray();
        turns = table.turns.toDoubleArray();
        for (int i = 1; i < lengths.length; i++) {
            lengths[i] += lengths[i - 1];
        }
    }

    private record Table(
            DoubleFunction<Vec3> curve,
            double longest,
            DoubleArrayList parameters,
            DoubleArrayList lengths,
            DoubleArrayList turns) {
        void add(double from, Vec3 start, double to, Vec3 end, int depth) {
            Vec3 middle = curve.apply((from + to) / 2);
            double length = start.distance(middle) + middle.distance(end);
            double turn = 2 * middle.minus(start).angle(end.minus(middle));
            boolean uneven = Math.abs(2 * start.distance(middle) - length) > MOST_TURN / 8 * length;
            if (depth < MAX_DEPTH && length > 1e-4 * longest && (length > longest || turn > MOST_TURN || uneven)) {
                add(from, start, (from + to) / 2, middle, depth + 1);
                add((from + to) / 2, middle, to, end, depth + 1);
            } else {
                parameters.add(to);
                lengths.add(length);
                turns.add(Math.min(turn, MOST_TURN));
            }
        }
    }

    /** The length of the curve. */
    double length() {
        return lengths[lengths.length - 1];
    }

    /** The parameter at a share of the length. */
    double parameter(double share) {
        return read(lengths, parameters, share * length());
    }

    /** The share of the length at a parameter. */
    double share(double parameter) {
        return read(parameters, lengths, parameter) / length();
    }

    /** The shares of the length at which some points lie, both ends included. */
    double[] spread(int count, Clustering clustering) {
        double[] shares = Arrays.stream(lengths).map(value -> value / length()).toArray();
        return new Distribution(shares, turns, length(), count - 1).points(clustering);
    }

    /** Interpolates in a table whose keys rise, and keeps to its ends beyond them. */
    static double read(double[] keys, double[] values, double key) {
        int found = Arrays.binarySearch(keys, key);
        int after = -found - 1;
        if (found >= 0 || after == 0 || after == keys.length) {
            return values[found >= 0 ? found : Math.min(after, keys.length - 1)];
        }
        return values[after - 1]
                + (values[after] - values[after - 1]) * (key - keys[after - 1]) / (keys[after] - keys[after - 1]);
    }
}

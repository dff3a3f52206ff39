package org.nacre.mesher.numerics;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.nacre.cad.geometry.Vec3;

/** Sorts points along Morton's curve, so that neighbours in the order are mostly neighbours in space. */
public final class SpatialOrder {
    private static final int BITS = 21;
    private static final int DIGIT = 11;
    private static final int LOWER = 3 * BITS - 3 * DIGIT;

    private SpatialOrder() {}

    /** The numbers below {@code count}, in the order of their points. */
    public static int[] of(int count, IntFunction<Vec3> points) {
        double[] xyz = new double[3 * count];
        double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double[] greatest = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int i = 0; i < count; i++) {
            points.apply(i).store(xyz, 3 * i);
            for (int axis = 0; axis < 3; axis++) {
                double value = xyz[3 * i + axis];
                least[axis] = value < least[axis] ? value : least[axis];
                greatest[axis] = value > greatest[axis] ? value : greatest[axis];
            }
        }
        double scale = ((1 << BITS) - 1) / Vec3.at(least, 0).distance(Vec3.at(greatest, 0));
        long[] keys = new long[count];
        for (int i = 0; i < 3 * count; i += 3) {
            keys[i / 3] = spread((long) ((xyz[i] - least[0]) * scale)) << 2
                    | spread((long) ((xyz[i + 1] - least[1]) * scale)) << 1
                    | spread((long) ((xyz[i + 2] - least[2]) * scale));
        }
        return sort(keys);
    }

    /** Sorts by the keys' upper bits, packed with their indices, and then each run of equals by the lower bits. */
    private static int[] sort(long[] keys) {
        long[] packed = new long[keys.length];
        for (int i = 0; i < keys.length; i++) {
            packed[i] = (keys[i] >>> LOWER) << 31 | i;
        }
        for (int shift = 31; shift < 64; shift += DIGIT) {
            packed = byDigit(packed, shift);
        }
        int[] order = new int[keys.length];
        for (int from = 0, to = 0; from < order.length; from = to) {
            while (to < order.length && packed[to] >>> 31 == packed[from] >>> 31) {
                to++;
            }
            if (to - from > 1) {
                for (int at = from; at < to; at++) {
                    int index = (int) packed[at] & Integer.MAX_VALUE;
                    packed[at] = (keys[index] & ((1L << LOWER) - 1)) << 31 | index;
                }
                Arrays.sort(packed, from, to);
            }
        }
        for (int at = 0; at < order.length; at++) {
            order[at] = (int) packed[at] & Integer.MAX_VALUE;
        }
        return order;
    }

    private static long[] byDigit(long[] values, int shift) {
        int mask = (1 << DIGIT) - 1;
        int[] ends = new int[mask + 1];
        for (long value : values) {
            ends[(int) (value >>> shift) & mask]++;
        }
        for (int digit = 1; digit <= mask; digit++) {
            ends[digit] += ends[digit - 1];
        }
        long[] sorted = new long[values.length];
        for (int i = values.length - 1; i >= 0; i--) {
            sorted[--ends[(int) (values[i] >>> shift) & mask]] = values[i];
        }
        return sorted;
    }

    /** Puts two zeros between the bits of a number. */
    private static long spread(long value) {
        long bits = (value | value << 32) & 0x1F00000000FFFFL;
        bits = (bits | bits << 16) & 0x1F0000FF0000FFL;
        bits = (bits | bits << 8) & 0x100F00F00F00F00FL;
        bits = (bits | bits << 4) & 0x10C30C30C30C30C3L;
        return (bits | bits << 2) & 0x1249249249249249L;
    }
}

package org.nacre.mesher.numerics;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;

/** Sorts points along Morton's curve, so that neighbours in the order are mostly neighbours in space. */
public final class SpatialOrder {
    private static final int BITS = 21;

    private SpatialOrder() {}

    /** The numbers below {@code count}, in the order of their points. */
    public static int[] of(int count, IntFunction<Vec3> points) {
        double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double[] greatest = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int i = 0; i < count; i++) {
            Vec3 point = points.apply(i);
            for (int axis = 0; axis < 3; axis++) {
                least[axis] = Math.min(least[axis], point.get(axis));
                greatest[axis] = Math.max(greatest[axis], point.get(axis));
            }
        }
        double scale = ((1 << BITS) - 1) / Vec3.at(least, 0).distance(Vec3.at(greatest, 0));
        long[] keys = new long[count];
        Arrays.setAll(keys, i -> {
            Vec3 cell = points.apply(i).minus(Vec3.at(least, 0)).times(scale);
            return spread((long) cell.x()) << 2 | spread((long) cell.y()) << 1 | spread((long) cell.z());
        });
        int[] order = IntStream.range(0, count).toArray();
        LongArrays.radixSortIndirect(order, keys, true);
        return order;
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

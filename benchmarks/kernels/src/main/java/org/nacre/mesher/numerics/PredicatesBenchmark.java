package org.nacre.mesher.numerics;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** One predicate on points at random, which the filter decides, and on degenerate ones, which it cannot. */
public class PredicatesBenchmark extends Kernel {
    private static final int COUNT = 1024;

    private final double[] scattered =
            new SplittableRandom(1).doubles(3 * (COUNT + 4)).toArray();

    /** Five corners of a cube, which lie on one sphere. */
    private final double[] corners = {0.1, 0.1, 0.1, 0.7, 0.1, 0.1, 0.1, 0.7, 0.1, 0.1, 0.1, 0.7, 0.7, 0.7, 0.7};

    /** The turn of three points in a plane. */
    @Benchmark
    @OperationsPerInvocation(COUNT)
    public int orient2d() {
        double[] p = scattered;
        int sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += Predicates.orient2d(p[i], p[i + 1], p[i + 2], p[i + 3], p[i + 4], p[i + 5]);
        }
        return sum;
    }

    /** The side of a plane. */
    @Benchmark
    @OperationsPerInvocation(COUNT)
    public int orient3d() {
        int sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += Predicates.orient3d(scattered, i, i + 1, i + 2, i + 3);
        }
        return sum;
    }

    /** The side of a sphere. */
    @Benchmark
    @OperationsPerInvocation(COUNT)
    public int inSphere() {
        int sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += Predicates.inSphere(scattered, i, i + 1, i + 2, i + 3, i + 4);
        }
        return sum;
    }

    /** A point on the sphere, which takes exact arithmetic. */
    @Benchmark
    public int onSphere() {
        return Predicates.inSphere(corners, 0, 1, 2, 3, 4);
    }
}

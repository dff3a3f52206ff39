package org.nacre.mesher.surface;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nacre.cad.evaluation.NurbsSurface;
import org.nacre.cad.evaluation.SplineBasis;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.UvBox;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Kernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** One point of a bicubic surface of 12 by 12 control points, with its tangents. */
public class EvaluationBenchmark extends Kernel {
    private static final int SIDE = 12;
    private static final int COUNT = 1024;

    private final Surface polynomial = wave(0);
    private final Surface rational = wave(0.3);
    private final Chart chart = new Chart(polynomial, new UvBox(0, 1, 0, 1), List.of());
    private final double[] places = new SplittableRandom(1).doubles(COUNT + 1).toArray();
    private final double[] values = new double[18];

    /** All weights are 1. */
    @Benchmark
    @OperationsPerInvocation(COUNT)
    public double polynomial() {
        return evaluate(polynomial);
    }

    /** The weights vary. */
    @Benchmark
    @OperationsPerInvocation(COUNT)
    public double rational() {
        return evaluate(rational);
    }

    /** Through a face's chart, as the mesher asks. */
    @Benchmark
    @OperationsPerInvocation(COUNT)
    public double throughChart() {
        double sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += chart.at(SIDE * (places[i] - 0.5), SIDE * places[i + 1]).dx().z();
        }
        return sum;
    }

    private double evaluate(Surface surface) {
        double sum = 0;
        for (int i = 0; i < COUNT; i++) {
            surface.evaluate(places[i], places[i + 1], 1, values);
            sum += values[5];
        }
        return sum;
    }

    private static Surface wave(double weightRange) {
        double[] knots = IntStream.range(0, SIDE + 4)
                .mapToDouble(i -> Math.max(0, Math.min(1, (i - 3.0) / (SIDE - 3))))
                .toArray();
        double[] points = new double[4 * SIDE * SIDE];
        for (int i = 0; i < SIDE * SIDE; i++) {
            int row = i / SIDE;
            new Vec3(row, i % SIDE, Math.sin(i)).store(points, 4 * i);
            points[4 * i + 3] = 1 + weightRange * Math.cos(i);
        }
        SplineBasis basis = new SplineBasis(3, knots, false);
        return new NurbsSurface(basis, basis, points);
    }
}

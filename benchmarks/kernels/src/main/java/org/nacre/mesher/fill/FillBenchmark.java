package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The work for one vertex among the Delaunay tetrahedra of points at random. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class FillBenchmark {
    private static final int COUNT = 20_000;

    private final double[] points = new SplittableRandom(1).doubles(3 * COUNT).toArray();
    private final Workers workers = new Workers(1, () -> false);
    private final Tets tets = Delaunay.of(points, workers);
    private final Star star = new Star(tets);
    private final IntArrayList ball = new IntArrayList();

    /** Sorting, the walk, the cavity and its new tetrahedra. */
    @Benchmark
    @OperationsPerInvocation(COUNT)
    public int insertion() {
        return Delaunay.of(points, workers).count();
    }

    /** One Newton step. The vertex is put back, so that every run does the same work. */
    @Benchmark
    @OperationsPerInvocation(COUNT)
    public int smoothing() {
        int moved = 0;
        for (int v = 0; v < COUNT; v++) {
            Vec3 start = tets.point(v);
            star.around(v, ball);
            moved += star.optimise(v, 1) ? 1 : 0;
            tets.move(v, start);
        }
        return moved;
    }
}

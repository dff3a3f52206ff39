package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Kernel;
import org.nacre.mesher.numerics.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The work for one vertex among the Delaunay tetrahedra of points at random. */
public class FillBenchmark extends Kernel {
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

package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Workers;

/**
 * Makes every triangle of the shell a side of the tetrahedra, and removes those outside.
 *
 * <p>Flips recover nearly all. Where they cannot, an edge of the shell is halved until its pieces appear. Once the
 * outside is gone, those points are lifted into the interior, the last first, which restores the shell (George,
 * Borouchaki and Saltel, IJNME 58, 2003).
 */
final class Recovery {
    private static final int MOST_ROUNDS = 60;
    private static final int PATIENCE = 40;

    private final Tets tets;
    private final Shell shell;
    private final Workers workers;
    private final Clearing clearing;
    private final Cavity cavity;
    private final Deque<Split> splits = new ArrayDeque<>();

    private record Split(int a, int b, int vertex) {}

    Recovery(Tets tets, Shell shell, Workers workers) {
        this.tets = tets;
        this.shell = shell;
        this.workers = workers;
        clearing = new Clearing(tets, shell);
        cavity = new Cavity(tets);
    }

    /** Recovers the shell, given the last vertex, which must lie outside it. */
    void run(int outer) {
        long[] missing = missingTriangles();
        for (int round = 0; missing.length > 0; round++) {
            if (round == MOST_ROUNDS || splits.size() > 100 + outer) {
                throw failure(Pairs.first(missing[0]));
            }
            long[] stuck = obstacles(missing, 0);
            for (int pass = 0; pass < 2 && stuck.length > 0; pass++) {
                stuck = obstacles(missing, PATIENCE);
            }
            for (long edge : stuck) {
                halve(Pairs.first(edge), Pairs.second(edge));
            }
            missing = stuck.length == 0 ? stuck : missingTriangles();
        }
        removeOutside(outer);
        Lifter lifter = new Lifter(tets, shell);
        for (Split split : splits) {
            if (!lifter.lift(split.a(), split.b(), split.vertex())) {
                throw failure(split.a());
            }
        }
    }

    /**
     * Flips for all the triangles, and returns the edges to halve: those still missing, or else a triangle's longest.
     */
    private long[] obstacles(long[] triangles, int patience) {
        LongOpenHashSet stuck = new LongOpenHashSet();
        LongOpenHashSet tried = new LongOpenHashSet();
        for (long triangle : triangles) {
            workers.checkCancelled();
            for (long edge : edges(triangle)) {
                if (tried.add(edge) && !clearing.recoverEdge(Pairs.first(edge), Pairs.second(edge), patience)) {
                    stuck.add(edge);
                }
            }
        }
        for (long triangle : triangles) {
            int a = Pairs.first(triangle);
            int b = Pairs.second(triangle);
            if (Arrays.stream(edges(triangle)).noneMatch(stuck::contains)
                    && !clearing.recoverTriangle(a, b, shell.apex(a, b), patience)) {
                stuck.add(Arrays.stream(edges(triangle))
                        .reduce((e, f) -> length(e) >= length(f) ? e : f)
                        .orElseThrow());
            }
        }
        return stuck.longStream().sorted().toArray();
    }

    private long[] edges(long triangle) {
        int a = Pairs.first(triangle);
        int b = Pairs.second(triangle);
        int c = shell.apex(a, b);
        return new long[] {Pairs.unordered(a, b), Pairs.unordered(b, c), Pairs.unordered(c, a)};
    }

    private double length(long edge) {
        return tets.point(Pairs.first(edge)).distance(tets.point(Pairs.second(edge)));
    }

    private long[] missingTriangles() {
        int[] sides = sidesOnShell();
        if (sides.length == shell.triangleCount()) {
            return new long[0];
        }
        LongOpenHashSet present = new LongOpenHashSet(sides.length);
        for (int side : sides) {
            int least = tets.corner(side, 0) < tets.corner(side, 1) ? 0 : 1;
            least = tets.corner(side, least) < tets.corner(side, 2) ? least : 2;
            present.add(Pairs.directed(tets.corner(side, least), tets.corner(side, (least + 2) % 3)));
        }
        return shell.triangles(triangle -> !present.contains(triangle));
    }

    /** The sides that lie on the shell and have their apex inside it. */
    private int[] sidesOnShell() {
        return workers.filter(
                4 * tets.limit(),
                () -> side -> tets.isAlive(side >> 2)
                        && shell.apex(tets.corner(side, 1), tets.corner(side, 0)) == tets.corner(side, 2));
    }

    /** A little off the middle, where the diagonals of a lattice would meet. */
    private void halve(int a, int b) {
        int v = tets.addVertex(tets.point(a).plus(0.484375, tets.point(b).minus(tets.point(a))));
        int start = cavity.locate(tets.home(a), v);
        if (start == Tets.NONE || !(cavity.find(start, v, other -> false) || cavity.findLeast(start, v))) {
            throw failure(a);
        }
        cavity.fill(v);
        shell.split(a, b, v);
        splits.push(new Split(a, b, v));
    }

    private void removeOutside(int outer) {
        IntArrayList inside = new IntArrayList();
        tets.clearMarks();
        for (int side : sidesOnShell()) {
            tets.link(side, Tets.NONE);
            inside.push(side >> 2);
        }
        while (!inside.isEmpty()) {
            int t = inside.popInt();
            if (!tets.isMarked(t)) {
                tets.mark(t);
                for (int side = 4 * t; side < 4 * t + 4; side++) {
                    if (tets.across(side) != Tets.NONE) {
                        inside.push(tets.across(side) >> 2);
                    }
                }
            }
        }
        if (tets.isMarked(tets.home(outer))) {
            throw new MeshingException("The boundary is turned inside out", tets.point(0), 0, "");
        }
        for (int t = 0; t < tets.limit(); t++) {
            if (tets.isAlive(t) && !tets.isMarked(t)) {
                tets.remove(t);
            }
        }
        tets.rehome();
    }

    private MeshingException failure(int v) {
        return new MeshingException(
                "No tetrahedra fit the boundary", tets.point(v), 0, "It may touch itself there; try a smaller size.");
    }
}

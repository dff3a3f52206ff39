package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.remesh.Triangulation;

/** Splits the edges that are too long, the longest first (EQSM, sections 5.1 and 5.5). */
final class Splitter {
    /** Each pass halves the longest edges, so this many are never needed unless the surface is degenerate. */
    private static final int MOST_PASSES = 12;

    private final Triangulation mesh;
    private final Vertices vertices;
    private final Swapper swapper;
    private final Inserter inserter;

    private final Changes changes;
    private final Changes.Reader unseen;

    Splitter(Triangulation mesh, Vertices vertices, Swapper swapper, Changes changes) {
        this.changes = changes;
        unseen = changes.new Reader();
        this.mesh = mesh;
        this.vertices = vertices;
        this.swapper = swapper;
        inserter = new Inserter(mesh, vertices);
    }

    /** Returns whether anything changed. */
    boolean splitLongEdges() {
        int before = vertices.count();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            LongHeapPriorityQueue longest = new LongHeapPriorityQueue();
            for (int h : unseen.edges()) {
                if (length(h) > Vertices.LONG) {
                    longest.enqueue(Pairs.ranked(length(h), h));
                }
            }
            int count = vertices.count();
            while (!longest.isEmpty()) {
                int h = Pairs.second(longest.dequeueLong());
                if (mesh.twin(h) != Triangulation.NONE
                        && length(h) > Vertices.LONG
                        && !isBesideLonger(h)
                        && !isBesideLonger(mesh.twin(h))
                        && halve(h)) {
                    inserter.swapAround(vertices.count() - 1, swapper::improves);
                }
            }
            if (vertices.count() == count) {
                break;
            }
        }
        return vertices.count() > before;
    }

    /**
     * Splits an inner edge where the two halves are about equal in space, if that keeps the chart's triangles valid.
     */
    boolean halve(int h) {
        int a = mesh.tail(h);
        int b = mesh.head(h);
        Vec3 middle = vertices.between(a, b, 0.5).point();
        double first = middle.distance(vertices.point(a));
        double second = middle.distance(vertices.point(b));
        double share = first + second > 0 ? 0.25 + 0.5 * second / (first + second) : 0.5;
        Chart.Site site = vertices.between(a, b, share);
        int v = vertices.add(site, vertices.sizeAt(site.point()));
        int c = mesh.apex(h);
        int d = mesh.apex(mesh.twin(h));
        if (vertices.turn(a, v, c) > 0
                && vertices.turn(v, b, c) > 0
                && vertices.turn(b, v, d) > 0
                && vertices.turn(v, a, d) > 0) {
            changes.touchBeside(h);
            changes.touch(v);
            mesh.splitEdge(h, v);
            return true;
        }
        vertices.removeLast();
        return false;
    }

    /** An edge of a needle on a long segment of the outline: splitting it would only make the needle thinner. */
    private boolean isBesideLonger(int h) {
        return IntStream.of(Triangulation.next(h), Triangulation.previous(h))
                .anyMatch(side -> mesh.twin(side) == Triangulation.NONE
                        && length(side) > Vertices.LONG
                        && vertices.chord2(mesh.tail(side), mesh.head(side))
                                > vertices.chord2(mesh.tail(h), mesh.head(h)));
    }

    private double length(int h) {
        return vertices.length(mesh.tail(h), mesh.head(h));
    }
}

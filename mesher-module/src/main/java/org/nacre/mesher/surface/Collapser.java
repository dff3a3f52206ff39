package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.remesh.Triangulation;

/**
 * Collapses the edges that are too short (EQSM, section 5.2), to their middle or to an end, whichever leaves the best
 * worst triangle.
 *
 * <p>No triangle may invert in the chart, which also rules out the paper's "3-division" case. Its limit of 45° between
 * neighbouring triangles is applied between each triangle before and after.
 */
final class Collapser {
    private static final double REFUSED = Double.NEGATIVE_INFINITY;

    /** A collapse may lower the worst triangle down to this quality, for smoothing to mend. */
    private static final double TOLERABLE = 0.55;

    private final Triangulation mesh;
    private final Vertices vertices;

    private final Changes changes;
    private final Changes.Reader unseen;

    Collapser(Triangulation mesh, Vertices vertices, Changes changes) {
        this.changes = changes;
        unseen = changes.new Reader();
        this.mesh = mesh;
        this.vertices = vertices;
    }

    /** Returns whether anything changed. */
    boolean collapseShortEdges() {
        LongHeapPriorityQueue shortest = new LongHeapPriorityQueue();
        for (int h : unseen.edges()) {
            if (length(h) < Vertices.SHORT) {
                shortest.enqueue(Pairs.ranked(1 - length(h), h));
            }
        }
        boolean changed = false;
        while (!shortest.isEmpty()) {
            int h = Pairs.second(shortest.dequeueLong());
            if (mesh.isAlive(h) && mesh.twin(h) != Triangulation.NONE && length(h) < Vertices.SHORT) {
                changed |= collapse(h, mesh.twin(h));
            }
        }
        return changed;
    }

    private boolean collapse(int h, int twin) {
        int a = mesh.tail(h);
        int b = mesh.head(h);
        double needed = Math.min(TOLERABLE, Math.min(worstAround(h), worstAround(twin)));
        double toHead = worstAfter(h, b);
        double toTail = worstAfter(twin, a);
        if (!vertices.isFixed(a) && !vertices.isFixed(b)) {
            Chart.Site middle = vertices.between(a, b, 0.5);
            int trial = vertices.add(middle, (vertices.size(a) + vertices.size(b)) / 2);
            double toMiddle = Math.min(worstAfter(h, trial), worstAfter(twin, trial));
            vertices.removeLast();
            if (toMiddle >= Math.max(needed, Math.max(toHead, toTail))) {
                changes.touchBeside(h);
                mesh.collapse(h);
                vertices.move(b, middle);
                vertices.updateSize(b);
                return true;
            }
        }
        if (Math.max(toHead, toTail) < needed) {
            return false;
        }
        changes.touchBeside(h);
        mesh.collapse(toHead >= toTail ? h : twin);
        return true;
    }

    private double worstAround(int first) {
        double worst = 1;
        if (!vertices.isFixed(mesh.tail(first))) {
            int h = first;
            do {
                worst = Math.min(worst, vertices.quality(mesh.tail(h), mesh.head(h), mesh.apex(h)));
                h = mesh.rotate(h);
            } while (h != first);
        }
        return worst;
    }

    /** The worst of the triangles that remain round the tail of an edge if {@code target} takes its place. */
    private double worstAfter(int edge, int target) {
        int v = mesh.tail(edge);
        if (vertices.isFixed(v)) {
            return REFUSED;
        }
        double worst = 1;
        for (int h = mesh.rotate(edge); mesh.rotate(h) != edge; h = mesh.rotate(h)) {
            int b = mesh.head(h);
            int c = mesh.apex(h);
            if (vertices.turn(target, b, c) <= 0
                    || vertices.length(target, c) > Vertices.LONG
                    || vertices.length(target, b) > Vertices.LONG
                    || (normal(v, b, c).dot(normal(target, b, c)) < Vertices.MOST_TURN
                            && vertices.quality(v, b, c) > 0)) {
                return REFUSED;
            }
            worst = Math.min(worst, vertices.quality(target, b, c));
        }
        return worst;
    }

    private Vec3 normal(int a, int b, int c) {
        Vec3 origin = vertices.point(a);
        return vertices.point(b)
                .minus(origin)
                .cross(vertices.point(c).minus(origin))
                .unit();
    }

    private double length(int h) {
        return vertices.length(mesh.tail(h), mesh.head(h));
    }
}

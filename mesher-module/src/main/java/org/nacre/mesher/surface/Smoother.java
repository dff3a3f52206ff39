package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.remesh.ShapeStep;
import org.nacre.mesher.remesh.Triangulation;

/**
 * Moves inner vertices to better their triangles (EQSM, section 5.4).
 *
 * <p>The paper balances springs in (u, v). We take a Newton step on the sum of 1 / quality² in space, and keep it only
 * if that sum falls: it costs the same, does not depend on the parameterisation, and favours the worst triangle.
 */
final class Smoother {
    /** A move under this many sizes is not worth evaluating the surface for. */
    private static final double NEGLIGIBLE = 0.004;

    /** Nor is one under this many, among triangles that all have at least this quality. */
    private static final double SLIGHT = 0.02;

    private static final double FINE = 0.93;

    private final Triangulation mesh;
    private final Vertices vertices;
    private final IntArrayList ring = new IntArrayList();

    private final Changes changes;
    private final Changes.Reader unseen;

    Smoother(Triangulation mesh, Vertices vertices, Changes changes) {
        this.changes = changes;
        unseen = changes.new Reader();
        this.mesh = mesh;
        this.vertices = vertices;
    }

    /** Only the vertices beside one that moved are visited. */
    void smooth(int sweeps) {
        BitSet unsettled = new BitSet();
        unseen.triangles().stream().forEach(t -> {
            unsettled.set(mesh.tail(3 * t));
            unsettled.set(mesh.tail(3 * t + 1));
            unsettled.set(mesh.tail(3 * t + 2));
        });
        BitSet moved = new BitSet();
        for (int sweep = 0; sweep < sweeps; sweep++) {
            sweep(unsettled, moved);
        }
        moved.stream().forEach(v -> {
            vertices.updateSize(v);
            changes.touch(v);
        });
    }

    private void sweep(BitSet unsettled, BitSet moved) {
        for (int v = unsettled.nextSetBit(0); v >= 0; v = unsettled.nextSetBit(v + 1)) {
            if (!vertices.isFixed(v) && smoothVertex(v)) {
                moved.set(v);
                ring.forEach(unsettled::set);
            } else {
                unsettled.clear(v);
            }
        }
    }

    /** Returns whether the vertex moved. */
    boolean smoothVertex(int v) {
        ring.clear();
        int first = mesh.outgoing(v);
        int h = first;
        do {
            ring.add(mesh.head(h));
            h = mesh.rotate(h);
        } while (h != first);
        ring.add(ring.getInt(0));
        ShapeStep newton = newtonStep(v);
        Vec3 step = newton.step();
        Vec3 move = step.plus(-step.dot(vertices.normal(v)), vertices.normal(v));
        if (move.length() < (newton.worstQuality() > FINE ? SLIGHT : NEGLIGIBLE) * vertices.size(v) && isShapely(v)) {
            return false;
        }
        Chart.Site start = vertices.site(v);
        double cost = cost(v);

        for (double share = 1; share > 0.2; share /= 2) {
            vertices.move(v, vertices.moved(start, move.times(share)));
            if (cost(v) < cost && !stretches(v, start)) {
                return true;
            }
        }
        vertices.move(v, start);
        return false;
    }

    /** Whether the move from a site has made the longest edge at a vertex too long, and longer than it was. */
    private boolean stretches(int v, Chart.Site start) {
        double after = longest(v);
        if (after <= Vertices.LONG) {
            return false;
        }
        Chart.Site end = vertices.site(v);
        vertices.move(v, start);
        double before = longest(v);
        vertices.move(v, end);
        return !(after <= before);
    }

    private boolean isShapely(int v) {
        return vertices.chord2(v, ring.getInt(0)) > 0.25 * vertices.size(v) * vertices.size(v);
    }

    private ShapeStep newtonStep(int v) {
        Vec3 point = vertices.point(v);
        Vec3 normal = vertices.normal(v);
        ShapeStep newton = new ShapeStep();
        Vec3 behind = vertices.point(ring.getInt(0)).minus(point);
        for (int i = 1; i < ring.size(); i++) {
            Vec3 ahead = vertices.point(ring.getInt(i)).minus(point);
            newton.add(behind, ahead, normal);
            behind = ahead;
        }
        return newton;
    }

    private double cost(int v) {
        double cost = 0;
        for (int i = 1; i < ring.size(); i++) {
            if (vertices.turn(v, ring.getInt(i - 1), ring.getInt(i)) <= 0) {
                return Double.POSITIVE_INFINITY;
            }
            cost += ShapeStep.cost(vertices.quality(v, ring.getInt(i - 1), ring.getInt(i)));
        }
        return cost;
    }

    private double longest(int v) {
        double longest = 0;
        for (int i = 1; i < ring.size(); i++) {
            longest = Math.max(longest, vertices.length(v, ring.getInt(i)));
        }
        return longest;
    }
}

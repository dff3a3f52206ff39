package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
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

    private final Triangulation mesh;
    private final Vertices vertices;
    private final IntArrayList ring = new IntArrayList();

    Smoother(Triangulation mesh, Vertices vertices) {
        this.mesh = mesh;
        this.vertices = vertices;
    }

    /** After the first sweep, only the vertices beside one that moved are visited. */
    void smooth(int sweeps) {
        boolean[] settled = new boolean[vertices.count()];
        boolean[] moved = new boolean[vertices.count()];
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int v = 0; v < settled.length; v++) {
                if (settled[v] || vertices.isFixed(v) || mesh.outgoing(v) == Triangulation.NONE) {
                    continue;
                }
                settled[v] = !smoothVertex(v);
                moved[v] |= !settled[v];
                for (int i = 0; i < ring.size() && !settled[v]; i++) {
                    settled[ring.getInt(i)] = false;
                }
            }
        }
        for (int v = 0; v < moved.length; v++) {
            if (moved[v]) {
                vertices.updateSize(v);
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
        Vec3 move = newtonStep(v);
        if (move.length() < NEGLIGIBLE * vertices.size(v) && isShapely(v)) {
            return false;
        }
        Chart.Site start = vertices.site(v);
        double cost = cost(v);
        double longest = Math.max(Vertices.LONG, longest(v));
        for (double share = 1; share > 0.2; share /= 2) {
            vertices.move(v, vertices.moved(start, move.times(share)));
            if (cost(v) < cost && longest(v) <= longest) {
                return true;
            }
        }
        vertices.move(v, start);
        return false;
    }

    private boolean isShapely(int v) {
        return vertices.chord2(v, ring.getInt(0)) > 0.25 * vertices.size(v) * vertices.size(v);
    }

    private Vec3 newtonStep(int v) {
        Vec3 point = vertices.point(v);
        Vec3 normal = vertices.normal(v);
        ShapeStep newton = new ShapeStep();
        for (int i = 1; i < ring.size(); i++) {
            newton.add(
                    vertices.point(ring.getInt(i - 1)).minus(point),
                    vertices.point(ring.getInt(i)).minus(point),
                    normal);
        }
        Vec3 step = newton.step();
        return step.plus(-step.dot(normal), normal);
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

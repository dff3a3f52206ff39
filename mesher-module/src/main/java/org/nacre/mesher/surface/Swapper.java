package org.nacre.mesher.surface;

import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.remesh.Triangulation;

/** Swaps edges for better shapes (EQSM, section 5.3) and for more even valences (its mesh relaxation, 6.1). */
final class Swapper {
    private static final int MOST_PASSES = 8;

    /** Relaxation may lower the worse triangle down to this quality, for smoothing to mend. */
    private static final double TOLERABLE = 0.5;

    private final Triangulation mesh;
    private final Vertices vertices;

    private final Changes changes;
    private final Changes.Reader forShape;
    private final Changes.Reader forValence;

    Swapper(Triangulation mesh, Vertices vertices, Changes changes) {
        this.changes = changes;
        forShape = changes.new Reader();
        forValence = changes.new Reader();
        this.mesh = mesh;
        this.vertices = vertices;
    }

    void swapForShape() {
        boolean changed = true;
        for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
            changed = false;
            for (int h : forShape.edges()) {
                if (mesh.twin(h) != Triangulation.NONE
                        && improves(mesh.tail(h), mesh.head(h), mesh.apex(h), mesh.apex(mesh.twin(h)))) {
                    mesh.swap(h);
                    changes.touchBeside(h);
                    changed = true;
                }
            }
        }
    }

    /** Swaps where that brings the four vertices closer to having one triangle for each 60° round them. */
    void swapForValence() {
        double[] excess = new double[vertices.count()];
        Arrays.fill(excess, Double.NaN);
        for (int h : forValence.edges()) {
            if (mesh.twin(h) == Triangulation.NONE) {
                continue;
            }
            int a = mesh.tail(h);
            int b = mesh.head(h);
            int c = mesh.apex(h);
            int d = mesh.apex(mesh.twin(h));
            if (excess(a, excess) + excess(b, excess) - excess(c, excess) - excess(d, excess) > 2.25
                    && Math.min(vertices.quality(a, d, c), vertices.quality(d, b, c)) > TOLERABLE
                    && isValid(a, b, c, d, 1.25 * Vertices.LONG)) {
                mesh.swap(h);
                changes.touchBeside(h);
                excess[a]--;
                excess[b]--;
                excess[c]++;
                excess[d]++;
            }
        }
    }

    /** Whether the edge c to d would serve better than a to b, which has c on its left. */
    boolean improves(int a, int b, int c, int d) {
        double before = Math.min(vertices.quality(a, b, c), vertices.quality(b, a, d));
        if (before > TOLERABLE && vertices.chord2(c, d) > 2 * vertices.chord2(a, b)) {
            return false;
        }
        double after = Math.min(vertices.quality(a, d, c), vertices.quality(d, b, c));
        return after > before + 1e-6 && isValid(a, b, c, d, Vertices.LONG);
    }

    /** The new edge must lie inside the pair in the chart, and neither be too long nor cut a bend off. */
    private boolean isValid(int a, int b, int c, int d, double longest) {
        return vertices.turn(a, d, c) > 0
                && vertices.turn(d, b, c) > 0
                && (vertices.agreement(c, d) >= Math.min(Vertices.MOST_TURN, vertices.agreement(a, b))
                        || Math.min(vertices.quality(a, b, c), vertices.quality(b, a, d)) < 0.1)
                && vertices.length(c, d) <= Math.max(longest, vertices.length(a, b));
    }

    /** The triangles at a vertex beyond one for each 60°. It is counted if it is not among the known values. */
    private double excess(int v, double[] known) {
        if (Double.isNaN(known[v])) {
            boolean isFixed = vertices.isFixed(v);
            known[v] = isFixed ? 0 : -6;
            mesh.forEachLeaving(v, h -> known[v] += isFixed ? 1 - angle(h) * 3 / Math.PI : 1);
        }
        return known[v];
    }

    private double angle(int h) {
        Vec3 origin = vertices.point(mesh.tail(h));
        return vertices.point(mesh.head(h))
                .minus(origin)
                .angle(vertices.point(mesh.apex(h)).minus(origin));
    }
}

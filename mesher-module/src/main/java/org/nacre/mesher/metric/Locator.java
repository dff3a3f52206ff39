package org.nacre.mesher.metric;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.BoxTree;
import org.nacre.mesher.numerics.Nearest;

/** Finds the tetrahedron that holds a point, or the nearest one. Any number of threads may search at once. */
public final class Locator {
    private static final int MOST_STEPS = 300;

    /** A weight that is no more negative than this comes of rounding. */
    private static final double ROUNDING = 1e-9;

    /** A walk that ends less than this share of a cell's height outside the boundary has found the nearest cell. */
    private static final double BESIDE = 0.2;

    private final TetGrid grid;
    private volatile @Nullable BoxTree tree;

    /** Searches in a grid. */
    public Locator(TetGrid grid) {
        this.grid = grid;
    }

    /**
     * Walks to a point from a tetrahedron near it, and searches everywhere if the boundary is in the way.
     *
     * @param weights receives the barycentric weights, none negative, of the nearest point of the result
     */
    public int find(Vec3 point, int start, double[] weights) {
        int t = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            double least = weigh(point, t, weights);
            int exit = TetGrid.NONE;
            double lowest = -ROUNDING;
            for (int i = 0; i < 4; i++) {
                if (weights[i] < lowest && grid.across(4 * t + i) != TetGrid.NONE) {
                    lowest = weights[i];
                    exit = grid.across(4 * t + i);
                }
            }
            if (exit == TetGrid.NONE && least > -BESIDE) {
                clamp(weights);
                return t;
            } else if (exit == TetGrid.NONE) {
                break;
            }
            t = exit / 4;
        }
        t = tree().nearest(point, t, approach(point, t, weights), other -> approach(point, other, weights));
        approach(point, t, weights);
        return t;
    }

    /** Finds a point's barycentric weights by Cramer's rule, and returns the least. */
    private double weigh(Vec3 point, int t, double[] weights) {
        Vec3 u = grid.edge(t, 1);
        Vec3 v = grid.edge(t, 2);
        Vec3 w = grid.edge(t, 3);
        Vec3 offset = point.minus(grid.point(grid.vertex(t, 0)));
        Vec3 base = u.cross(v);
        Vec3 turn = w.cross(offset);
        double scale = 1 / base.dot(w);
        weights[1] = scale * turn.dot(v);
        weights[2] = -scale * turn.dot(u);
        weights[3] = scale * base.dot(offset);
        weights[0] = 1 - weights[1] - weights[2] - weights[3];
        return Math.min(Math.min(weights[0], weights[1]), Math.min(weights[2], weights[3]));
    }

    private static void clamp(double[] weights) {
        double sum = 0;
        for (int i = 0; i < 4; i++) {
            weights[i] = Math.max(0, weights[i]);
            sum += weights[i];
        }
        for (int i = 0; i < 4; i++) {
            weights[i] /= sum;
        }
    }

    /** Finds the weights of a tetrahedron's point that is nearest to a point, and returns the distance. */
    private double approach(Vec3 point, int t, double[] weights) {
        if (weigh(point, t, weights) >= -ROUNDING) {
            clamp(weights);
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            Vec3 a = grid.point(grid.sideVertex(side, 0));
            Vec3 b = grid.point(grid.sideVertex(side, 1));
            Vec3 c = grid.point(grid.sideVertex(side, 2));
            Vec3 shares = Nearest.onTriangle(point, a, b, c);
            double distance = Nearest.blend(shares, a, b, c).distance(point);
            if (distance < least) {
                least = distance;
                weights[side % 4] = 0;
                for (int i = 0; i < 3; i++) {
                    weights[TetGrid.sideCorner(side, i) % 4] = shares.get(i);
                }
            }
        }
        return least;
    }

    /** Many runs never need the tree. */
    private BoxTree tree() {
        BoxTree known = tree;
        return known == null ? buildTree() : known;
    }

    private synchronized BoxTree buildTree() {
        BoxTree known = tree;
        if (known == null) {
            double[] boxes = new double[6 * grid.count()];
            Arrays.setAll(boxes, i -> extent(i / 6, i % 3, i % 6 < 3 ? -1 : 1));
            known = new BoxTree(boxes);
            tree = known;
        }
        return known;
    }

    private double extent(int t, int axis, int sign) {
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 4; i++) {
            most = Math.max(most, sign * grid.xyz()[3 * grid.vertex(t, i) + axis]);
        }
        return sign * most;
    }
}

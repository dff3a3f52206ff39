package org.nacre.mesher.numerics;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.nacre.cad.geometry.Vec3;

/**
 * Finds, with exact predicates, the triangles of a set that a segment or another triangle runs through. Meeting in
 * shared vertices does not count, nor does an overlap within one plane.
 */
public final class Crossings {
    private final double[] xyz;
    private final int[] triangles;
    private final BoxTree tree;

    /** Indexes triangles given as three vertex numbers each, on points given as three coordinates each. */
    public Crossings(double[] xyz, int[] triangles) {
        this(xyz, triangles, treeOf(xyz, triangles));
    }

    Crossings(double[] xyz, int[] triangles, BoxTree tree) {
        this.xyz = xyz;
        this.triangles = triangles;
        this.tree = tree;
    }

    /** A tree whose items are some triangles. */
    public static BoxTree treeOf(double[] xyz, int[] triangles) {
        return new BoxTree(boxesOf(xyz, triangles));
    }

    /** The boxes of some triangles, as a {@link BoxTree} takes them. */
    public static double[] boxesOf(double[] xyz, int[] triangles) {
        double[] boxes = new double[2 * triangles.length];
        bound(xyz, triangles, 0, triangles.length / 3, boxes);
        return boxes;
    }

    static void bound(double[] xyz, int[] triangles, int from, int to, double[] boxes) {
        for (int t = from; t < to; t++) {
            bound(xyz, triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2], boxes, 6 * t);
        }
    }

    /** Whether a triangle of the set crosses another one that {@code counts}. */
    public boolean isCrossed(int triangle, IntPredicate counts) {
        return tree.any(box(triangle), other -> cross(triangle, other) && counts.test(other));
    }

    double[] box(int triangle) {
        double[] box = new double[6];
        bound(xyz, triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2], box, 0);
        return box;
    }

    boolean cross(int triangle, int other) {
        return sidePierces(triangle, other) || sidePierces(other, triangle);
    }

    /** Whether the segment between any two points runs through a triangle. */
    boolean pierces(Vec3 from, Vec3 to, int triangle) {
        double[] five = new double[15];
        for (int i = 0; i < 3; i++) {
            System.arraycopy(xyz, 3 * triangles[3 * triangle + i], five, 3 * i, 3);
        }
        from.store(five, 9);
        to.store(five, 12);
        return piercesInSpace(five, 3, 4, 0, 1, 2);
    }

    /** Whether the segment between two points runs through a triangle of the set. */
    public boolean isPiercedBy(int from, int to) {
        double[] box = new double[6];
        bound(xyz, from, to, to, box, 0);
        return tree.any(box, triangle -> pierces(from, to, triangle));
    }

    /** Visits the triangles of the set that the segment between two points runs through. */
    public void forEachPierced(int from, int to, IntConsumer visitor) {
        double[] box = new double[6];
        bound(xyz, from, to, to, box, 0);
        tree.any(box, triangle -> {
            if (pierces(from, to, triangle)) {
                visitor.accept(triangle);
            }
            return false;
        });
    }

    private boolean sidePierces(int triangle, int other) {
        int a = triangles[3 * triangle];
        int b = triangles[3 * triangle + 1];
        int c = triangles[3 * triangle + 2];
        return pierces(a, b, other) || pierces(b, c, other) || pierces(c, a, other);
    }

    private boolean pierces(int p, int q, int triangle) {
        int a = triangles[3 * triangle];
        int b = triangles[3 * triangle + 1];
        int c = triangles[3 * triangle + 2];
        boolean shares = p == a || p == b || p == c || q == a || q == b || q == c;
        return !shares && !apartInProjection(p, q, a, b, c) && piercesInSpace(xyz, p, q, a, b, c);
    }

    private static boolean piercesInSpace(double[] xyz, int p, int q, int a, int b, int c) {
        if (Predicates.orient3d(xyz, a, b, c, p) == Predicates.orient3d(xyz, a, b, c, q)) {
            return false;
        }
        int ab = Predicates.orient3d(xyz, p, q, a, b);
        int bc = Predicates.orient3d(xyz, p, q, b, c);
        int ca = Predicates.orient3d(xyz, p, q, c, a);
        return ab * bc >= 0 && bc * ca >= 0 && ca * ab >= 0;
    }

    /**
     * Whether a line parts the two as seen along the axis nearest the triangle's normal. This settles neighbours on a
     * flat face, for which the tests in space would all need exact arithmetic.
     */
    private boolean apartInProjection(int p, int q, int a, int b, int c) {
        int axis = axisOf(a, b, c);
        int outside = -turn(a, b, c, axis);
        return (outside != 0
                        && ((turn(a, b, p, axis) == outside && turn(a, b, q, axis) == outside)
                                || (turn(b, c, p, axis) == outside && turn(b, c, q, axis) == outside)
                                || (turn(c, a, p, axis) == outside && turn(c, a, q, axis) == outside)))
                || Math.abs(turn(p, q, a, axis) + turn(p, q, b, axis) + turn(p, q, c, axis)) == 3;
    }

    /** The axis that is nearest to the normal of three points. */
    int axisOf(int a, int b, int c) {
        double ux = xyz[3 * b] - xyz[3 * a];
        double uy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double uz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double vx = xyz[3 * c] - xyz[3 * a];
        double vy = xyz[3 * c + 1] - xyz[3 * a + 1];
        double vz = xyz[3 * c + 2] - xyz[3 * a + 2];
        double x = Math.abs(uy * vz - uz * vy);
        double y = Math.abs(uz * vx - ux * vz);
        double z = Math.abs(ux * vy - uy * vx);
        return z > x && z > y ? 2 : x > y ? 0 : 1;
    }

    /** The exact turn of three points as seen along an axis. */
    int turn(int a, int b, int c, int axis) {
        int i = axis == 0 ? 1 : 0;
        int j = axis == 2 ? 1 : 2;
        return Predicates.orient2d(
                xyz[3 * a + i], xyz[3 * a + j], xyz[3 * b + i], xyz[3 * b + j], xyz[3 * c + i], xyz[3 * c + j]);
    }

    private static void bound(double[] xyz, int a, int b, int c, double[] out, int at) {
        for (int axis = 0; axis < 3; axis++) {
            double p = xyz[3 * a + axis];
            double q = xyz[3 * b + axis];
            double r = xyz[3 * c + axis];
            out[at + axis] = Math.min(p, Math.min(q, r));
            out[at + 3 + axis] = Math.max(p, Math.max(q, r));
        }
    }
}

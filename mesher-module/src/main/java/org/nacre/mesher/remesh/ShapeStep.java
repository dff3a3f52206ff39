package org.nacre.mesher.remesh;

import org.nacre.cad.geometry.Vec3;

/** A Newton step for one vertex, on the sum of 1 / quality² over its triangles. It favours the worst of them. */
public final class ShapeStep {
    /** Below this quality the cost grows linearly, so that folded triangles have one too. */
    private static final double FLOOR = 0.01;

    private Vec3 sum = Vec3.ZERO;
    private Vec3 middle = Vec3.ZERO;
    private double stiffness;
    private int count;
    private boolean folded;

    /** What a triangle of some quality adds to the sum. */
    public static double cost(double quality) {
        return quality > FLOOR ? 1 / (quality * quality) : (2 - quality / FLOOR) / (FLOOR * FLOOR);
    }

    /** Adds a triangle, by the vectors to its other corners and the surface's normal. */
    public void add(Vec3 a, Vec3 b, Vec3 normal) {
        Vec3 base = b.minus(a);
        double area2 = a.cross(b).dot(normal);
        double squares = a.dot(a) + b.dot(b) + base.dot(base);
        folded |= !(area2 > FLOOR * squares);
        double badness = squares / area2;
        Vec3 descent = a.plus(b).times(2 / squares).plus(1 / area2, normal.cross(base));
        sum = sum.plus(badness * badness, descent);
        stiffness += badness * badness * (4 / squares + descent.dot(descent));
        middle = middle.plus(b);
        count++;
    }

    /** The step. With a folded triangle it goes to the middle of the neighbours. */
    public Vec3 step() {
        return folded ? middle.times(1.0 / count) : sum.times(1 / stiffness);
    }
}

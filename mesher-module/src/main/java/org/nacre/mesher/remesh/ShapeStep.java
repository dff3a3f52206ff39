package org.nacre.mesher.remesh;

import org.nacre.cad.geometry.Vec3;

/** A Newton step for one vertex, on the sum of 1 / quality² over its triangles. It favours the worst of them. */
public final class ShapeStep {
    /** Below this quality the cost grows linearly, so that folded triangles have one too. */
    private static final double FLOOR = 0.01;

    /** The sums of the weighted descents, and of the neighbours. */
    private final double[] sums = new double[6];

    private double worstBadness;
    private double stiffness;
    private int count;
    private boolean folded;

    /** What a triangle of some quality adds to the sum. */
    public static double cost(double quality) {
        return quality > FLOOR ? 1 / (quality * quality) : (2 - quality / FLOOR) / (FLOOR * FLOOR);
    }

    /** Adds a triangle, by the vectors to its other corners and the surface's normal. */
    public void add(Vec3 a, Vec3 b, Vec3 normal) {
        double x = b.x() - a.x();
        double y = b.y() - a.y();
        double z = b.z() - a.z();
        // In the surface, square to the far edge and as long as it.
        double inX = normal.y() * z - normal.z() * y;
        double inY = normal.z() * x - normal.x() * z;
        double inZ = normal.x() * y - normal.y() * x;
        double area2 = -(a.x() * inX + a.y() * inY + a.z() * inZ);
        double squares = a.dot(a) + b.dot(b) + x * x + y * y + z * z;
        folded |= !(area2 > FLOOR * squares);
        double perArea = 1 / area2;
        double perSquares = 2 / squares;
        double badness = squares * perArea;
        x = (a.x() + b.x()) * perSquares + inX * perArea;
        y = (a.y() + b.y()) * perSquares + inY * perArea;
        z = (a.z() + b.z()) * perSquares + inZ * perArea;
        sums[0] += badness * badness * x;
        sums[1] += badness * badness * y;
        sums[2] += badness * badness * z;
        sums[3] += b.x();
        sums[4] += b.y();
        sums[5] += b.z();
        stiffness += badness * badness * (2 * perSquares + x * x + y * y + z * z);
        worstBadness = badness > worstBadness ? badness : worstBadness;
        count++;
    }

    /** The quality of the worst triangle, or 0 if one is folded. */
    public double worstQuality() {
        return folded ? 0 : 2 * Math.sqrt(3) / worstBadness;
    }

    /** The step. With a folded triangle it goes to the middle of the neighbours. */
    public Vec3 step() {
        return folded ? Vec3.at(sums, 3).times(1.0 / count) : Vec3.at(sums, 0).times(1 / stiffness);
    }
}

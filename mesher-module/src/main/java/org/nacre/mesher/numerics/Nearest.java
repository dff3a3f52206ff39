package org.nacre.mesher.numerics;

import org.nacre.cad.geometry.Vec3;

/** The nearest points of segments and triangles. */
public final class Nearest {
    private Nearest() {}

    /** The share of the way from a to b at which the segment is nearest to a point. */
    public static double onSegment(Vec3 point, Vec3 a, Vec3 b) {
        Vec3 along = b.minus(a);
        double share = point.minus(a).dot(along) / along.dot(along);
        return share > 0 ? Math.min(1, share) : 0;
    }

    /** The distance from a point to a segment. */
    public static double toSegment(Vec3 point, Vec3 a, Vec3 b) {
        return a.plus(onSegment(point, a, b), b.minus(a)).distance(point);
    }

    /** The barycentric weights of the point of a triangle that is nearest to a point. */
    public static Vec3 onTriangle(Vec3 point, Vec3 a, Vec3 b, Vec3 c) {
        Vec3 normal = b.minus(a).cross(c.minus(a));
        double second = point.minus(a).cross(c.minus(a)).dot(normal) / normal.dot(normal);
        double third = b.minus(a).cross(point.minus(a)).dot(normal) / normal.dot(normal);
        if (second >= 0 && third >= 0 && second + third <= 1) {
            return new Vec3(1 - second - third, second, third);
        }
        double ab = toSegment(point, a, b);
        double bc = toSegment(point, b, c);
        double ca = toSegment(point, c, a);
        if (ab <= bc && ab <= ca) {
            double share = onSegment(point, a, b);
            return new Vec3(1 - share, share, 0);
        }
        double share = bc <= ca ? onSegment(point, b, c) : onSegment(point, c, a);
        return bc <= ca ? new Vec3(0, 1 - share, share) : new Vec3(share, 0, 1 - share);
    }

    /** The point of a triangle that has some weights. */
    public static Vec3 blend(Vec3 weights, Vec3 a, Vec3 b, Vec3 c) {
        return a.plus(weights.y(), b.minus(a)).plus(weights.z(), c.minus(a));
    }

    /** The distance from a point to a triangle. */
    public static double toTriangle(Vec3 point, Vec3 a, Vec3 b, Vec3 c) {
        return blend(onTriangle(point, a, b, c), a, b, c).distance(point);
    }
}

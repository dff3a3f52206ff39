package org.nacre.mesher.adapt;

import java.util.List;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.metric.LeastSquares;

/**
 * The normal at a point of a surface, from the quadric through it that best fits some points round it (after Eq. 10).
 * We add the slope and the square of the height, which makes the fit exact on spheres and cylinders.
 */
final class QuadricNormal {
    private static final int STEPS = 3;

    /** A fit that turns the normal further than this cosine is not believed. */
    private static final double PLAUSIBLE = 0.85;

    private QuadricNormal() {}

    /** Takes the vectors to the other points, and a unit normal that is roughly right. */
    static Vec3 of(List<Vec3> offsets, Vec3 guess) {
        Vec3 normal = guess;
        for (int step = 0; step < STEPS; step++) {
            normal = improve(offsets, normal);
        }
        return normal.dot(guess) > PLAUSIBLE ? normal : guess;
    }

    /** A unit vector at right angles to another. It has an exact zero wherever that can be. */
    static Vec3 across(Vec3 v) {
        return v.cross(Math.abs(v.x()) < 0.6 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0))
                .unit();
    }

    private static Vec3 improve(List<Vec3> offsets, Vec3 normal) {
        // In these coordinates the points form a disc, however the triangles are stretched.
        Vec3 u = scaled(across(normal), offsets);
        Vec3 v = normal.cross(u);
        double shear = 0;
        for (Vec3 offset : offsets) {
            shear += offset.dot(u) * offset.dot(v) / offsets.size();
        }
        v = scaled(v.plus(-shear, u), offsets);
        Vec3 w = scaled(normal, offsets);
        LeastSquares squares = new LeastSquares(6);
        for (Vec3 offset : offsets) {
            double x = offset.dot(u);
            double y = offset.dot(v);
            double z = offset.dot(w);
            squares.add(Math.pow(x * x + y * y + 0.05, -3), offset.dot(normal), x, y, x * x, x * y, y * y, z * z);
        }
        for (int term = 2; term < 6; term++) {
            squares.damp(term, term < 5 ? 1e-9 : 1e-6);
        }
        double[] fit = squares.solve();
        return normal.plus(-fit[0], u).plus(-fit[1], v).unit();
    }

    /** The multiple of a vector whose products with the offsets have a mean square of 1. */
    private static Vec3 scaled(Vec3 direction, List<Vec3> offsets) {
        double sum = 0;
        for (Vec3 offset : offsets) {
            sum += offset.dot(direction) * offset.dot(direction);
        }
        return direction.times(sum > 0 ? Math.sqrt(offsets.size() / sum) : 0);
    }
}

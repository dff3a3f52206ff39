package org.nacre.mesher.sizing;

import org.nacre.cad.geometry.Curve;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.Vec3;

/** Curvatures from the derivatives that {@link Curve#evaluate} and {@link Surface#evaluate} give; 0 where singular. */
public final class Curvature {
    private Curvature() {}

    static double ofCurve(double[] derivatives) {
        Vec3 tangent = Vec3.at(derivatives, 3);
        double speed = tangent.length();
        return finite(tangent.cross(Vec3.at(derivatives, 6)).length() / (speed * speed * speed));
    }

    /** The greater magnitude of the two principal curvatures. */
    static double greatest(double[] derivatives) {
        return Math.abs(principal(derivatives, 1));
    }

    /** The lesser magnitude. */
    static double least(double[] derivatives) {
        return Math.abs(principal(derivatives, -1));
    }

    /** The unit direction of the lesser curvature; zero where the two are too alike to tell it. */
    public static Vec3 flattestDirection(double[] derivatives) {
        Vec3 su = Vec3.at(derivatives, 3);
        Vec3 sv = Vec3.at(derivatives, 6);
        Vec3 normal = su.cross(sv).unit();
        double least = principal(derivatives, -1);
        double l = normal.dot(Vec3.at(derivatives, 9)) - least * su.dot(su);
        double m = normal.dot(Vec3.at(derivatives, 12)) - least * su.dot(sv);
        double n = normal.dot(Vec3.at(derivatives, 15)) - least * sv.dot(sv);
        Vec3 direction = Math.abs(l) * sv.dot(sv) > Math.abs(n) * su.dot(su)
                ? sv.times(l).plus(-m, su)
                : su.times(n).plus(-m, sv);
        return greatest(derivatives) > 2 * Math.abs(least) + 1e-9 / (su.length() + sv.length())
                ? direction.unit()
                : Vec3.ZERO;
    }

    /** The curvature of the greater magnitude for 1, and of the lesser for -1. */
    private static double principal(double[] derivatives, int which) {
        Vec3 su = Vec3.at(derivatives, 3);
        Vec3 sv = Vec3.at(derivatives, 6);
        Vec3 cross = su.cross(sv);
        Vec3 normal = cross.unit();
        double l = normal.dot(Vec3.at(derivatives, 9));
        double m = normal.dot(Vec3.at(derivatives, 12));
        double n = normal.dot(Vec3.at(derivatives, 15));
        double determinant = cross.dot(cross);
        double mean = (l * sv.dot(sv) - 2 * m * su.dot(sv) + n * su.dot(su)) / (2 * determinant);
        double gauss = (l * n - m * m) / determinant;
        return finite(mean + which * Math.copySign(1, mean) * Math.sqrt(Math.max(0, mean * mean - gauss)));
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : 0;
    }
}

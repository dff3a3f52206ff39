package org.nacre.mesher.sizing;

import org.nacre.cad.geometry.Curve;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.Vec3;

/** Curvatures from the derivatives that {@link Curve#evaluate} and {@link Surface#evaluate} give; 0 where singular. */
final class Curvature {
    private Curvature() {}

    static double ofCurve(double[] derivatives) {
        Vec3 tangent = Vec3.at(derivatives, 3);
        double speed = tangent.length();
        return finite(tangent.cross(Vec3.at(derivatives, 6)).length() / (speed * speed * speed));
    }

    /** The greater magnitude of the two principal curvatures. */
    static double ofSurface(double[] derivatives) {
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
        return finite(Math.abs(mean) + Math.sqrt(Math.max(0, mean * mean - gauss)));
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : 0;
    }
}

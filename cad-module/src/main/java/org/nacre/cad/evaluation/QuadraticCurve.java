package org.nacre.cad.evaluation;

import java.util.Arrays;
import org.nacre.cad.geometry.Curve;
import org.nacre.cad.geometry.Vec3;

/** The curve a + b t + c t²: a point, a line or a parabola. */
public record QuadraticCurve(Vec3 a, Vec3 b, Vec3 c) implements Curve {
    /** The line that is at {@code origin} for t = 0 and moves by {@code step} for each unit of t. */
    public static QuadraticCurve line(Vec3 origin, Vec3 step) {
        return new QuadraticCurve(origin, step, Vec3.ZERO);
    }

    @Override
    public void evaluate(double t, int order, double[] out) {
        a.plus(t, b.plus(t, c)).store(out, 0);
        if (order >= 1) {
            b.plus(2 * t, c).store(out, 3);
        }
        if (order >= 2) {
            c.times(2).store(out, 6);
            Arrays.fill(out, 9, 3 * (order + 1), 0);
        }
    }
}

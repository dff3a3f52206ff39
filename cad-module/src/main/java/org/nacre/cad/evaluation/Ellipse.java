package org.nacre.cad.evaluation;

import org.nacre.cad.geometry.Curve;
import org.nacre.cad.geometry.Vec3;

/** The curve centre + a cos t + b sin t: an ellipse or a circle. */
public record Ellipse(Vec3 centre, Vec3 a, Vec3 b) implements Curve {
    @Override
    public void evaluate(double t, int order, double[] out) {
        double cos = Math.cos(t);
        double sin = Math.sin(t);
        centre.plus(cos, a).plus(sin, b).store(out, 0);
        for (int k = 1; k <= order; k++) {
            double turned = -sin;
            sin = cos;
            cos = turned;
            a.times(cos).plus(sin, b).store(out, 3 * k);
        }
    }
}

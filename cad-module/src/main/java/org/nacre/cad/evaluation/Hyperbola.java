package org.nacre.cad.evaluation;

import org.nacre.cad.geometry.Curve;
import org.nacre.cad.geometry.Vec3;

/** The curve centre + a cosh t + b sinh t. */
public record Hyperbola(Vec3 centre, Vec3 a, Vec3 b) implements Curve {
    @Override
    public void evaluate(double t, int order, double[] out) {
        double cosh = Math.cosh(t);
        double sinh = Math.sinh(t);
        centre.plus(cosh, a).plus(sinh, b).store(out, 0);
        for (int k = 1; k <= order; k++) {
            boolean even = k % 2 == 0;
            a.times(even ? cosh : sinh).plus(even ? sinh : cosh, b).store(out, 3 * k);
        }
    }
}

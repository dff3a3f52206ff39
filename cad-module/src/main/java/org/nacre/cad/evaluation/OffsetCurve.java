package org.nacre.cad.evaluation;

import org.nacre.cad.geometry.Curve;
import org.nacre.cad.geometry.Vec3;

/** The curve at a distance from a basis, in the direction of the basis's tangent × {@code reference}. */
public record OffsetCurve(Curve basis, Vec3 reference, double distance) implements Curve {
    @Override
    public void evaluate(double t, int order, double[] out) {
        double[] base = new double[3 * (order + 3)];
        basis.evaluate(t, order + 1, base);
        for (int k = 0; k <= order; k++) {
            Vec3.at(base, 3 * (k + 1)).cross(reference).store(out, 3 * k);
        }
        Derivatives.OF_CURVE.normalise(out, order);
        for (int i = 0; i < 3 * (order + 1); i++) {
            out[i] = base[i] + distance * out[i];
        }
    }

    @Override
    public double[] breaks(double from, double to) {
        return basis.breaks(from, to);
    }
}

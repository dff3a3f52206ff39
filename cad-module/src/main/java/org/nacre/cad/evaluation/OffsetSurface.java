package org.nacre.cad.evaluation;

import static org.nacre.cad.evaluation.Derivatives.OF_SURFACE;
import static org.nacre.cad.evaluation.Derivatives.binomial;

import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.UvBox;
import org.nacre.cad.geometry.Vec3;

/**
 * The surface at a distance from a basis, along its natural normal.
 *
 * @param domain the parameters of the basis, whose sides may be huge. At a pole the normal is taken from just inside
 */
public record OffsetSurface(Surface basis, double distance, UvBox domain) implements Surface {
    /** The sine-like measure of S<sub>u</sub> × S<sub>v</sub> below which rounding hides the normal. */
    private static final double SINGULAR = 1e-10;

    /** How far inside the normal of a pole is taken, as a part of the way to the middle of the domain. */
    private static final double STEP_INSIDE = 1e-7;

    @Override
    public String type() {
        return "offset";
    }

    @Override
    public void evaluate(double u, double v, int order, double[] out) {
        double[] base = basisAt(u, v, order);
        double[] regular = isSingular(base)
                ? basisAt(inside(u, domain.uMin(), domain.uMax()), inside(v, domain.vMin(), domain.vMax()), order)
                : base;
        normals(regular, order, out);
        OF_SURFACE.normalise(out, order);
        for (int i = 0; i < 3 * OF_SURFACE.count(order); i++) {
            out[i] = base[i] + distance * out[i];
        }
    }

    @Override
    public double[] uBreaks(double from, double to) {
        return basis.uBreaks(from, to);
    }

    @Override
    public double[] vBreaks(double from, double to) {
        return basis.vBreaks(from, to);
    }

    private double[] basisAt(double u, double v, int order) {
        double[] base = new double[3 * OF_SURFACE.count(Math.max(2, order + 1))];
        basis.evaluate(u, v, order + 1, base);
        return base;
    }

    private static boolean isSingular(double[] base) {
        Vec3 su = Vec3.at(base, 3);
        Vec3 sv = Vec3.at(base, 6);
        return su.cross(sv).length() <= SINGULAR * (su.dot(su) + sv.dot(sv));
    }

    private static double inside(double t, double min, double max) {
        double middle = (Math.max(min, t - 1) + Math.min(max, t + 1)) / 2;
        return t + STEP_INSIDE * (middle - t);
    }

    /** The derivatives of Su × Sv. */
    private static void normals(double[] base, int order, double[] out) {
        for (int i = 0; i <= order; i++) {
            for (int j = 0; i + j <= order; j++) {
                Vec3 sum = Vec3.ZERO;
                for (int a = 0; a <= i; a++) {
                    for (int b = 0; b <= j; b++) {
                        Vec3 su = Vec3.at(base, 3 * OF_SURFACE.index(a + 1, b));
                        Vec3 sv = Vec3.at(base, 3 * OF_SURFACE.index(i - a, j - b + 1));
                        sum = sum.plus(binomial(i, a) * binomial(j, b), su.cross(sv));
                    }
                }
                sum.store(out, 3 * OF_SURFACE.index(i, j));
            }
        }
    }
}

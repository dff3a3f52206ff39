package org.nacre.cad.geometry;

/**
 * A parametric curve. A curve in a surface's parameter space has x = u, y = v and z = 0.
 *
 * <p>Curves are immutable, and any number of threads may evaluate one at once.
 */
public interface Curve {
    /**
     * Evaluates the curve.
     *
     * @param order 0, 1 or 2: the highest derivative wanted
     * @param out nine values or more; receives x, y and z of C, then of C' and C'' as far as {@code order} asks
     */
    void evaluate(double t, int order, double[] out);

    /** The point at a parameter. */
    default Vec3 point(double t) {
        double[] out = new double[9];
        evaluate(t, 0, out);
        return Vec3.at(out, 0);
    }

    /** The knots strictly between two parameters, ascending and distinct: where the curve may change its character. */
    default double[] breaks(double from, double to) {
        return new double[0];
    }
}

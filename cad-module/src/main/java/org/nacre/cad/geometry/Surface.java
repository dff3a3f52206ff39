package org.nacre.cad.geometry;

/**
 * A parametric surface, whose natural normal is S<sub>u</sub> × S<sub>v</sub>.
 *
 * <p>Surfaces are immutable, and any number of threads may evaluate one at once.
 */
public interface Surface {
    /** The kind of surface: plane, cylinder, cone, sphere, torus, nurbs, revolved, extruded or offset. */
    String type();

    /**
     * Evaluates the surface.
     *
     * @param order 0, 1 or 2: the highest derivative wanted
     * @param out eighteen values or more; receives x, y and z of S, then of Su and Sv, then of Suu, Suv and Svv, as
     *     far as {@code order} asks
     */
    void evaluate(double u, double v, int order, double[] out);

    /** The point at a pair of parameters. */
    default Vec3 point(double u, double v) {
        double[] out = new double[18];
        evaluate(u, v, 0, out);
        return Vec3.at(out, 0);
    }

    /** The knots in u strictly between two parameters, ascending and distinct. */
    default double[] uBreaks(double from, double to) {
        return new double[0];
    }

    /** The knots in v strictly between two parameters, ascending and distinct. */
    default double[] vBreaks(double from, double to) {
        return new double[0];
    }
}

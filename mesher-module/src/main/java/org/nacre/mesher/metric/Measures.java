package org.nacre.mesher.metric;

import org.nacre.cad.geometry.Vec3;

/** Lengths and shapes in a metric. The methods on arrays are spelt out for the remesher's inner loops. */
public final class Measures {
    /** The longest edge that counts as unit (Eq. 2). */
    public static final double LONG = Math.sqrt(2);

    /** The shortest. */
    public static final double SHORT = 1 / LONG;

    /** Six times the volume of a regular tetrahedron, times this, is the sum of its squared edges to the power 3/2. */
    private static final double REGULAR = Math.sqrt(2 * 216);

    private Measures() {}

    /** The squared length of a vector in the tensor that starts at an offset. */
    public static double square(double[] m, int at, double x, double y, double z) {
        return x * (m[at] * x + 2 * (m[at + 3] * y + m[at + 5] * z))
                + y * (m[at + 1] * y + 2 * m[at + 4] * z)
                + m[at + 2] * z * z;
    }

    /** The length of an edge from those that the metrics at its ends give it: their logarithmic mean (Eq. 1). */
    public static double length(double first, double second) {
        double spread = (first - second) / (first + second);
        double s = spread * spread;
        return s < 0.04
                ? 0.5 * (first + second) / (1 + s * (1.0 / 3 + s * (1.0 / 5 + s * (1.0 / 7 + s * (1.0 / 9)))))
                : (first - second) / Math.log(first / second);
    }

    /** How far along such an edge a share of its length is reached. This solves Eq. 14 in closed form. */
    public static double position(double first, double second, double share) {
        double ratio = second / first;
        return Math.abs(ratio - 1) < 1e-6 ? share : Math.log1p(share * (ratio - 1)) / Math.log(ratio);
    }

    /**
     * The quality of a tetrahedron (Eq. 3) to the power 3/2, which saves a cube root. It is 1 for a regular one, and
     * negative for one that is inverted.
     *
     * @param m holds, from {@code at} on, a metric and then its density
     */
    public static double shape(double[] xyz, int a, int b, int c, int d, double[] m, int at) {
        double ux = xyz[3 * b] - xyz[3 * a];
        double uy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double uz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double vx = xyz[3 * c] - xyz[3 * a];
        double vy = xyz[3 * c + 1] - xyz[3 * a + 1];
        double vz = xyz[3 * c + 2] - xyz[3 * a + 2];
        double wx = xyz[3 * d] - xyz[3 * a];
        double wy = xyz[3 * d + 1] - xyz[3 * a + 1];
        double wz = xyz[3 * d + 2] - xyz[3 * a + 2];
        double volume = wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx);
        // The six squared edges add up to the three squared lines between the middles of opposite ones, times four.
        double squares = square(m, at, ux + vx - wx, uy + vy - wy, uz + vz - wz)
                + square(m, at, ux - vx + wx, uy - vy + wy, uz - vz + wz)
                + square(m, at, vx + wx - ux, vy + wy - uy, vz + wz - uz);
        return REGULAR * volume * m[at + Tensor.SIZE] / (squares * Math.sqrt(squares));
    }

    /** The quality that a {@link #shape} stands for. */
    public static double quality(double shape) {
        return Math.cbrt(shape * Math.abs(shape));
    }

    /** The inverse of the metric in which a tetrahedron is regular, with unit edges. This solves Eq. 12. */
    public static Tensor spread(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        Vec3 u = b.minus(a);
        Vec3 v = c.minus(a);
        Vec3 w = d.minus(a);
        return Tensor.ZERO
                .plus(0.5, u)
                .plus(0.5, v)
                .plus(0.5, w)
                .plus(0.5, v.minus(u))
                .plus(0.5, w.minus(v))
                .plus(0.5, u.minus(w));
    }
}

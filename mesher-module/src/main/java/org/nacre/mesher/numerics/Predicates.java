package org.nacre.mesher.numerics;

/**
 * The signs of orientation determinants, always right: a floating-point filter with the error bounds of Shewchuk
 * (1997, section 4), then exact arithmetic.
 */
public final class Predicates {
    private static final double EPSILON = 0x1p-53;
    private static final double ORIENT_2D_BOUND = (3 + 16 * EPSILON) * EPSILON;
    private static final double ORIENT_3D_BOUND = (7 + 56 * EPSILON) * EPSILON;

    private Predicates() {}

    /** 1 if a, b, c turn anticlockwise, -1 if clockwise, 0 if they lie on a line. */
    public static int orient2d(double ax, double ay, double bx, double by, double cx, double cy) {
        double left = (bx - ax) * (cy - ay);
        double right = (by - ay) * (cx - ax);
        if (Math.abs(left - right) > ORIENT_2D_BOUND * (Math.abs(left) + Math.abs(right))) {
            return left > right ? 1 : -1;
        }
        return Expansion.sign(Expansion.determinant(
                Expansion.difference(bx, ax),
                Expansion.difference(by, ay),
                Expansion.difference(cx, ax),
                Expansion.difference(cy, ay)));
    }

    /**
     * 1 if d lies on the side from which a, b, c appear anticlockwise, -1 if on the other, 0 if in their plane.
     *
     * @param xyz the coordinates of all points, three to a point; the other arguments number points in it
     */
    public static int orient3d(double[] xyz, int a, int b, int c, int d) {
        double ux = xyz[3 * b] - xyz[3 * a];
        double uy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double uz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double vx = xyz[3 * c] - xyz[3 * a];
        double vy = xyz[3 * c + 1] - xyz[3 * a + 1];
        double vz = xyz[3 * c + 2] - xyz[3 * a + 2];
        double wx = xyz[3 * d] - xyz[3 * a];
        double wy = xyz[3 * d + 1] - xyz[3 * a + 1];
        double wz = xyz[3 * d + 2] - xyz[3 * a + 2];
        double value = wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx);
        double permanent = Math.abs(wx) * (Math.abs(uy * vz) + Math.abs(uz * vy))
                + Math.abs(wy) * (Math.abs(uz * vx) + Math.abs(ux * vz))
                + Math.abs(wz) * (Math.abs(ux * vy) + Math.abs(uy * vx));
        if (Math.abs(value) > ORIENT_3D_BOUND * permanent) {
            return value > 0 ? 1 : -1;
        }
        return permanent == 0 ? 0 : Expansion.sign(triple(from(xyz, a, b), from(xyz, a, c), from(xyz, a, d)));
    }

    private static double[][] from(double[] xyz, int origin, int point) {
        double[][] vector = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            vector[axis] = Expansion.difference(xyz[3 * point + axis], xyz[3 * origin + axis]);
        }
        return vector;
    }

    private static double[] triple(double[][] u, double[][] v, double[][] w) {
        double[] sum = {};
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            sum = Expansion.sum(sum, Expansion.product(w[i], Expansion.determinant(u[j], u[k], v[j], v[k])));
        }
        return sum;
    }
}

package org.nacre.mesher.numerics;

/**
 * The signs of the orientation and sphere determinants, always right: a floating-point filter with the error bounds of
 * Shewchuk (1997, section 4), then exact arithmetic.
 */
public final class Predicates {
    private static final double EPSILON = 0x1p-53;
    private static final double ORIENT_2D_BOUND = (3 + 16 * EPSILON) * EPSILON;
    private static final double ORIENT_3D_BOUND = (7 + 56 * EPSILON) * EPSILON;

    private static final double IN_SPHERE_BOUND = (16 + 224 * EPSILON) * EPSILON;

    private Predicates() {}

    /** 1 if a, b, c turn anticlockwise, -1 if clockwise, 0 if they lie on a line. */
    public static int orient2d(double ax, double ay, double bx, double by, double cx, double cy) {
        double left = (bx - ax) * (cy - ay);
        double right = (by - ay) * (cx - ax);
        if (Math.abs(left - right) > ORIENT_2D_BOUND * (Math.abs(left) + Math.abs(right))) {
            return left > right ? 1 : -1;
        }
        if (((bx == ax || cy == ay) && (by == ay || cx == ax)) || (bx == cx && by == cy)) {
            return 0;
        }
        return exactOrient2d(ax, ay, bx, by, cx, cy);
    }

    private static int exactOrient2d(double ax, double ay, double bx, double by, double cx, double cy) {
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

    /**
     * 1 if e lies inside the sphere through a, b, c and d, -1 if outside, 0 if on it. Those must have orientation 1.
     */
    public static int inSphere(double[] xyz, int a, int b, int c, int d, int e) {
        double ax = xyz[3 * a] - xyz[3 * e];
        double ay = xyz[3 * a + 1] - xyz[3 * e + 1];
        double az = xyz[3 * a + 2] - xyz[3 * e + 2];
        double bx = xyz[3 * b] - xyz[3 * e];
        double by = xyz[3 * b + 1] - xyz[3 * e + 1];
        double bz = xyz[3 * b + 2] - xyz[3 * e + 2];
        double cx = xyz[3 * c] - xyz[3 * e];
        double cy = xyz[3 * c + 1] - xyz[3 * e + 1];
        double cz = xyz[3 * c + 2] - xyz[3 * e + 2];
        double dx = xyz[3 * d] - xyz[3 * e];
        double dy = xyz[3 * d + 1] - xyz[3 * e + 1];
        double dz = xyz[3 * d + 2] - xyz[3 * e + 2];
        double ab = ax * by - bx * ay;
        double bc = bx * cy - cx * by;
        double cd = cx * dy - dx * cy;
        double da = dx * ay - ax * dy;
        double ac = ax * cy - cx * ay;
        double bd = bx * dy - dx * by;
        double aLift = ax * ax + ay * ay + az * az;
        double bLift = bx * bx + by * by + bz * bz;
        double cLift = cx * cx + cy * cy + cz * cz;
        double dLift = dx * dx + dy * dy + dz * dz;
        double value = (cLift * (dz * ab + az * bd + bz * da) - dLift * (az * bc - bz * ac + cz * ab))
                + (aLift * (bz * cd - cz * bd + dz * bc) - bLift * (cz * da + dz * ac + az * cd));
        // The permanent of three vectors is at most the product of their lengths times that of the unit sphere's,
        // 1.155.
        double lifts = aLift + bLift + cLift + dLift;
        double permanent2 = 8 * aLift * bLift * cLift * dLift * lifts;
        if (value * value > IN_SPHERE_BOUND * IN_SPHERE_BOUND * permanent2
                && permanent2 > Double.MIN_NORMAL * 0x1p200) {
            return value > 0 ? 1 : -1;
        }
        return exactInSphere(xyz, a, b, c, d, e);
    }

    private static int exactInSphere(double[] xyz, int a, int b, int c, int d, int e) {
        double[][] u = from(xyz, e, a);
        double[][] v = from(xyz, e, b);
        double[][] w = from(xyz, e, c);
        double[][] x = from(xyz, e, d);
        return Expansion.sign(Expansion.sum(
                Expansion.determinant(lift(w), lift(x), triple(u, v, w), triple(x, u, v)),
                Expansion.determinant(lift(u), lift(v), triple(w, x, u), triple(v, w, x))));
    }

    private static double[] lift(double[][] vector) {
        double[] sum = {};
        for (double[] component : vector) {
            sum = Expansion.sum(sum, Expansion.product(component, component));
        }
        return sum;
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

package org.nacre.mesher.metric;

import org.nacre.cad.geometry.Vec3;

/** A symmetric tensor. As a metric it is positive definite, and its eigenvalues are the sizes to the power -2. */
public record Tensor(double xx, double yy, double zz, double xy, double yz, double xz) {
    /** The number of values that hold a tensor in an array. Their order is that of a field's components. */
    public static final int SIZE = 6;

    /** The tensor that is zero. */
    public static final Tensor ZERO = new Tensor(0, 0, 0, 0, 0, 0);

    /** The series for the exponential has this many terms, and is summed for a norm below a half. */
    private static final int TERMS = 10;

    /** The metric that asks for one size in all directions. */
    public static Tensor isotropic(double size) {
        double value = 1 / (size * size);
        return new Tensor(value, value, value, 0, 0, 0);
    }

    /** The tensor of an item, in an array that holds one for each. */
    public static Tensor of(double[] values, int item) {
        return at(values, SIZE * item);
    }

    /** The six values that start at an offset. */
    public static Tensor at(double[] values, int at) {
        return new Tensor(values[at], values[at + 1], values[at + 2], values[at + 3], values[at + 4], values[at + 5]);
    }

    /** Makes this the tensor of an item. */
    public void put(double[] values, int item) {
        store(values, SIZE * item);
    }

    /** Writes the six values from an offset on. */
    public void store(double[] values, int at) {
        values[at] = xx;
        values[at + 1] = yy;
        values[at + 2] = zz;
        values[at + 3] = xy;
        values[at + 4] = yz;
        values[at + 5] = xz;
    }

    /** This tensor plus a multiple of another. */
    public Tensor plus(double factor, Tensor t) {
        return new Tensor(
                xx + factor * t.xx,
                yy + factor * t.yy,
                zz + factor * t.zz,
                xy + factor * t.xy,
                yz + factor * t.yz,
                xz + factor * t.xz);
    }

    /** This tensor plus a multiple of the outer product of a vector with itself. */
    public Tensor plus(double factor, Vec3 v) {
        double x = factor * v.x();
        double y = factor * v.y();
        double z = factor * v.z();
        return new Tensor(
                xx + x * v.x(), yy + y * v.y(), zz + z * v.z(), xy + x * v.y(), yz + y * v.z(), xz + x * v.z());
    }

    /** The multiple. */
    public Tensor times(double factor) {
        return new Tensor(factor * xx, factor * yy, factor * zz, factor * xy, factor * yz, factor * xz);
    }

    /** The product with a vector. */
    public Vec3 times(Vec3 v) {
        return new Vec3(
                xx * v.x() + xy * v.y() + xz * v.z(),
                xy * v.x() + yy * v.y() + yz * v.z(),
                xz * v.x() + yz * v.y() + zz * v.z());
    }

    /** The length of a vector in this metric. */
    public double length(Vec3 v) {
        return Math.sqrt(times(v).dot(v));
    }

    /** The sum of the eigenvalues. */
    public double trace() {
        return xx + yy + zz;
    }

    /**
     * The root of the determinant, which is the number of unit cubes in a volume; NaN unless the tensor is positive
     * definite. It comes from Cholesky's pivots, since the usual sum keeps no digit at an aspect ratio of 10,000.
     */
    public double density() {
        double second = yy - xy * xy / xx;
        double mixed = yz - xy * xz / xx;
        double third = zz - xz * xz / xx - mixed * mixed / second;
        return xx > 0 && second > 0 && third > 0 ? Math.sqrt(xx * second * third) : Double.NaN;
    }

    /** The vector that this positive definite tensor takes to a given one. */
    public Vec3 solve(Vec3 v) {
        double second = yy - xy * xy / xx;
        double mixed = yz - xy * xz / xx;
        double third = zz - xz * xz / xx - mixed * mixed / second;
        double forward = v.y() - xy / xx * v.x();
        double z = (v.z() - xz / xx * v.x() - mixed / second * forward) / third;
        double y = (forward - mixed * z) / second;
        return new Vec3((v.x() - xy * y - xz * z) / xx, y, z);
    }

    /** The logarithm of a metric. */
    public Tensor log() {
        return Spectrum.of(this).map(Math::log);
    }

    /** The exponential, by scaling and squaring, which is several times faster than finding the eigenvectors. */
    public Tensor exp() {
        double mean = trace() / 3;
        double norm = Math.abs(xx - mean)
                + Math.abs(yy - mean)
                + Math.abs(zz - mean)
                + Math.abs(xy)
                + Math.abs(yz)
                + Math.abs(xz);
        int halvings = Math.max(0, Math.getExponent(norm) + 2);
        double scale = 1.0 / (1L << halvings);
        double a = 1;
        double b = 1;
        double c = 1;
        double ab = 0;
        double bc = 0;
        double ac = 0;
        // Horner's rule, and then the squares. The factors have the same eigenvectors, so their product is symmetric.
        for (int term = TERMS; term > -halvings; term--) {
            boolean series = term > 0;
            double share = series ? scale / term : 0;
            double one = series ? 1 : 0;
            double p = series ? share * (xx - mean) : a;
            double q = series ? share * (yy - mean) : b;
            double r = series ? share * (zz - mean) : c;
            double pq = series ? share * xy : ab;
            double qr = series ? share * yz : bc;
            double pr = series ? share * xz : ac;
            double nextAb = p * ab + pq * b + pr * bc;
            double nextBc = pq * ac + q * bc + qr * c;
            double nextAc = p * ac + pq * bc + pr * c;
            a = one + p * a + pq * ab + pr * ac;
            b = one + pq * ab + q * b + qr * bc;
            c = one + pr * ac + qr * bc + r * c;
            ab = nextAb;
            bc = nextBc;
            ac = nextAc;
        }
        return new Tensor(a, b, c, ab, bc, ac).times(Math.exp(mean));
    }

    /** The largest metric whose unit ball lies in those of this one and another, by simultaneous reduction. */
    public Tensor intersect(Tensor other) {
        return other.within(this, 1, Double.POSITIVE_INFINITY);
    }

    /** This tensor, changed so that in every direction it is between two multiples of a metric. */
    public Tensor within(Tensor metric, double least, double most) {
        double a = Math.sqrt(metric.xx);
        double b = metric.xy / a;
        double c = metric.xz / a;
        double d = Math.sqrt(metric.yy - b * b);
        double e = (metric.yz - b * c) / d;
        double f = Math.sqrt(metric.zz - c * c - e * e);
        Tensor reduced = between(
                new Vec3(1 / a, 0, 0),
                new Vec3(-b / (a * d), 1 / d, 0),
                new Vec3((b * e - c * d) / (a * d * f), -e / (d * f), 1 / f));
        return Spectrum.of(reduced)
                .map(value -> Math.max(least, Math.min(most, value)))
                .between(new Vec3(a, 0, 0), new Vec3(b, d, 0), new Vec3(c, e, f));
    }

    /** The products of three vectors with each other in this tensor. */
    Tensor between(Vec3 u, Vec3 v, Vec3 w) {
        Vec3 first = times(u);
        Vec3 second = times(v);
        return new Tensor(first.dot(u), second.dot(v), times(w).dot(w), first.dot(v), second.dot(w), first.dot(w));
    }
}

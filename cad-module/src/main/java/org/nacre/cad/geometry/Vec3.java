package org.nacre.cad.geometry;

import java.util.Locale;

/** A point or a direction in space. */
public record Vec3(double x, double y, double z) {
    /** The origin. */
    public static final Vec3 ZERO = new Vec3(0, 0, 0);

    /** The three values that start at {@code offset}. */
    public static Vec3 at(double[] values, int offset) {
        return new Vec3(values[offset], values[offset + 1], values[offset + 2]);
    }

    /** Writes x, y and z into {@code values}, from {@code offset} on. */
    public void store(double[] values, int offset) {
        values[offset] = x;
        values[offset + 1] = y;
        values[offset + 2] = z;
    }

    /** The coordinate along axis 0, 1 or 2. */
    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** The sum. */
    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** This vector plus {@code factor} times the other. */
    public Vec3 plus(double factor, Vec3 other) {
        return new Vec3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    /** The difference. */
    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    /** The multiple. */
    public Vec3 times(double factor) {
        return new Vec3(factor * x, factor * y, factor * z);
    }

    /** The scalar product. */
    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** The vector product. */
    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** The Euclidean length. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The distance to another point. */
    public double distance(Vec3 other) {
        return minus(other).length();
    }

    /** The angle to another direction, from 0 to π; 0 if either vanishes. */
    public double angle(Vec3 other) {
        return Math.atan2(cross(other).length(), dot(other) + 0.0); // adding 0 turns -0 into 0
    }

    /** This direction at length 1. The zero vector stays zero. */
    public Vec3 unit() {
        double length = length();
        return times(length > 0 ? 1 / length : 0);
    }

    /** The form that messages use: six significant digits, in every locale. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "(%.6g, %.6g, %.6g)", x, y, z);
    }
}

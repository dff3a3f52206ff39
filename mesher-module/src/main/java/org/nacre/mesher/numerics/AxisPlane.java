package org.nacre.mesher.numerics;

import org.nacre.cad.geometry.Vec3;

/** The plane in which the coordinate along axis 0, 1 or 2 has a value. */
public record AxisPlane(int axis, double value) {
    /** The unit normal. */
    public Vec3 normal() {
        return new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    /** Whether a point lies within a distance of the plane. */
    public boolean holds(Vec3 point, double tolerance) {
        return Math.abs(point.get(axis) - value) <= tolerance;
    }
}

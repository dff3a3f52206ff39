package org.nacre.cad.geometry;

/** A box whose sides follow the axes. */
public record Box(Vec3 min, Vec3 max) {
    /** The distance between opposite corners. */
    public double diagonal() {
        return min.distance(max);
    }

    /** The middle of the box. */
    public Vec3 centre() {
        return min.plus(max).times(0.5);
    }

    /** The smallest box that holds this one and another. */
    public Box union(Box other) {
        return new Box(
                new Vec3(
                        Math.min(min.x(), other.min.x()),
                        Math.min(min.y(), other.min.y()),
                        Math.min(min.z(), other.min.z())),
                new Vec3(
                        Math.max(max.x(), other.max.x()),
                        Math.max(max.y(), other.max.y()),
                        Math.max(max.z(), other.max.z())));
    }
}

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
}

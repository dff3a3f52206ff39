package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.HashCommon;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.sizing.SizeField;

/**
 * How close the interior points are to lie. Where nothing asks for less than the largest size, they lie on a
 * body-centred cubic lattice, whose Delaunay tetrahedra all have a mean ratio of 0.95 and need no optimising.
 */
final class Density {
    /** The tetrahedra that the fill makes in a cube of one size. */
    static final double PER_CUBE = 6.3;

    /** The lattice serves where the size is at least this share of the largest. */
    private static final double PLAIN = 0.9;

    /** Points miss the lattice by up to this share of its step, so that no five lie on one sphere. */
    private static final double JITTER = 1e-3;

    private final SizeField field;
    private final double largest;
    private final Vec3 origin;
    private final double step;

    /** Takes the size where the field asks for no less, and any point near the domain. */
    Density(SizeField field, double largest, Vec3 origin) {
        this.field = field;
        this.largest = largest;
        this.origin = origin;
        step = largest * Math.cbrt(12 / PER_CUBE);
    }

    /** The size at a point. */
    double at(Vec3 point) {
        return field.at(point, largest);
    }

    /** Whether points of a size belong on the lattice. */
    boolean isPlain(double size) {
        return size >= PLAIN * largest;
    }

    /** The nearest point of the lattice. */
    Vec3 snap(Vec3 point) {
        Vec3 steps = point.minus(origin).times(1 / step);
        Vec3 corner = new Vec3(Math.rint(steps.x()), Math.rint(steps.y()), Math.rint(steps.z()));
        Vec3 centre = new Vec3(Math.floor(steps.x()) + 0.5, Math.floor(steps.y()) + 0.5, Math.floor(steps.z()) + 0.5);
        Vec3 nearest = corner.distance(steps) < centre.distance(steps) ? corner : centre;
        return origin.plus(step, nearest.plus(JITTER, scatter(nearest)));
    }

    /** A vector with components from -1 to 1 that depends on a point as if by chance. */
    static Vec3 scatter(Vec3 point) {
        long bits = 0;
        for (int axis = 0; axis < 3; axis++) {
            bits = HashCommon.murmurHash3(bits + 1 + Double.doubleToLongBits(point.get(axis) + 0.0));
        }
        return new Vec3((short) bits, (short) (bits >> 16), (short) (bits >> 32)).times(0x1p-15);
    }
}

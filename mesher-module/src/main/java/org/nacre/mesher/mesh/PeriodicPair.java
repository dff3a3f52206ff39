package org.nacre.mesher.mesh;

import org.nacre.cad.geometry.Vec3;

/**
 * Two patches whose faces match, in any order, once the first is turned about an axis and then moved.
 *
 * @param first the name of one patch
 * @param second the name of the other
 * @param translation the move
 * @param origin a point of the axis
 * @param axis its direction, of any length; it may be zero if {@code degrees} is
 * @param degrees the turn, by the right-hand rule
 */
public record PeriodicPair(String first, String second, Vec3 translation, Vec3 origin, Vec3 axis, double degrees) {
    /** Checks that the patches differ, that the numbers are finite and that a turn has an axis. */
    public PeriodicPair {
        if (first.equals(second)) {
            throw new IllegalArgumentException("the patch '" + first + "' cannot be periodic with itself");
        }
        if (!Double.isFinite(translation.length() + origin.length() + axis.length() + degrees)) {
            throw new IllegalArgumentException("the motion from '" + first + "' to '" + second + "' is not finite");
        }
        if (degrees != 0 && axis.length() == 0) {
            throw new IllegalArgumentException("the turn from '" + first + "' to '" + second + "' has no axis");
        }
    }

    /** A pair whose second patch is the first one moved. */
    public static PeriodicPair translated(String first, String second, Vec3 translation) {
        return new PeriodicPair(first, second, translation, Vec3.ZERO, Vec3.ZERO, 0);
    }

    /** A pair whose second patch is the first one turned. */
    public static PeriodicPair rotated(String first, String second, Vec3 origin, Vec3 axis, double degrees) {
        return new PeriodicPair(first, second, Vec3.ZERO, origin, axis, degrees);
    }

    /** Takes a point of the first patch to the second. */
    public Vec3 map(Vec3 point) {
        if (degrees == 0) {
            return point.plus(translation);
        }
        double angle = Math.toRadians(degrees);
        Vec3 unit = axis.unit();
        Vec3 sideways = unit.cross(point.minus(origin));
        return point.plus(StrictMath.sin(angle), sideways)
                .plus(1 - StrictMath.cos(angle), unit.cross(sideways))
                .plus(translation);
    }
}

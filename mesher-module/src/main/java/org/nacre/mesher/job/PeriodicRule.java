package org.nacre.mesher.job;

import java.util.Arrays;
import java.util.Optional;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.PeriodicPair;

/**
 * Gives two patches of a CAD model matching meshes. The shift or the angle between them follows from their centres.
 *
 * @param origin a point of the axis that turns the first onto the second
 * @param axis its direction; zero if the second is the first shifted
 */
public record PeriodicRule(String first, String second, Vec3 origin, Vec3 axis) {
    /** Refuses a patch that is paired with itself, with an {@link IllegalArgumentException}. */
    public PeriodicRule {
        Require.that(!first.equals(second), "the patch '" + first + "' cannot be periodic with itself");
        Require.that(Double.isFinite(origin.length() + axis.length()), "the axis of a periodic pair must be finite");
    }

    /**
     * Reads {@code FIRST,SECOND} for a shift. For a turn, {@code :x}, {@code :y} or {@code :z} follows, or a colon with
     * a point and a direction of the axis.
     *
     * @throws IllegalArgumentException if the text has another form
     */
    public static PeriodicRule parse(String text) {
        String problem = "'" + text + "' is no periodic pair; write FIRST,SECOND, and for a turn add :x, :y, :z or "
                + ":x,y,z,dx,dy,dz";
        String[] parts = text.split(":", -1);
        String[] names = parts[0].split(",", -1);
        Require.that(parts.length <= 2 && names.length == 2, problem);
        String axis = parts.length == 1 ? "0,0,0,0,0,0" : parts[1];
        Optional<AxisPlane> named = AxisPlane.parse(axis + "=0");
        if (named.isPresent()) {
            return new PeriodicRule(
                    names[0].strip(), names[1].strip(), Vec3.ZERO, named.get().normal());
        }
        try {
            double[] numbers = Arrays.stream(axis.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Require.that(numbers.length == 6, problem);
            return new PeriodicRule(names[0].strip(), names[1].strip(), Vec3.at(numbers, 0), Vec3.at(numbers, 3));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(problem, e);
        }
    }

    /** The pair that takes the centre of the first patch to that of the second. */
    PeriodicPair between(Vec3 from, Vec3 to) {
        if (axis.length() == 0) {
            return PeriodicPair.translated(first, second, to.minus(from));
        }
        Vec3 a = axis.unit().cross(from.minus(origin));
        Vec3 b = axis.unit().cross(to.minus(origin));
        return PeriodicPair.rotated(
                first,
                second,
                origin,
                axis.unit(),
                Math.toDegrees(Math.atan2(a.cross(b).dot(axis.unit()), a.dot(b))));
    }
}

package org.nacre.cad.geometry;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The plane in which the coordinate along axis 0, 1 or 2 has a value. */
public record AxisPlane(int axis, double value) {
    private static final Pattern FORM =
            Pattern.compile("([xyzXYZ])\\s*=\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)");

    /** Refuses another axis, or a value that is not finite. */
    public AxisPlane {
        if (axis < 0 || axis > 2 || !Double.isFinite(value)) {
            throw new IllegalArgumentException("no plane has the axis " + axis + " and the value " + value);
        }
    }

    /** The plane that a text such as {@code y=0} stands for, if it has that form. */
    public static Optional<AxisPlane> parse(String text) {
        Matcher matcher = FORM.matcher(text.strip());
        return matcher.matches()
                ? Optional.of(new AxisPlane(
                        Character.toLowerCase(matcher.group(1).charAt(0)) - 'x', Double.parseDouble(matcher.group(2))))
                : Optional.empty();
    }

    /** The unit normal. */
    public Vec3 normal() {
        return new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    /** Whether a point lies within a distance of the plane. */
    public boolean holds(Vec3 point, double tolerance) {
        return Math.abs(point.get(axis) - value) <= tolerance;
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        return "xyz".charAt(axis) + "=" + value;
    }
}

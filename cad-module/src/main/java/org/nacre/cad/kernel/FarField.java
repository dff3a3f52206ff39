package org.nacre.cad.kernel;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;

/** The outer boundary of the flow round some bodies, in the unit that they are read in. */
public sealed interface FarField {
    /**
     * Reads {@code sphere:R} or {@code box:x0,y0,z0,x1,y1,z1}, the forms that {@code toString} gives.
     *
     * @throws IllegalArgumentException if the text has another form
     */
    static FarField parse(String text) {
        String problem = "'" + text + "' is no far field; write sphere:R or box:x0,y0,z0,x1,y1,z1";
        String[] parts = text.split(":", -1);
        double[] numbers;
        try {
            numbers = Arrays.stream(parts[parts.length - 1].split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(problem, e);
        }
        String shape = parts.length == 2 ? parts[0].strip().toLowerCase(Locale.ROOT) : "";
        if (shape.equals("sphere") && numbers.length == 1) {
            return new Sphere(numbers[0]);
        }
        if (shape.equals("box") && numbers.length == 6) {
            Vec3 first = Vec3.at(numbers, 0);
            Vec3 second = Vec3.at(numbers, 3);
            return new Block(new Box(first, first).union(new Box(second, second)));
        }
        throw new IllegalArgumentException(problem);
    }

    /** A sphere round the middle of the bodies' box, or round the nearest point of the plane of symmetry. */
    record Sphere(double radius) implements FarField {
        /** Refuses a radius that is not positive. */
        public Sphere {
            if (!(radius > 0 && Double.isFinite(radius))) {
                throw new IllegalArgumentException("the radius of the far field must be positive, not " + radius);
            }
        }

        @Override
        public String toString() {
            return "sphere:" + radius;
        }
    }

    /** A box. */
    record Block(Box box) implements FarField {
        /** Refuses a box with no volume. */
        public Block {
            Vec3 sides = box.max().minus(box.min());
            if (!(Math.min(sides.x(), Math.min(sides.y(), sides.z())) > 0 && Double.isFinite(sides.length()))) {
                throw new IllegalArgumentException("the box of the far field needs a length in x, y and z");
            }
        }

        @Override
        public String toString() {
            return Stream.of(box.min(), box.max())
                    .map(p -> p.x() + "," + p.y() + "," + p.z())
                    .collect(Collectors.joining(",", "box:", ""));
        }
    }
}

package org.nacre.mesher.job;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Nearest;

/** A part of space in which edges are no longer than a size. Beyond it, the size grows with the gradation. */
public sealed interface SizeSource {
    /** The edge length. */
    double size();

    /** How far a point lies outside; 0 within. */
    double distance(Vec3 point);

    /** The volume within. */
    double volume();

    /**
     * Reads {@code SHAPE:NUMBERS=SIZE}, the form that {@code toString} gives: {@code point:x,y,z}, {@code
     * sphere:x,y,z,r}, {@code box:x0,y0,z0,x1,y1,z1}, or {@code line:} and {@code triangle:} with their points and, if
     * wanted, a radius.
     *
     * @throws IllegalArgumentException if the text has another form
     */
    static SizeSource parse(String text) {
        String problem = "'" + text + "' is no source of sizes; write point:x,y,z=H, sphere:x,y,z,r=H, "
                + "box:x0,y0,z0,x1,y1,z1=H, or line: or triangle: with their points and a radius";
        String[] parts = text.split("[:=]", -1);
        Require.that(parts.length == 3, problem);
        double[] n;
        double size;
        try {
            n = Arrays.stream(parts[1].split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            size = Double.parseDouble(parts[2]);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(problem, e);
        }
        double radius = n.length % 3 == 1 ? n[n.length - 1] : 0;
        return switch (parts[0].strip().toLowerCase(Locale.ROOT) + n.length) {
            case "point3", "sphere4" -> new Sphere(Vec3.at(n, 0), radius, size);
            case "line6", "line7" -> new Line(Vec3.at(n, 0), Vec3.at(n, 3), radius, size);
            case "triangle9", "triangle10" -> new Triangle(Vec3.at(n, 0), Vec3.at(n, 3), Vec3.at(n, 6), radius, size);
            case "box6" ->
                new Block(new Box(Vec3.at(n, 0), Vec3.at(n, 0)).union(new Box(Vec3.at(n, 3), Vec3.at(n, 3))), size);
            default -> throw new IllegalArgumentException(problem);
        };
    }

    private static void check(double size, double radius, Vec3... points) {
        Require.positive("the size of a source", size);
        Require.that(
                radius >= 0
                        && Double.isFinite(radius
                                + Stream.of(points).mapToDouble(Vec3::length).sum()),
                "a source needs finite points and a radius of 0 or more");
    }

    private static String text(Vec3... points) {
        return Stream.of(points).map(p -> p.x() + "," + p.y() + "," + p.z()).collect(Collectors.joining(","));
    }

    /** A ball or, with a radius of 0, a point. */
    record Sphere(Vec3 centre, double radius, double size) implements SizeSource {
        /** Refuses values that make no sense. */
        public Sphere {
            check(size, radius, centre);
        }

        @Override
        public double distance(Vec3 point) {
            return Math.max(0, point.distance(centre) - radius);
        }

        @Override
        public double volume() {
            return 4 * Math.PI / 3 * Math.pow(radius, 3);
        }

        @Override
        public String toString() {
            return "sphere:" + text(centre) + "," + radius + "=" + size;
        }
    }

    /** All within a radius of a segment. */
    record Line(Vec3 from, Vec3 to, double radius, double size) implements SizeSource {
        /** Refuses values that make no sense. */
        public Line {
            check(size, radius, from, to);
        }

        @Override
        public double distance(Vec3 point) {
            return Math.max(0, Nearest.toSegment(point, from, to) - radius);
        }

        @Override
        public double volume() {
            return Math.PI * radius * radius * (from.distance(to) + 4 * radius / 3);
        }

        @Override
        public String toString() {
            return "line:" + text(from, to) + "," + radius + "=" + size;
        }
    }

    /** All within a radius of a triangle. */
    record Triangle(Vec3 a, Vec3 b, Vec3 c, double radius, double size) implements SizeSource {
        /** Refuses values that make no sense. */
        public Triangle {
            check(size, radius, a, b, c);
        }

        @Override
        public double distance(Vec3 point) {
            return Math.max(0, Nearest.toTriangle(point, a, b, c) - radius);
        }

        @Override
        public double volume() {
            double halfPerimeter = (a.distance(b) + b.distance(c) + c.distance(a)) / 2;
            return b.minus(a).cross(c.minus(a)).length() * radius
                    + Math.PI * radius * radius * (halfPerimeter + 4 * radius / 3);
        }

        @Override
        public String toString() {
            return "triangle:" + text(a, b, c) + "," + radius + "=" + size;
        }
    }

    /** A box. */
    record Block(Box box, double size) implements SizeSource {
        /** Refuses values that make no sense. */
        public Block {
            check(size, 0, box.min(), box.max());
            Require.that(
                    IntStream.range(0, 3)
                            .allMatch(axis -> box.min().get(axis) <= box.max().get(axis)),
                    "the box of a source must run from its least corner to its greatest");
        }

        @Override
        public double distance(Vec3 point) {
            Box grown = box.union(new Box(point, point));
            return grown.max()
                    .minus(box.max())
                    .plus(box.min().minus(grown.min()))
                    .length();
        }

        @Override
        public double volume() {
            Vec3 sides = box.max().minus(box.min());
            return sides.x() * sides.y() * sides.z();
        }

        @Override
        public String toString() {
            return "box:" + text(box.min(), box.max()) + "=" + size;
        }
    }
}

package org.nacre.mesher.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;

/** Cuts a polygon into triangles by clipping ears, so that one that is not convex keeps its outline. */
public final class Ears {
    private Ears() {}

    /** Each triangle's corners. A convex polygon gives the fan round its first corner. */
    public static List<List<Vec3>> of(List<Vec3> polygon) {
        List<Vec3> rest = new ArrayList<>(polygon);
        Vec3 normal = twiceArea(polygon);
        List<List<Vec3>> triangles = new ArrayList<>();
        while (rest.size() >= 3) {
            int size = rest.size();
            // A polygon that crosses itself may have no ear.
            int first = size == 3
                    ? 0
                    : IntStream.range(0, size)
                            .filter(i -> isEar(triangle(rest, i), rest, normal))
                            .findFirst()
                            .orElse(0);
            triangles.add(triangle(rest, first));
            rest.remove((first + 1) % size);
        }
        return triangles;
    }

    /** The vector along a polygon's normal whose length is twice its area. */
    public static Vec3 twiceArea(List<Vec3> polygon) {
        Vec3 sum = Vec3.ZERO;
        for (int i = 2; i < polygon.size(); i++) {
            sum = sum.plus(turn(polygon.get(0), polygon.get(i - 1), polygon.get(i)));
        }
        return sum;
    }

    private static List<Vec3> triangle(List<Vec3> ring, int first) {
        return List.of(ring.get(first), ring.get((first + 1) % ring.size()), ring.get((first + 2) % ring.size()));
    }

    private static boolean isEar(List<Vec3> ear, List<Vec3> ring, Vec3 normal) {
        return turn(ear.get(0), ear.get(1), ear.get(2)).dot(normal) > 0
                && ring.stream().allMatch(point -> ear.contains(point) || isOutside(point, ear, normal));
    }

    private static boolean isOutside(Vec3 point, List<Vec3> ear, Vec3 normal) {
        return IntStream.range(0, 3)
                .anyMatch(i -> turn(ear.get(i), ear.get((i + 1) % 3), point).dot(normal) < 0);
    }

    private static Vec3 turn(Vec3 a, Vec3 b, Vec3 c) {
        return b.minus(a).cross(c.minus(a));
    }
}

package org.nacre.mesher.facets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Ears;

/** Joins each hole of a flat region to a loop round it by a slit, so that the region is some simple polygons. */
final class Holes {
    private Holes() {}

    private record Bridge(int polygon, int from, int to, double length) {}

    /** Takes loops that have the region on their left, as seen against a normal. */
    static List<List<Vec3>> bridged(List<List<Vec3>> loops, Vec3 normal) {
        List<List<Vec3>> polygons = new ArrayList<>();
        List<List<Vec3>> holes = new ArrayList<>();
        loops.forEach(loop -> (loops.size() > 1 && Ears.twiceArea(loop).dot(normal) < 0 ? holes : polygons)
                .add(new ArrayList<>(loop)));
        // A hole that others hide waits for them.
        for (int pass = holes.size(); pass > 0; pass--) {
            for (List<Vec3> hole : List.copyOf(holes)) {
                bridges(polygons, hole)
                        .sorted(Comparator.comparingDouble(Bridge::length))
                        .filter(bridge -> isOpen(
                                        polygons.get(bridge.polygon()), bridge.from(), hole.get(bridge.to()), normal)
                                && Stream.concat(polygons.stream(), holes.stream())
                                        .noneMatch(loop -> cuts(
                                                loop,
                                                polygons.get(bridge.polygon()).get(bridge.from()),
                                                hole.get(bridge.to()),
                                                normal)))
                        .findFirst()
                        .ifPresent(bridge -> {
                            List<Vec3> polygon = polygons.get(bridge.polygon());
                            holes.remove(hole);
                            Collections.rotate(hole, -bridge.to());
                            hole.addAll(List.of(hole.get(0), polygon.get(bridge.from())));
                            polygon.addAll(bridge.from() + 1, hole);
                        });
            }
        }
        return polygons;
    }

    private static Stream<Bridge> bridges(List<List<Vec3>> polygons, List<Vec3> hole) {
        Stream.Builder<Bridge> bridges = Stream.builder();
        for (int p = 0; p < polygons.size(); p++) {
            for (int from = 0; from < polygons.get(p).size(); from++) {
                for (int to = 0; to < hole.size(); to++) {
                    bridges.add(
                            new Bridge(p, from, to, polygons.get(p).get(from).distance(hole.get(to))));
                }
            }
        }
        return bridges.build();
    }

    /** Whether the way from a corner to a point starts into the polygon. */
    private static boolean isOpen(List<Vec3> polygon, int corner, Vec3 target, Vec3 normal) {
        Vec3 before = polygon.get((corner + polygon.size() - 1) % polygon.size());
        Vec3 here = polygon.get(corner);
        Vec3 after = polygon.get((corner + 1) % polygon.size());
        boolean first = turn(before, here, target, normal) > 0;
        boolean second = turn(here, after, target, normal) > 0;
        return turn(before, here, after, normal) > 0 ? first && second : first || second;
    }

    private static boolean cuts(List<Vec3> loop, Vec3 from, Vec3 to, Vec3 normal) {
        return IntStream.range(0, loop.size()).anyMatch(i -> {
            Vec3 a = loop.get(i);
            Vec3 b = loop.get((i + 1) % loop.size());
            return turn(from, to, a, normal) * turn(from, to, b, normal) < 0
                    && turn(a, b, from, normal) * turn(a, b, to, normal) < 0;
        });
    }

    private static double turn(Vec3 a, Vec3 b, Vec3 c, Vec3 normal) {
        return Math.signum(b.minus(a).cross(c.minus(a)).dot(normal));
    }
}

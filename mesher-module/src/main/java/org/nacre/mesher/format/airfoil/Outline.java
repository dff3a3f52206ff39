package org.nacre.mesher.format.airfoil;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.TextInput;

/** Puts an airfoil's points in Selig's order: from the trailing edge over the top to the nose, and back below. */
final class Outline {
    /** The share of the chord within which a point counts as being at the nose or the tail. */
    private static final double NEAR = 0.1;

    private Outline() {}

    static List<Vec3> of(List<Vec3> listed, TextInput text) throws IOException {
        if (listed.size() < 3) {
            throw text.error("an airfoil needs three points or more, and this one has " + listed.size());
        }
        List<Vec3> points = joined(listed, text);
        double area = 0;
        for (int i = 2; i < points.size(); i++) {
            area += points.get(i - 1)
                    .minus(points.get(0))
                    .cross(points.get(i).minus(points.get(0)))
                    .z();
        }
        if (area == 0) {
            throw text.error("the points that end here enclose no area");
        }
        if (area < 0) {
            Collections.reverse(points);
        }
        return fromTail(points);
    }

    /** Lednicer's order has the counts of two sides, which may be missing, then each side from the nose to the tail. */
    private static List<Vec3> joined(List<Vec3> listed, TextInput text) throws IOException {
        Vec3 first = listed.get(0);
        List<Vec3> rest = listed.subList(1, listed.size());
        boolean whole = first.x() >= 2 && first.y() >= 2 && first.x() % 1 == 0 && first.y() % 1 == 0;
        if (whole && first.x() + first.y() == rest.size()) {
            return join(rest, (int) first.x());
        }
        double restChord = chord(rest);
        if (whole && rest.stream().allMatch(point -> point.distance(first) > restChord)) {
            throw text.error("the first line counts " + (long) (first.x() + first.y()) + " points, but there are "
                    + rest.size());
        }
        double chord = chord(listed);
        for (int i = 2; i < listed.size() - 1; i++) {
            boolean jumpsBack = Math.abs(listed.get(i).x() - listed.get(i - 1).x()) > (1 - NEAR) * chord
                    && listed.get(i).distance(first) < NEAR * chord;
            if (jumpsBack && listed.get(listed.size() - 1).distance(listed.get(i - 1)) < NEAR * chord) {
                return join(listed, i);
            }
        }
        return withoutRepeats(listed);
    }

    private static List<Vec3> join(List<Vec3> sides, int second) {
        List<Vec3> points = new ArrayList<>(sides);
        Collections.reverse(points.subList(0, second));
        return withoutRepeats(points);
    }

    private static List<Vec3> withoutRepeats(List<Vec3> points) {
        return IntStream.range(0, points.size())
                .filter(i -> i == 0 || points.get(i).distance(points.get(i - 1)) > 0)
                .mapToObj(points::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** A loop that starts elsewhere is turned. A sharp trailing edge is then its first and last point. */
    private static List<Vec3> fromTail(List<Vec3> points) {
        double tail = points.stream().mapToDouble(Vec3::x).max().orElseThrow();
        if (tail - points.get(0).x() < NEAR * chord(points)) {
            return points;
        }
        if (points.get(0).distance(points.get(points.size() - 1)) == 0) {
            points.remove(points.size() - 1);
        }
        int[] rear = IntStream.range(0, points.size())
                .filter(i -> points.get(i).x() == tail)
                .toArray();
        Collections.rotate(points, -rear[rear.length - 1]);
        if (rear.length == 1) {
            points.add(points.get(0));
        }
        return points;
    }

    private static double chord(List<Vec3> points) {
        var range = points.stream().mapToDouble(Vec3::x).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}

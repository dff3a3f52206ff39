package org.nacre.mesher.march;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Block;

/** Makes the surface from which a grid round a curve in the plane z = 0 is marched: a strip one cell wide. */
public final class Airfoil {
    /** Cells along a wake grow by about this factor. */
    private static final double WAKE_GROWTH = 1.15;
    /** The most cells across a blunt trailing edge. */
    private static final int MOST_BASE_CELLS = 32;

    private Airfoil() {}

    /** The closed curve of an O-grid, from an outline that starts and ends at the trailing edge. */
    public static List<Vec3> closed(List<Vec3> outline) {
        List<Vec3> curve = new ArrayList<>(outline);
        if (isSharp(outline)) {
            curve.set(curve.size() - 1, curve.get(0));
        } else {
            curve.addAll(base(outline, outline.get(outline.size() - 1), outline.get(0)));
        }
        return curve;
    }

    /** The curve of a C-grid: in along a wake cut of some length in the direction of x, round the outline, and out. */
    public static List<Vec3> withWake(List<Vec3> outline, double length) {
        Vec3 upper = outline.get(0);
        Vec3 lower = outline.get(outline.size() - 1);
        Vec3 tail = upper.plus(lower).times(0.5);
        List<Vec3> wake = new ArrayList<>();
        double first = Math.min(
                length / 2,
                isSharp(outline)
                        ? endSpacing(outline)
                        : tail.distance(base(outline, tail, upper).get(0)));
        int count =
                (int) Math.ceil(StrictMath.log(1 + length / first * (WAKE_GROWTH - 1)) / StrictMath.log(WAKE_GROWTH));
        for (int i = 0; i <= count; i++) {
            wake.add(tail.plus(new Vec3(
                    length * (StrictMath.pow(WAKE_GROWTH, i) - 1) / (StrictMath.pow(WAKE_GROWTH, count) - 1), 0, 0)));
        }
        List<Vec3> curve = new ArrayList<>(wake);
        Collections.reverse(curve);
        if (!isSharp(outline)) {
            curve.addAll(base(outline, tail, upper));
        }
        curve.addAll(outline.subList(1, outline.size() - 1));
        if (!isSharp(outline)) {
            curve.add(lower);
            curve.addAll(base(outline, lower, tail));
            wake.remove(0);
        }
        curve.addAll(wake);
        return curve;
    }

    /** The strip from z = 0 to a span. If the curve runs anticlockwise, i × j points out of it. */
    public static Block strip(String name, List<Vec3> curve, double span) {
        double[] points = new double[6 * curve.size()];
        for (int at = 0; at < 2 * curve.size(); at++) {
            curve.get(at % curve.size())
                    .plus(new Vec3(0, 0, at < curve.size() ? 0 : span))
                    .store(points, 3 * at);
        }
        return new Block(name, curve.size(), 2, 1, points);
    }

    private static boolean isSharp(List<Vec3> outline) {
        return outline.get(0).distance(outline.get(outline.size() - 1)) < 1e-3 * endSpacing(outline);
    }

    private static double endSpacing(List<Vec3> outline) {
        int last = outline.size() - 1;
        return (outline.get(0).distance(outline.get(1)) + outline.get(last).distance(outline.get(last - 1))) / 2;
    }

    /** The points across a part of a blunt trailing edge, without the first. */
    private static List<Vec3> base(List<Vec3> outline, Vec3 from, Vec3 to) {
        int count = (int) Math.min(MOST_BASE_CELLS, Math.ceil(from.distance(to) / endSpacing(outline)));
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> i == count ? to : from.plus((double) i / count, to.minus(from)))
                .toList();
    }
}

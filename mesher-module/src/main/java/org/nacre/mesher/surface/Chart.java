package org.nacre.mesher.surface;

import java.util.Arrays;
import java.util.List;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.UvBox;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Subdivision;

/**
 * Flat coordinates (x, y) for a face, in which lengths are roughly true and a pole is a single point.
 *
 * <p>EQSM works in (u, v) itself. Here each parameter is first replaced by mean arc length, which undoes uneven
 * parameterisation. Then, if a side of the (u, v) box is a pole, each line parallel to it is shrunk to its true length,
 * as in a sinusoidal map of the globe. No later step needs to know about poles.
 *
 * <pre>
 *     +----- pole -----+              ^
 *     |                |            /   \
 *    seam            seam   ==>   seam  seam
 *     |                |          /       \
 *     +----------------+         +---------+
 * </pre>
 */
final class Chart {
    private static final int STEPS = 32;
    private static final int PROBES = 5;

    private final Surface surface;

    /** Whether p is v and q is u. Poles lie where q is constant. */
    private final boolean swapped;

    private final double[] ps;
    private final double[] qs;
    private final double[] xs;
    private final double[] ys;
    private final double[] widths;
    private final double[] values = new double[18];

    /** A point of the face with the derivatives of its position by x and y. */
    record Site(double x, double y, Vec3 point, Vec3 dx, Vec3 dy) {
        /** The change in x that best makes a small move in space. */
        double stepX(Vec3 move) {
            return dual(dx, dy, move);
        }

        /** The change in y that best makes a small move in space. */
        double stepY(Vec3 move) {
            return dual(dy, dx, move);
        }

        private static double dual(Vec3 a, Vec3 b, Vec3 move) {
            Vec3 normal = a.cross(b);
            double step = move.cross(b).dot(normal) / normal.dot(normal);
            return Double.isFinite(step) ? step : 0;
        }
    }

    /** Takes the two ends, in (u, v), of each degenerate edge. */
    Chart(Surface surface, UvBox box, List<List<Vec3>> poles) {
        this.surface = surface;
        double[] us = Subdivision.of(box.uMin(), box.uMax(), surface.uBreaks(box.uMin(), box.uMax()), STEPS);
        double[] vs = Subdivision.of(box.vMin(), box.vMax(), surface.vBreaks(box.vMin(), box.vMax()), STEPS);
        swapped = !hasPole(poles, 1, vs, 0)
                && !hasPole(poles, 1, vs, vs.length - 1)
                && (hasPole(poles, 0, us, 0) || hasPole(poles, 0, us, us.length - 1));
        ps = swapped ? vs : us;
        qs = swapped ? us : vs;
        xs = arcLengths(ps, qs, true);
        ys = arcLengths(qs, ps, false);
        double middle = xs[xs.length - 1] / 2;
        Arrays.setAll(xs, i -> xs[i] - middle);
        int axis = swapped ? 0 : 1;
        widths = widths(hasPole(poles, axis, qs, 0), hasPole(poles, axis, qs, qs.length - 1));
    }

    /** The chart's point, with z = 0, for a point in (u, v). The map keeps orientation. */
    Vec3 fromUv(double u, double v) {
        double p = swapped ? v : u;
        double q = swapped ? u : v;
        int i = interval(ps, p);
        int j = interval(qs, q);
        double x = map(ps, xs, i, p) * Math.max(0, map(qs, widths, j, q));
        return new Vec3(swapped ? -x : x, map(qs, ys, j, q), 0);
    }

    /** The surface at a point of the chart. Not for several threads at once. */
    Site at(double x, double y) {
        return at(x, y, 1);
    }

    /** The derivatives by u and v there, up to the second. */
    double[] derivatives(double x, double y) {
        at(x, y, 2);
        return values.clone();
    }

    private Site at(double x, double y, int order) {
        double margin = 1e-9 * ys[ys.length - 1];
        double inner = clamp(y, margin, ys[ys.length - 1] - margin);
        int j = interval(ys, inner);
        double width = map(ys, widths, j, inner);
        double sign = swapped ? -1 : 1;
        double unshrunk = clamp(sign * x / width, xs[0], xs[xs.length - 1]);
        int i = interval(xs, unshrunk);
        double p = map(xs, ps, i, unshrunk);
        double q = map(ys, qs, j, inner);
        surface.evaluate(swapped ? q : p, swapped ? p : q, order, values);
        Vec3 along = Vec3.at(values, swapped ? 6 : 3).times(slope(xs, ps, i) / width);
        Vec3 across = Vec3.at(values, swapped ? 3 : 6).times(slope(ys, qs, j));
        return new Site(
                x, y, Vec3.at(values, 0), along.times(sign), across.plus(-unshrunk * slope(ys, widths, j), along));
    }

    private static boolean hasPole(List<List<Vec3>> poles, int axis, double[] parameters, int end) {
        double tolerance = 1e-4 * (parameters[parameters.length - 1] - parameters[0]);
        return poles.stream()
                .anyMatch(ends -> ends.stream().allMatch(uv -> Math.abs(uv.get(axis) - parameters[end]) < tolerance));
    }

    private double[] arcLengths(double[] along, double[] other, boolean alongP) {
        double[] steps = new double[along.length];
        for (int probe = 0; probe < PROBES; probe++) {
            double fixed = other[0] + (other[other.length - 1] - other[0]) * (probe + 0.5) / PROBES;
            Vec3 last = alongP ? point(along[0], fixed) : point(fixed, along[0]);
            for (int i = 1; i < along.length; i++) {
                Vec3 next = alongP ? point(along[i], fixed) : point(fixed, along[i]);
                steps[i] += next.distance(last) / PROBES;
                last = next;
            }
        }
        double least = 1e-9 * Arrays.stream(steps).sum() + Double.MIN_NORMAL;
        for (int i = 1; i < steps.length; i++) {
            steps[i] = steps[i - 1] + Math.max(steps[i], least);
        }
        return steps;
    }

    private double[] widths(boolean poleAtStart, boolean poleAtEnd) {
        double[] result = new double[qs.length];
        Arrays.fill(result, 1);
        if (poleAtStart || poleAtEnd) {
            int stride = Math.max(1, ps.length / STEPS);
            for (int j = 0; j < qs.length; j++) {
                double length = 0;
                for (int i = 0; i < ps.length - 1; i += stride) {
                    length += point(ps[i], qs[j]).distance(point(ps[Math.min(i + stride, ps.length - 1)], qs[j]));
                }
                result[j] = Math.max(1e-9, length / (xs[xs.length - 1] - xs[0]));
            }
            result[0] = poleAtStart ? 0 : result[0];
            result[qs.length - 1] = poleAtEnd ? 0 : result[qs.length - 1];
        }
        return result;
    }

    private Vec3 point(double p, double q) {
        return swapped ? surface.point(q, p) : surface.point(p, q);
    }

    private static int interval(double[] table, double value) {
        int low = 0;
        int high = table.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (table[middle] <= value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double map(double[] from, double[] to, int interval, double value) {
        return to[interval] + (value - from[interval]) * slope(from, to, interval);
    }

    private static double slope(double[] from, double[] to, int interval) {
        return (to[interval + 1] - to[interval]) / (from[interval + 1] - from[interval]);
    }

    private static double clamp(double value, double min, double max) {
        return value < min ? min : value > max ? max : value;
    }
}

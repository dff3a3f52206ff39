package org.nacre.cad.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the parameters of the point of a curve or a surface that is nearest to a given point. */
public final class Projection {
    /** The least number of steps in which a global search samples a parameter. */
    private static final int STEPS = 24;

    /** The number of valleys among the samples that a global search descends. */
    private static final int VALLEYS = 12;

    private Projection() {}

    /** The nearest point within a box of parameters. It samples the whole box, so prefer a start where one is known. */
    public static Uv onSurface(Surface surface, UvBox box, Vec3 point) {
        double[] us = samples(box.uMin(), box.uMax(), surface.uBreaks(box.uMin(), box.uMax()));
        double[] vs = samples(box.vMin(), box.vMax(), surface.vBreaks(box.vMin(), box.vMax()));
        double[][] distances = new double[us.length][vs.length];
        double[] out = new double[18];
        for (int i = 0; i < us.length; i++) {
            for (int j = 0; j < vs.length; j++) {
                surface.evaluate(us[i], vs[j], 0, out);
                distances[i][j] = Vec3.at(out, 0).distance(point);
            }
        }
        record Sample(Uv uv, double distance) {}
        List<Sample> valleys = new ArrayList<>();
        for (int i = 0; i < us.length; i++) {
            for (int j = 0; j < vs.length; j++) {
                if (isValley(distances, i, j)) {
                    valleys.add(new Sample(new Uv(us[i], vs[j]), distances[i][j]));
                }
            }
        }
        return valleys.stream()
                .sorted(Comparator.comparingDouble(Sample::distance))
                .limit(VALLEYS)
                .map(valley -> onSurface(surface, box, point, valley.uv()))
                .min(Comparator.comparingDouble(
                        uv -> surface.point(uv.u(), uv.v()).distance(point)))
                .orElseThrow();
    }

    /**
     * The nearest point that is reached by going downhill from a start, without leaving the box. It may lie on a side
     * of the box; the search does not cross a seam.
     */
    public static Uv onSurface(Surface surface, UvBox box, Vec3 point, Uv start) {
        return new Descent(surface, box, point).from(start);
    }

    /** The parameter, from {@code first} to {@code last}, of the nearest point. */
    public static double onCurve(Curve curve, double first, double last, Vec3 point) {
        return onSurface(new CurveAsSurface(curve), new UvBox(first, last, 0, 0), point)
                .u();
    }

    /** Parameters that include both ends and every knot, and resolve each span. */
    private static double[] samples(double from, double to, double[] breaks) {
        if (!(from < to)) {
            return new double[] {from};
        }
        int leastPerSpan = breaks.length < STEPS ? 4 : 2;
        return IntStream.rangeClosed(0, breaks.length + 1)
                .boxed()
                .flatMapToDouble(span -> {
                    double start = span == 0 ? from : span > breaks.length ? to : breaks[span - 1];
                    double width = (span < breaks.length ? breaks[span] : to) - start;
                    int steps = width == 0 ? 1 : Math.max(leastPerSpan, (int) Math.ceil(STEPS * width / (to - from)));
                    return IntStream.range(0, steps).mapToDouble(i -> start + width * i / steps);
                })
                .toArray();
    }

    /** Whether no neighbour is lower. Of equal neighbours, as along a pole, only the first counts. */
    private static boolean isValley(double[][] heights, int i, int j) {
        for (int a = Math.max(0, i - 1); a <= Math.min(heights.length - 1, i + 1); a++) {
            for (int b = Math.max(0, j - 1); b <= Math.min(heights[a].length - 1, j + 1); b++) {
                boolean earlier = a < i || (a == i && b < j);
                if (heights[a][b] < heights[i][j] || (earlier && heights[a][b] == heights[i][j])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A curve as a surface that does not depend on v, so that one search serves both. */
    private record CurveAsSurface(Curve curve) implements Surface {
        @Override
        public String type() {
            return "extruded";
        }

        @Override
        public void evaluate(double u, double v, int order, double[] out) {
            curve.evaluate(u, order, out);
            Vec3.at(out, 6).store(out, 9);
            Vec3.ZERO.store(out, 6);
            Vec3.ZERO.store(out, 12);
            Vec3.ZERO.store(out, 15);
        }

        @Override
        public double[] uBreaks(double from, double to) {
            return curve.breaks(from, to);
        }
    }
}

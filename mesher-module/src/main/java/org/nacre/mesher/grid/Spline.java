package org.nacre.mesher.grid;

import java.util.Arrays;
import java.util.List;
import org.nacre.cad.geometry.Vec3;

/**
 * A curve through some points, with the length of their polygon as its parameter: cubics whose tangents are those of
 * the parabolas through three points. Where the polygon turns sharply, the curve keeps the corner.
 */
public final class Spline {
    private static final double CORNER = Math.toRadians(70);

    private final List<Vec3> points;
    private final double[] knots;

    /** Takes two points or more, of which no two in a row are the same. */
    public Spline(List<Vec3> points) {
        this.points = List.copyOf(points);
        knots = new double[points.size()];
        for (int i = 1; i < knots.length; i++) {
            knots[i] = knots[i - 1] + points.get(i).distance(points.get(i - 1));
        }
    }

    /** Some points from the first to the last. */
    public List<Vec3> spread(int count, Clustering clustering) {
        Ruler ruler = new Ruler(this::point, knots, 5 * count);
        return Arrays.stream(ruler.spread(count, clustering))
                .mapToObj(share -> point(ruler.parameter(share)))
                .toList();
    }

    private Vec3 point(double at) {
        int found = Arrays.binarySearch(knots, at);
        if (found >= 0) {
            return points.get(found);
        }
        int i = Math.max(0, Math.min(knots.length - 2, -found - 2));
        double span = knots[i + 1] - knots[i];
        double s = (at - knots[i]) / span;
        return points.get(i)
                .plus(Transfinite.ease(s), points.get(i + 1).minus(points.get(i)))
                .plus(span * s * (1 - s) * (1 - s), tangent(i, i - 1))
                .plus(-span * s * s * (1 - s), tangent(i, i + 1));
    }

    /** The tangent of a segment at the end where it meets another. */
    private Vec3 tangent(int segment, int other) {
        Vec3 own = points.get(segment + 1).minus(points.get(segment));
        Vec3 next = other < 0 || other > knots.length - 2
                ? own
                : points.get(other + 1).minus(points.get(other));
        return own.angle(next) > CORNER
                ? own.unit()
                : own.unit()
                        .times(next.length())
                        .plus(own.length(), next.unit())
                        .times(1 / (own.length() + next.length()));
    }
}

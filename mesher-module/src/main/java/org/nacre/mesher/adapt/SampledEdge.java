package org.nacre.mesher.adapt;

import java.util.Arrays;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Nearest;
import org.nacre.mesher.numerics.Subdivision;

/** A CAD edge that finds its point nearest to any other, many times over, by starting from a polygon. */
final class SampledEdge {
    private static final int STEPS = 96;
    private static final int MOST_ITERATIONS = 20;

    /** The parameters of the polygon's corners. */
    final double[] parameters;

    private final CadEdge edge;
    private final Vec3[] corners;

    SampledEdge(CadEdge edge) {
        this.edge = edge;
        parameters = Subdivision.of(edge.first(), edge.last(), edge.curve().breaks(edge.first(), edge.last()), STEPS);
        corners = Arrays.stream(parameters).mapToObj(edge.curve()::point).toArray(Vec3[]::new);
    }

    /** The nearest point. */
    Vec3 nearest(Vec3 point) {
        return edge.curve().point(parameter(point));
    }

    /** Its parameter. Newton's method is held to the nearest side of the polygon and the two beside it. */
    double parameter(Vec3 point) {
        int side = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 1 < corners.length; i++) {
            double distance = Nearest.toSegment(point, corners[i], corners[i + 1]);
            side = distance < least ? i : side;
            least = Math.min(least, distance);
        }
        double low = parameters[Math.max(0, side - 1)];
        double high = parameters[Math.min(corners.length - 1, side + 2)];
        double t = parameters[side]
                + (parameters[side + 1] - parameters[side])
                        * Nearest.onSegment(point, corners[side], corners[side + 1]);
        double[] out = new double[9];
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            edge.curve().evaluate(t, 2, out);
            Vec3 miss = point.minus(Vec3.at(out, 0));
            double speed = Vec3.at(out, 3).dot(Vec3.at(out, 3));
            double step =
                    speed > 0 ? miss.dot(Vec3.at(out, 3)) / Math.max(speed / 2, speed - miss.dot(Vec3.at(out, 6))) : 0;
            double before = t;
            t = Math.max(low, Math.min(high, t + step));
            if (Math.abs(t - before) <= 1e-10 * (high - low)) {
                break;
            }
        }
        return t;
    }
}

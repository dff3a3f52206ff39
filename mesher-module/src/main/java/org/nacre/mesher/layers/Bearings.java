package org.nacre.mesher.layers;

import java.util.function.IntUnaryOperator;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/** For each vertex of one level, the direction in which it should march and the shape of the level round it. */
final class Bearings {
    private static final int WIDTH = 9;

    private final Wall wall;
    private final Rim rim;
    private final Workers workers;
    private final double[] values;

    /** Has no values until it has seen a level. */
    Bearings(Wall wall, Rim rim, Workers workers) {
        this.wall = wall;
        this.rim = rim;
        this.workers = workers;
        values = new double[WIDTH * wall.vertexCount()];
    }

    /** Looks at all of a level. */
    Bearings of(double[] level) {
        return update(level, wall.vertexCount(), v -> v);
    }

    /** Looks again at some vertices. */
    Bearings update(double[] level, int count, IntUnaryOperator vertices) {
        workers.forRanges(count, (from, to) -> {
            Fan fan = new Fan(wall, rim);
            for (int i = from; i < to; i++) {
                int v = vertices.applyAsInt(i);
                store(fan.at(level, v), WIDTH * v);
            }
        });
        return this;
    }

    private void store(Fan fan, int at) {
        Vec3 direction = fan.direction();
        direction.store(values, at);
        values[at + 3] = fan.leastCosine(direction);
        values[at + 4] = 2 / (values[at + 3] + fan.greatestCosine(direction));
        values[at + 5] = fan.rise(direction);
        values[at + 6] = fan.shortestEdge();
        values[at + 7] = fan.meanEdge();
        values[at + 8] = fan.longestEdge();
    }

    /** The unit direction. */
    Vec3 direction(int v) {
        return Vec3.at(values, WIDTH * v);
    }

    /** The least cosine that the faces' normals make with the direction; not positive if one does not see it. */
    double visibility(int v) {
        return values[WIDTH * v + 3];
    }

    /** See {@link Fan#sharpness}. */
    double sharpness(int v) {
        return Fan.sharpness(visibility(v));
    }

    /** How long a step must be for a height of 1, on the mean of the steepest and the flattest face. */
    double stretch(int v) {
        return values[WIDTH * v + 4];
    }

    boolean isConvex(int v) {
        return values[WIDTH * v + 5] < 0;
    }

    double shortestEdge(int v) {
        return values[WIDTH * v + 6];
    }

    double meanEdge(int v) {
        return values[WIDTH * v + 7];
    }

    double longestEdge(int v) {
        return values[WIDTH * v + 8];
    }
}

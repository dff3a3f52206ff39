package org.nacre.mesher.layers;

import org.nacre.cad.geometry.Vec3;

/**
 * The layer that is being made. Its points are those of the same faces on three levels, of which only the top moves.
 */
final class Layer {
    final Wall wall;
    final Rim rim;

    /** Counted from 0 at the wall. */
    final int number;

    /** The level under the base, or the base itself on the wall. */
    final double[] below;

    final double[] base;
    final double[] top;
    private final Schedule schedule;

    Layer(Wall wall, Rim rim, int number, double[] below, double[] base, double[] top, Schedule schedule) {
        this.wall = wall;
        this.rim = rim;
        this.number = number;
        this.below = below;
        this.base = base;
        this.top = top;
        this.schedule = schedule;
    }

    /** Whether a vertex's column has this layer. */
    boolean rises(int v) {
        return number < count(v);
    }

    /** The number of layers in a vertex's column. */
    int count(int v) {
        return schedule.count(wall.column(v));
    }

    Vec3 step(int v) {
        return Vec3.at(top, 3 * v).minus(Vec3.at(base, 3 * v));
    }
}

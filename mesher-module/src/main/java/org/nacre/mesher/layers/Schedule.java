package org.nacre.mesher.layers;

import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;

/** What one march aims for in each column of the wall: how many layers, how high, and how they lean. */
final class Schedule {
    private final Spacing[] stacks;
    private final Lean lean;
    private final double[] feet;
    private final int[] counts;
    private final double[] caps;

    Schedule(Wall wall, Thickness thickness, Lean lean) {

        this.lean = lean;
        feet = wall.points();
        counts = thickness.counts();
        stacks = thickness.stacks(counts);
        caps = new double[counts.length];
        Arrays.fill(caps, Double.POSITIVE_INFINITY);
    }

    /** The number of layers in the column with the most. */
    int layerCount() {
        return Arrays.stream(counts).max().orElseThrow();
    }

    int count(int column) {
        return counts[column];
    }

    /** The height of a layer, whether the column has it or not. */
    double height(int column, int layer) {
        double height = stacks[column].heightOrLast(layer);
        return height < caps[column] ? height : caps[column];
    }

    /** Keeps the rest of a column's layers below a height. */
    void cap(int column, double height) {
        caps[column] = Math.min(caps[column], height);
    }

    Vec3 lean(int column) {
        return lean.at(column);
    }

    Vec3 foot(int column) {
        return Vec3.at(feet, 3 * column);
    }
}

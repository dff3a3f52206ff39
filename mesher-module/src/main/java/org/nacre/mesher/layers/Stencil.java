package org.nacre.mesher.layers;

import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;

/**
 * Derivatives at a vertex of any valence, in a logical plane of its own where its M neighbours lie evenly on the unit
 * circle (the paper's Eq. 6 to 10, after Knupp). One serves many vertices in turn, on one thread.
 *
 * <p>Valences 3 and 4 need diagonal vertices, which triangles lack; the middle of the far side stands in. The paper
 * does not treat the rim. There ξ runs along the rim, and nothing varies with η.
 */
final class Stencil {
    private static final int XI = 0;
    private static final int ETA = 3;
    private static final int XI_XI = 6;
    private static final int ETA_ETA = 9;
    private static final int XI_ETA = 12;

    private final Wall wall;
    private final double[] sums = new double[15];

    /** For each valence met so far, the cosine and the sine of each neighbour's angle. */
    private double[][] circles = new double[0][];

    Stencil(Wall wall) {
        this.wall = wall;
    }

    /** Turns to a vertex of a level. */
    Stencil at(double[] level, int v) {
        Arrays.fill(sums, 0);
        int valence = wall.valence(v);
        if (wall.isOnRim(v)) {
            Vec3 ahead = offset(level, v, wall.neighbour(v, 0));
            Vec3 behind = offset(level, v, wall.neighbour(v, valence - 1));
            ahead.minus(behind).times(0.5).store(sums, XI);
            ahead.plus(behind).store(sums, XI_XI);
        } else if (valence == 4) {
            for (int slot = 0; slot < 4; slot++) {
                Vec3 offset = offset(level, v, wall.neighbour(v, slot));
                add(slot % 2 == 0 ? XI : ETA, slot < 2 ? 0.5 : -0.5, offset);
                add(slot % 2 == 0 ? XI_XI : ETA_ETA, 1, offset);
                add(XI_ETA, slot % 2 == 0 ? 0.25 : -0.25, diagonal(level, v, slot));
            }
        } else {
            for (int slot = 0; slot < valence; slot++) {
                Vec3 offset = offset(level, v, wall.neighbour(v, slot));
                if (valence > 4) {
                    addOnCircle(valence, slot, offset);
                } else {
                    addOnCircle(2 * valence, 2 * slot, offset);
                    addOnCircle(2 * valence, 2 * slot + 1, diagonal(level, v, slot));
                }
            }
        }
        return this;
    }

    Vec3 xi() {
        return Vec3.at(sums, XI);
    }

    Vec3 eta() {
        return Vec3.at(sums, ETA);
    }

    Vec3 xiXi() {
        return Vec3.at(sums, XI_XI);
    }

    Vec3 etaEta() {
        return Vec3.at(sums, ETA_ETA);
    }

    Vec3 xiEta() {
        return Vec3.at(sums, XI_ETA);
    }

    /** The cosine and the sine, in turn, of the angles of {@code count} even points on a circle. */
    double[] circle(int count) {
        if (count >= circles.length) {
            circles = Arrays.copyOf(circles, count + 1);
        }
        if (circles[count] == null) {
            circles[count] = new double[2 * count];
            for (int m = 0; m < count; m++) {
                circles[count][2 * m] = StrictMath.cos(2 * Math.PI * m / count);
                circles[count][2 * m + 1] = StrictMath.sin(2 * Math.PI * m / count);
            }
        }
        return circles[count];
    }

    private void addOnCircle(int count, int m, Vec3 offset) {
        double[] circle = circle(count);
        double cos = circle[2 * m];
        double sin = circle[2 * m + 1];
        double weight = 2.0 / count;
        add(XI, weight * cos, offset);
        add(ETA, weight * sin, offset);
        add(XI_XI, weight * (4 * cos * cos - 1), offset);
        add(ETA_ETA, weight * (4 * sin * sin - 1), offset);
        add(XI_ETA, weight * 4 * cos * sin, offset);
    }

    private Vec3 diagonal(double[] level, int v, int slot) {
        int opposite = wall.diagonal(v, slot);
        int first = opposite == Wall.NONE ? wall.neighbour(v, slot) : opposite;
        int second = opposite == Wall.NONE ? wall.neighbour(v, slot + 1) : opposite;
        return offset(level, v, first).plus(offset(level, v, second)).times(0.5);
    }

    private void add(int derivative, double weight, Vec3 offset) {
        Vec3.at(sums, derivative).plus(weight, offset).store(sums, derivative);
    }

    private static Vec3 offset(double[] level, int from, int to) {
        return Vec3.at(level, 3 * to).minus(Vec3.at(level, 3 * from));
    }
}

package org.nacre.mesher.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/**
 * Transfinite interpolation in (u, v), the paper's section 9.2.2.
 *
 * <p>Departures: s and t are the borders' shares of arc length and not of the index, so that clustered borders do not
 * fold the grid; and the points are then slid along their lines to those shares, so that a surface's parameters, which
 * CAD systems space at will, hardly show.
 */
final class Transfinite {
    private static final int SLIDES = 4;

    private final FaceGrid grid;
    private final Workers workers;
    /** For each border, the share of its length at each point. */
    private final double[][] shares = new double[4][];

    Transfinite(FaceGrid grid, Workers workers) {
        this.grid = grid;
        this.workers = workers;
        for (int border = 0; border < 4; border++) {
            shares[border] = grid.shares(border);
        }
    }

    /** Eq. 9.5 and 9.6. */
    void linear() {
        int top = grid.ni * (grid.nj - 1);
        grid.moveInner(
                index -> {
                    int i = index % grid.ni;
                    double s = share(index, 0);
                    double t = share(index, 1);
                    Vec3 corners = between(
                            between(grid.uv(0), grid.uv(grid.ni - 1), s),
                            between(grid.uv(top), grid.uv(top + grid.ni - 1), s),
                            t);
                    return between(grid.uv(index - i), grid.uv(index - i + grid.ni - 1), s)
                            .plus(between(grid.uv(i), grid.uv(top + i), t))
                            .minus(corners);
                },
                workers);
        for (int round = 0; round < 2 * SLIDES; round++) {
            slide(round % 2);
        }
    }

    /**
     * Turns a linear grid into that of Eq. 9.7, by adding the difference of the normal derivatives. They are orthogonal
     * (Eq. 9.10) at the middle of a border and the linear grid's at its ends, which leaves no twist to choose.
     */
    void hermite() {
        Vec3[][] changes = new Vec3[4][];
        Arrays.setAll(
                changes,
                border -> IntStream.range(0, shares[border].length)
                        .mapToObj(along -> changeOfDerivative(border, along))
                        .toArray(Vec3[]::new));
        grid.moveInner(
                index -> {
                    Vec3 sum = grid.uv(index);
                    for (int border = 0; border < 4; border++) {
                        double depth = depth(index, border);
                        sum = sum.plus(
                                depth * (1 - depth) * (1 - depth),
                                changes[border][border < 2 ? index % grid.ni : index / grid.ni]);
                    }
                    return sum;
                },
                workers);
    }

    private Vec3 changeOfDerivative(int border, int along) {
        if (Math.min(grid.ni, grid.nj) < 3
                || along == 0
                || along == shares[border].length - 1
                || grid.frame.borders().get(border).isPoint()) {
            return Vec3.ZERO;
        }
        int at = grid.index(border, along, 0);
        int inner = grid.index(border, along, 1);
        Vec3 tangent = grid.tangent(border, along);
        double depth = depth(inner, border);
        double lean = grid.point(inner).minus(grid.point(at)).dot(tangent) / (depth * (1 - depth) * (1 - depth));
        return grid.toUv(at, tangent).times(-lean * ease(1 - Math.abs(2 * shares[border][along] - 1)));
    }

    /** The cubic that rises from 0 to 1 with no slope at either. */
    static double ease(double x) {
        return x >= 1 ? 1 : x * x * (3 - 2 * x);
    }

    private double depth(int index, int border) {
        double share = share(index, 1 - border / 2);
        return border % 2 == 0 ? share : 1 - share;
    }

    /** A point's s, for axis 0, or t: where the lines between the shares on opposite borders cross. */
    private double share(int index, int axis) {
        int own = axis == 0 ? index % grid.ni : index / grid.ni;
        int other = axis == 0 ? index / grid.ni : index % grid.ni;
        double low = shares[2 * axis][own];
        double rise = shares[2 * axis + 1][own] - low;
        double otherLow = shares[2 - 2 * axis][other];
        return (low + rise * otherLow) / (1 - rise * (shares[3 - 2 * axis][other] - otherLow));
    }

    private void slide(int axis) {
        int count = axis == 0 ? grid.ni : grid.nj;
        double[] indices = IntStream.range(0, count).asDoubleStream().toArray();
        double[][] lengths = new double[axis == 0 ? grid.nj : grid.ni][count];
        for (int line = 0; line < lengths.length; line++) {
            for (int at = 1; at < count; at++) {
                lengths[line][at] = lengths[line][at - 1]
                        + grid.point(grid.index(2 * axis, at, line))
                                .distance(grid.point(grid.index(2 * axis, at - 1, line)));
            }
        }
        grid.moveInner(
                index -> {
                    int line = axis == 0 ? index / grid.ni : index % grid.ni;
                    double at = Ruler.read(lengths[line], indices, share(index, axis) * lengths[line][count - 1]);
                    return grid.uv(axis, at, line);
                },
                workers);
    }

    private static Vec3 between(Vec3 from, Vec3 to, double share) {
        return from.plus(share, to.minus(from));
    }
}

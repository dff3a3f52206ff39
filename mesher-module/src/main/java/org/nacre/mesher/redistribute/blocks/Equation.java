package org.nacre.mesher.redistribute.blocks;

import java.util.Arrays;

/**
 * One piece's share of the equation for the shift: the new index of each given point, less its old one.
 *
 * <p>With Eiseman's control functions (Eq. 18) and the factor c of Eq. 19, the elliptic system (Eq. 16) says that the
 * new indices ξ satisfy div(W^-c grad ξ) = 0. The paper solves it with the coordinates as unknowns, and must carry W
 * along as they move. Solved for ξ on the given grid it is linear, has one answer, and needs W only where it is known.
 *
 * <p>Across its own direction a shift is tied to its neighbours by the square of the cell's aspect ratio, as g^ij does
 * in Eq. 16, so a column of thin cells moves as one. The algebraic way drops those ties except between thin cells,
 * which leaves the equidistribution of Eq. 2 along each grid line.
 */
final class Equation {
    /** The tie between thin cells is no stiffer than this, which is stiff enough and keeps the system solvable. */
    private static final double STIFFEST = 1e4;

    /** The algebraic way ties nothing up to this square of the aspect ratio. */
    private static final double LOOSE = 4;

    /** A slight pull towards no shift, without which a closed ring of cells could turn freely. */
    private static final double ANCHOR = 1e-7;

    private final Piece piece;
    private final int length;

    /** For each axis, then at 3 × point + component, the coefficient of the edge to the next point. */
    private final float[][] edges;

    /** The distance in such an array to the next point along each axis; beyond its end for an idle one. */
    private final int[] reach = new int[3];

    private final float[] anchors;

    /** The inverse pivots of the incomplete factorisation; 0 where a point is locked. */
    private final float[] pivots;

    /** Sets up the equation, and adds its right-hand side to an array. */
    Equation(Piece piece, double[] weights, Ghosts.Layer xyz, Freedom freedom, Terms terms, double[] right) {
        this.piece = piece;
        length = 3 * piece.count;
        edges = new float[3][length];
        anchors = new float[piece.count];
        pivots = new float[length];
        Arrays.setAll(reach, axis -> piece.size[axis] > 1 ? 3 * piece.step[axis] : length);
        double[] spacings = new double[length];
        double[] density = new double[piece.count];
        piece.forPoints((point, at) -> {
            density[point] = StrictMath.pow(weights[point], terms.strength());
            anchors[point] = (float) (ANCHOR * share(at, -1));
            for (int axis : piece.axes) {
                spacings[3 * point + axis] = xyz.spacing(piece, point, at, axis);
            }
        });
        piece.forPoints((point, at) -> {
            for (int axis : piece.axes) {
                if (at[axis] + 1 == piece.size[axis]) {
                    continue;
                }
                int next = point + piece.step[axis];
                double base = 2 * share(at, axis) / (density[point] + density[next]);
                double height = piece.point(point).distance(piece.point(next));
                for (int c : piece.axes) {
                    double aspect = (spacings[3 * point + c] + spacings[3 * next + c]) / (2 * height);
                    double factor = c == axis ? freedom.rigidity(piece, point, axis) : terms.tie(aspect);
                    edges[axis][3 * point + c] = (float) (base * factor);
                }
                right[3 * point + axis] += (float) base;
                right[3 * next + axis] -= (float) base;
            }
        });
    }

    /** What chooses among the equations. */
    record Terms(double strength, boolean algebraic) {
        double tie(double aspect) {
            double square = aspect > 0 ? Math.min(STIFFEST, aspect * aspect) : 0;
            return algebraic ? Math.max(0, square - LOOSE) : Math.max(1, square);
        }
    }

    /** This piece's share of the cells round an edge along an axis, or round a point. */
    private double share(int[] at, int along) {
        double share = 1;
        for (int axis : piece.axes) {
            share *= axis != along && (at[axis] == 0 || at[axis] == piece.size[axis] - 1) ? 0.5 : 1;
        }
        return share;
    }

    void diagonal(double[] out) {
        for (int i = 0; i < length; i++) {
            out[i] = anchors[i / 3];
            for (int axis = 0; axis < 3; axis++) {
                out[i] += (double) edges[axis][i] + (i >= reach[axis] ? edges[axis][i - reach[axis]] : 0);
            }
        }
    }

    /** Factorises without fill, given the diagonal of the whole grid. */
    void factorise(double[] diagonal, Freedom freedom) {
        for (int i = 0; i < length; i++) {
            double pivot = diagonal[i];
            for (int axis = 0; axis < 3; axis++) {
                int before = i - reach[axis];
                pivot -= before < 0 ? 0 : (double) edges[axis][before] * edges[axis][before] * pivots[before];
            }
            boolean locked = freedom.isLocked(piece, i / 3, i % 3);
            pivots[i] = locked ? 0 : (float) (1 / Math.max(pivot, 1e-6 * diagonal[i]));
        }
    }

    /** Multiplies by this piece's matrix, and returns the scalar product of the two vectors. */
    double multiply(double[] in, double[] out) {
        float[] x = edges[0];
        float[] y = edges[1];
        float[] z = edges[2];
        int dx = reach[0];
        int dy = reach[1];
        int dz = reach[2];
        double product = 0;
        for (int i = 0; i < length; i++) {
            double value = in[i];
            double sum = anchors[i / 3] * value;
            sum += i >= dx ? x[i - dx] * (value - in[i - dx]) : 0;
            sum += i >= dy ? y[i - dy] * (value - in[i - dy]) : 0;
            sum += i >= dz ? z[i - dz] * (value - in[i - dz]) : 0;
            sum += i + dx < length ? x[i] * (value - in[i + dx]) : 0;
            sum += i + dy < length ? y[i] * (value - in[i + dy]) : 0;
            sum += i + dz < length ? z[i] * (value - in[i + dz]) : 0;
            out[i] = sum;
            product += value * sum;
        }
        return product;
    }

    /** Solves with the factorisation, and returns the scalar product of the two vectors. */
    double precondition(double[] in, double[] out) {
        float[] x = edges[0];
        float[] y = edges[1];
        float[] z = edges[2];
        int dx = reach[0];
        int dy = reach[1];
        int dz = reach[2];
        for (int i = 0; i < length; i++) {
            double sum = in[i];
            sum += i >= dz ? z[i - dz] * out[i - dz] : 0;
            sum += i >= dy ? y[i - dy] * out[i - dy] : 0;
            sum += i >= dx ? x[i - dx] * out[i - dx] : 0;
            out[i] = pivots[i] * sum;
        }
        double product = 0;
        for (int i = length - 1; i >= 0; i--) {
            double sum = i + dz < length ? z[i] * out[i + dz] : 0;
            sum += i + dy < length ? y[i] * out[i + dy] : 0;
            sum += i + dx < length ? x[i] * out[i + dx] : 0;
            out[i] += pivots[i] * sum;
            product += in[i] * out[i];
        }
        return product;
    }
}

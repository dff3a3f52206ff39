package org.nacre.mesher.redistribute.blocks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;

/**
 * One piece's share of the equation for the shift: the new index of each given point, less its old one.
 *
 * <p>With Eiseman's control functions (Eq. 18) and the factor c of Eq. 19, the elliptic system (Eq. 16) says that the
 * new indices ξ satisfy div(W^-c grad ξ) = 0. The paper solves it with the coordinates as unknowns, and must carry W
 * along as they move. Solved for ξ on the given grid it is linear, has one answer, and needs W only where it is known.
 *
 * <p>Across its own direction a shift is tied to its neighbours by the square of the cell's aspect ratio, as g^ij does
 * in Eq. 16, so a column of thin cells moves as one. The algebraic way keeps those ties between thin cells only. That
 * leaves the equidistribution of Eq. 2 along each grid line, slightly smoothed across the lines.
 */
final class Equation {
    /** The tie between thin cells is no stiffer than this, which is stiff enough and keeps the system solvable. */
    private static final double STIFFEST = 1e4;

    /** The algebraic way ignores this much of the square of the aspect ratio. */
    private static final double LOOSE = 4;

    /** The tie that it leaves elsewhere, which smooths the spacing from line to line. */
    private static final double SMOOTHING = 0.1;

    /** A slight pull towards no shift, without which a closed ring of cells could turn freely. */
    private static final double ANCHOR = 2e-8;

    private final Piece piece;
    private final int length;

    /** For each axis, then at 3 × point + component, the coefficient of the edge to the next point. */
    private final float[][] edges;

    /** The distance in such an array to the next point along each axis, and the greatest of them. */
    private final int[] reach = new int[3];

    private final int margin;

    /** For each point, this piece's share of its pull. */
    private final float[] anchors;

    /** The inverse pivots of the incomplete factorisation; 0 where a point is locked. */
    private final float[] pivots;

    /** The points that have other copies, and the part that this one has in each. */
    private final IntArrayList shared = new IntArrayList();

    private final DoubleArrayList parts = new DoubleArrayList();

    /** Sets up the equation, and adds its right-hand side to an array. */
    Equation(Piece piece, double[] weights, Ghosts.Layer xyz, Freedom freedom, Terms terms, double[] right) {
        this.piece = piece;
        length = 3 * piece.count;
        edges = new float[3][length];

        anchors = new float[piece.count];
        pivots = new float[length];
        Arrays.setAll(reach, axis -> 3 * piece.step[axis]);
        margin = Arrays.stream(reach).max().orElseThrow();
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
            return algebraic ? Math.max(SMOOTHING, square - LOOSE) : Math.max(1, square);
        }
    }

    /** This piece's share of the cells round an edge along an axis or, for -1, round a point. */
    private double share(int[] at, int along) {
        double share = 1;
        for (int axis : piece.axes) {
            share *= axis != along && (at[axis] == 0 || at[axis] == piece.size[axis] - 1) ? 0.5 : 1;
        }
        return share;
    }

    /** For each point, this piece's share of the cells round it. */
    void shares(double[] out) {
        piece.forPoints((point, at) -> out[point] = share(at, -1));
    }

    /**
     * Factorises without fill, given the sums of the {@link #shares} of all copies. A point that is shared is also tied
     * to zero, as firmly as to the inside of the piece. That stands for the pieces beyond, and leaves a stiff line
     * along a face as free as it is.
     */
    void factorise(double[] allShares, Freedom freedom) {
        piece.forPoints((point, at) -> {
            double part = share(at, -1) / allShares[point];
            if (part < 1) {
                shared.add(point);
                parts.add(part);
            }
            for (int i = 3 * point; i < 3 * point + 3; i++) {
                double diagonal = anchors[point];
                double eliminated = 0;
                for (int axis : piece.axes) {
                    double back = at[axis] == 0 ? 0 : edges[axis][i - reach[axis]];
                    boolean isCut = part < 1
                            && (at[axis] == 0 || at[axis] == piece.size[axis] - 1)
                            && !freedom.isAtBoundary(piece, point, axis);
                    diagonal += (isCut ? 2 : 1) * (back + edges[axis][i]);
                    eliminated += at[axis] == 0 ? 0 : back * back * pivots[i - reach[axis]];
                }
                boolean locked = freedom.isLocked(piece, point, i % 3);
                pivots[i] = locked ? 0 : (float) (1 / Math.max(diagonal - eliminated, 1e-6 * diagonal));
            }
        });
    }

    boolean isFree(int unknown) {
        return pivots[unknown] != 0;
    }

    /** Hears that a coefficient ties one unknown to another or, for -1, to zero. */
    interface Term {
        void accept(int from, int to, double coefficient);
    }

    void forTerms(Term term) {
        for (int i = 0; i < length; i++) {
            term.accept(i, -1, anchors[i / 3]);
            for (int axis : piece.axes) {
                if (edges[axis][i] != 0) {
                    term.accept(i, i + reach[axis], edges[axis][i]);
                }
            }
        }
    }

    // Below, the margins of the arrays take the slow way, so that the loops over the rest need no test.

    /** Multiplies by this piece's matrix, and returns the scalar product of the two vectors. */
    double multiply(double[] in, double[] out) {
        float[] x = edges[0];
        float[] y = edges[1];
        float[] z = edges[2];
        int dx = reach[0];
        int dy = reach[1];
        int dz = reach[2];
        int end = length - margin;
        double product = 0;
        for (int i = margin; i < end; i++) {
            double value = in[i];
            double sum = (x[i - dx] * (value - in[i - dx]) + x[i] * (value - in[i + dx]))
                    + (y[i - dy] * (value - in[i - dy]) + y[i] * (value - in[i + dy]))
                    + (z[i - dz] * (value - in[i - dz]) + z[i] * (value - in[i + dz]));
            out[i] = sum;
            product += value * sum;
        }
        for (int i = 0; i < margin; i++) {
            product += multiplyRow(i, in, out) + multiplyRow(end + i, in, out);
        }
        for (int point = 0; point < anchors.length; point++) {
            Vec3 value = Vec3.at(in, 3 * point);
            Vec3.at(out, 3 * point).plus(anchors[point], value).store(out, 3 * point);
            product += anchors[point] * value.dot(value);
        }
        return product;
    }

    private double multiplyRow(int i, double[] in, double[] out) {
        out[i] = 0;
        for (int axis : piece.axes) {
            int before = i - reach[axis];
            out[i] += before < 0 ? 0 : edges[axis][before] * (in[i] - in[before]);
            out[i] += edges[axis][i] == 0 ? 0 : edges[axis][i] * (in[i] - in[i + reach[axis]]);
        }
        return in[i] * out[i];
    }

    /** Solves with the factorisation, and returns the scalar product of the two vectors. */
    double precondition(double[] in, double[] out) {
        System.arraycopy(in, 0, out, 0, length);
        weigh(out);
        forwards(out);
        backwards(out);
        weigh(out);
        double product = 0;
        for (int i = 0; i < length; i++) {
            product += in[i] * out[i];
        }
        return product;
    }

    private void weigh(double[] values) {
        for (int i = 0; i < shared.size(); i++) {
            Vec3.at(values, 3 * shared.getInt(i)).times(parts.getDouble(i)).store(values, 3 * shared.getInt(i));
        }
    }

    private void forwards(double[] out) {
        for (int i = 0; i < margin; i++) {
            double sum = out[i];
            for (int axis : piece.axes) {
                sum += i < reach[axis] ? 0 : edges[axis][i - reach[axis]] * out[i - reach[axis]];
            }
            out[i] = pivots[i] * sum;
        }
        float[] x = edges[0];
        float[] y = edges[1];
        float[] z = edges[2];
        int dx = reach[0];
        int dy = reach[1];
        int dz = reach[2];
        for (int i = margin; i < length; i++) {
            out[i] = pivots[i] * (out[i] + z[i - dz] * out[i - dz] + y[i - dy] * out[i - dy] + x[i - dx] * out[i - dx]);
        }
    }

    private void backwards(double[] out) {
        for (int i = length - 1; i >= length - margin; i--) {
            for (int axis : piece.axes) {
                out[i] += edges[axis][i] == 0 ? 0 : pivots[i] * (edges[axis][i] * out[i + reach[axis]]);
            }
        }
        float[] x = edges[0];
        float[] y = edges[1];
        float[] z = edges[2];
        int dx = reach[0];
        int dy = reach[1];
        int dz = reach[2];
        for (int i = length - margin - 1; i >= 0; i--) {
            out[i] += pivots[i] * (z[i] * out[i + dz] + y[i] * out[i + dy] + x[i] * out[i + dx]);
        }
    }
}

package org.nacre.mesher.redistribute.blocks;

import org.nacre.cad.geometry.Vec3;

/**
 * The NURBS through the points of the given grid (Eq. 7), with the indices as parameters. Its faces are the NURBS
 * surfaces on which boundary points slide (section 6).
 *
 * <p>It is cubic with unit weights, and kept in Hermite form. Its tangents come from a point's two neighbours, and not
 * from the tridiagonal system of Eq. 9, so it is the same however the grid is cut and does not ring beside a corner.
 * The edges of a cell are blended by the Boolean sum of Eq. 15.
 */
record Spline(Ghosts.Layer xyz, Freedom freedom) {
    /** Stores the position at some shares of the way through a cell. */
    void evaluate(Piece piece, int[] cell, double[] shares, double[] out, int offset) {
        int low = piece.number(cell);
        blend(piece, low, shares, piece.xyz, 3, out, offset);
        int[] at = new int[3];
        for (int axis : piece.axes) {
            double t = shares[axis];
            for (int bits = 0; bits < 8; bits++) {
                double weight = (bits >> axis & 1) == 0 ? t * (1 - t) : 0;
                for (int other = 0; other < 3; other++) {
                    at[other] = cell[other] + (bits >> other & 1);
                    weight *= other == axis ? 1 : (bits >> other & 1) == 0 ? 1 - shares[other] : shares[other];
                }
                if (weight != 0) {
                    Vec3.at(out, offset)
                            .plus(weight, bulge(piece, piece.corner(low, bits), at, axis, t))
                            .store(out, offset);
                }
            }
        }
    }

    /** Interpolates some values of the points linearly along each axis. Equal values come back to the bit. */
    static void blend(Piece piece, int cell, double[] shares, double[] values, int width, double[] out, int offset) {
        int dx = width * piece.step[0];
        int dy = width * piece.step[1];
        int dz = width * piece.step[2];
        for (int c = 0, i = width * cell; c < width; c++, i++) {
            double near = between(
                    between(values[i], values[i + dx], shares[0]),
                    between(values[i + dy], values[i + dy + dx], shares[0]),
                    shares[1]);
            double far = between(
                    between(values[i + dz], values[i + dz + dx], shares[0]),
                    between(values[i + dz + dy], values[i + dz + dy + dx], shares[0]),
                    shares[1]);
            out[offset + c] = between(near, far, shares[2]);
        }
    }

    private static double between(double from, double to, double share) {
        return share == 0 ? from : share == 1 ? to : from + share * (to - from);
    }

    /** How far the curve along an edge is from its chord, over t (1 - t). With a corner at one end it is a parabola. */
    private Vec3 bulge(Piece piece, int from, int[] at, int axis, double t) {
        int to = from + piece.step[axis];
        Vec3 chord = piece.point(to).minus(piece.point(from));
        boolean smoothStart = !freedom.isSharp(piece, from, axis);
        boolean smoothEnd = !freedom.isSharp(piece, to, axis);
        Vec3 start = excess(chord, xyz.edge(piece, from, at, axis, -1).times(smoothStart ? -1 : 0));
        at[axis]++;
        Vec3 end = excess(chord, xyz.edge(piece, to, at, axis, 1).times(smoothEnd ? 1 : 0));
        double share = smoothStart == smoothEnd ? t : smoothStart ? 0 : 1;
        return start.times(1 - share).plus(-share, end);
    }

    /**
     * The tangent between a chord and the one beside it, less the chord. Its direction is that of the circle through
     * the three points. Its length is the harmonic mean of theirs, so the curve never runs backwards.
     */
    private static Vec3 excess(Vec3 chord, Vec3 beside) {
        double own = chord.dot(chord);
        double other = beside.dot(beside);
        Vec3 direction = chord.times(other).plus(own, beside);
        double size = direction.length();
        double length = 2 * Math.sqrt(own * other) / (Math.sqrt(own) + Math.sqrt(other));
        return size > 0 ? direction.times(length / size).minus(chord) : Vec3.ZERO;
    }
}

package org.nacre.mesher.redistribute.blocks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.IndexBox;

/**
 * Seeks the place in the given grid that has a new point's indices, by Newton's method. It crosses from piece to piece,
 * and can be sent to another rank to go on there. Not for several threads at once.
 */
final class Walker {
    /** Where a walk stops. */
    enum End {
        FOUND,
        /** The shifts fold here. */
        LOST,
        /** It has entered a piece of another rank. */
        ABROAD
    }

    /** The numbers that {@link #pack} writes. */
    static final int LENGTH = 12;

    private static final double TOLERANCE = 1e-10;

    /** A place this close to a grid line is on it, so that what should not move does not. */
    private static final double SNAP = 1e-9;

    /** The place and the goal, in the indices of the piece that it is in. */
    final double[] position = new double[3];

    final double[] goal = new double[3];

    /** Its last place in the piece where it started. */
    final double[] lastAtHome = new double[3];

    final int[] cell = new int[3];
    final double[] shares = new double[3];

    /** The label of the new point. */
    double home;

    int piece;

    /** How the axes of its first piece lie in this one. It is not sent to other ranks. */
    Turn turn = Turn.NONE;

    private final Domain domain;
    private final List<double[]> shifts;
    private final int mostSteps;
    private final double[] miss = new double[3];
    private final double[] jacobian = new double[9];
    private final double[] step = new double[3];
    private boolean atHome;
    private double share;
    private int steps;
    private double lastMiss;
    private double stride;

    /** Takes the greatest shift of the grid too. */
    Walker(Domain domain, List<double[]> shifts, double farthest) {
        this.domain = domain;
        this.shifts = shifts;
        mostSteps = 100 + 6 * (int) farthest;
    }

    /** Starts from {@link #position} for a point that takes a share of the shifts. */
    void start(Piece from, int point, int[] at, double shareOfShifts) {
        home = Route.label(from.id, point);
        piece = from.id;
        Arrays.setAll(goal, axis -> at[axis]);
        share = shareOfShifts;
        steps = 0;
        lastMiss = Double.POSITIVE_INFINITY;
        stride = 1;
        atHome = true;
        turn = Turn.NONE;
    }

    void pack(DoubleArrayList out) {
        out.addElements(out.size(), new double[] {home, piece, share, steps, lastMiss, stride});
        out.addElements(out.size(), position);
        out.addElements(out.size(), goal);
    }

    void unpack(double[] in, int at) {
        home = in[at];
        piece = (int) in[at + 1];
        share = in[at + 2];
        steps = (int) in[at + 3];
        lastMiss = in[at + 4];
        stride = in[at + 5];
        System.arraycopy(in, at + 6, position, 0, 3);
        System.arraycopy(in, at + 9, goal, 0, 3);
        atHome = false;
    }

    End walk() {
        while (domain.owns(piece)) {
            Piece here = domain.piece(piece);
            if (atHome) {
                System.arraycopy(position, 0, lastAtHome, 0, 3);
            }
            findCell(here);
            double size = measure(here);
            if (size < TOLERANCE) {
                for (int axis : here.axes) {
                    double line = Math.rint(shares[axis]);
                    shares[axis] = Math.abs(shares[axis] - line) < SNAP ? line : shares[axis];
                }
                return End.FOUND;
            }
            if (++steps > mostSteps) {
                return End.LOST;
            }
            stride = size < lastMiss ? Math.min(1, 2 * stride) : stride / 2;
            lastMiss = size;
            aim();
            advance(here);
        }
        return End.ABROAD;
    }

    private void findCell(Piece here) {
        for (int axis = 0; axis < 3; axis++) {
            cell[axis] = Math.max(0, Math.min((int) position[axis], here.size[axis] - 2));
            shares[axis] = position[axis] - cell[axis];
        }
    }

    /** Finds how far the new indices at this place are from the goal, and their derivatives. */
    private double measure(Piece here) {
        double[] values = shifts.get(here.local);
        int low = here.number(cell);
        double u = shares[0];
        double v = shares[1];
        double w = shares[2];
        for (int c = 0; c < 3; c++) {
            double value = 0;
            double du = 0;
            double dv = 0;
            double dw = 0;
            for (int bits = 0; bits < 8; bits += 2) {
                double from = values[3 * here.corner(low, bits) + c];
                double rise = values[3 * here.corner(low, bits + 1) + c] - from;
                double alongV = (bits & 2) == 0 ? 1 - v : v;
                double alongW = bits < 4 ? 1 - w : w;
                double onEdge = from + u * rise;
                value += alongV * alongW * onEdge;
                du += alongV * alongW * rise;
                dv += ((bits & 2) - 1) * alongW * onEdge;
                dw += (bits < 4 ? -1 : 1) * alongV * onEdge;
            }
            miss[c] = goal[c] - position[c] - share * value;
            jacobian[c] = share * du;
            jacobian[3 + c] = share * dv;
            jacobian[6 + c] = share * dw;
            jacobian[4 * c] += 1;
        }
        return Vec3.at(miss, 0).length();
    }

    /** Newton's step, of at most one cell. */
    private void aim() {
        Vec3 a = Vec3.at(jacobian, 0);
        Vec3 b = Vec3.at(jacobian, 3);
        Vec3 c = Vec3.at(jacobian, 6);
        Vec3 wanted = Vec3.at(miss, 0);
        double determinant = a.dot(b.cross(c));
        Vec3 newton = determinant > 1e-6
                ? new Vec3(wanted.dot(b.cross(c)), wanted.dot(c.cross(a)), wanted.dot(a.cross(b)))
                        .times(1 / determinant)
                : wanted;
        newton.times(stride / Math.max(1, newton.length())).store(step, 0);
    }

    /** Steps as far as the piece's faces or, from a joined face, through it. */
    private void advance(Piece here) {
        for (int axis : here.axes) {
            boolean down = position[axis] == 0 && step[axis] < 0;
            boolean up = position[axis] == here.size[axis] - 1 && step[axis] > 0;
            Join join = down || up ? here.join(2 * axis + (up ? 1 : 0), cell) : null;
            if (join != null && Math.abs(step[axis]) > 1e-3 * Vec3.at(step, 0).length()) {
                join.apply(position);
                join.apply(goal);
                join.turn().apply(step);
                turn = turn.then(join.turn());
                piece = join.piece();
                atHome = false;
                break;
            }
        }
        IndexBox box = domain.box(piece);
        for (int axis = 0; axis < 3; axis++) {
            position[axis] = Math.max(0, Math.min(box.size(axis) - 1, position[axis] + step[axis]));
        }
    }
}

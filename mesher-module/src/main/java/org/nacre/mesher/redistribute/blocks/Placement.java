package org.nacre.mesher.redistribute.blocks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The new points, and the solution at them (section 7.4). A point that leaves its rank's pieces is sought on the rank
 * that it has entered, which sends back what it finds. The paper asks all ranks for such a point.
 */
final class Placement {
    /** For each piece, the new coordinates, which are NaN where the shifts fold, and the new solution. */
    final List<double[]> xyz;

    final List<double[]> solution;

    /** The greatest shift along any axis. */
    final double farthest;

    private final Domain domain;
    private final Copies copies;
    private final Spline spline;
    private final Portion given;
    private final List<double[]> shifts;
    private final boolean direct;
    private final int width;

    /** What one task has for other ranks: walkers, and answers, which are a label, a point and its solution. */
    private record Mail(List<DoubleArrayList> walkers, List<DoubleArrayList> answers) {}

    /** Says which points to place. */
    interface Choice {
        boolean test(Piece piece, int point);
    }

    /** Takes the shifts of the given points or, if {@code direct}, the moves of the new ones. */
    Placement(Domain domain, Copies copies, Spline spline, Portion given, List<double[]> shifts, boolean direct) {
        this.direct = direct;
        this.domain = domain;
        this.copies = copies;
        this.spline = spline;
        this.given = given;
        this.shifts = shifts;
        width = given.width();
        xyz = domain.doubles(3);
        solution = domain.doubles(width);
        farthest = farthest(domain, shifts);
    }

    static double farthest(Domain domain, List<double[]> shifts) {
        return domain.max(piece ->
                Arrays.stream(shifts.get(piece.local)).map(Math::abs).max().orElse(0));
    }

    /** Places some points, each of which gives up a share of its move. */
    void place(List<double[]> restraint, Choice choice) {
        List<Mail> mail = domain.map(piece -> start(piece, restraint.get(piece.local), choice));
        for (boolean walking = true; walking; ) {
            double[] answers = deliver(mail, Mail::answers);
            for (int at = 0; at < answers.length; at += 4 + width) {
                int local = domain.piece(Route.piece(answers[at])).local;
                System.arraycopy(answers, at + 1, xyz.get(local), 3 * Route.item(answers[at]), 3);
                System.arraycopy(answers, at + 4, solution.get(local), width * Route.item(answers[at]), width);
            }
            double[] walkers = deliver(mail, Mail::walkers);
            walking = domain.exchange().any(walkers.length > 0);
            int batch = 4096 * Walker.LENGTH;
            mail = domain.workers()
                    .map(
                            (walkers.length + batch - 1) / batch,
                            task -> resume(walkers, task * batch, Math.min(walkers.length, (task + 1) * batch)));
        }
        copies.follow(Values.of(xyz), 3, Copies.Kind.PLAIN);
        copies.follow(Values.of(solution), width, Copies.Kind.PLAIN);
    }

    private double[] deliver(List<Mail> mail, Function<Mail, List<DoubleArrayList>> kind) {
        List<DoubleArrayList> envelopes = domain.envelopes();
        for (Mail own : mail) {
            for (int rank = 0; rank < envelopes.size(); rank++) {
                envelopes.get(rank).addAll(kind.apply(own).get(rank));
            }
        }
        return domain.post(envelopes);
    }

    /** Each walk starts beside the end of the one before, as far as that is in this piece. */
    private Mail start(Piece piece, double[] restraint, Choice choice) {
        Mail mail = new Mail(domain.envelopes(), domain.envelopes());
        Walker walker = new Walker(domain, shifts, farthest);
        int[] previous = {-2};
        piece.forPoints((point, at) -> {
            if (!choice.test(piece, point)) {
                return;
            }
            boolean follows = previous[0] == point - 1 && at[0] > 0 && restraint[point] < 1;
            for (int axis = 0; axis < 3; axis++) {
                walker.position[axis] = follows && !spline.freedom().isLocked(piece, point, axis)
                        ? Math.min(piece.size[axis] - 1, walker.lastAtHome[axis] + (axis == 0 ? 1 : 0))
                        : at[axis];
            }
            previous[0] = point;
            walker.start(piece, point, at, direct ? 0 : 1 - restraint[point]);
            for (int axis = 0; direct && axis < 3; axis++) {
                walker.goal[axis] += (1 - restraint[point]) * shifts.get(piece.local)[3 * point + axis];
            }
            finish(walker, mail, xyz.get(piece.local), 3 * point, solution.get(piece.local), width * point);
        });
        return mail;
    }

    private Mail resume(double[] walkers, int from, int to) {
        Mail mail = new Mail(domain.envelopes(), domain.envelopes());
        Walker walker = new Walker(domain, shifts, farthest);
        double[] answer = new double[4 + width];
        for (int at = from; at < to; at += Walker.LENGTH) {
            walker.unpack(walkers, at);
            if (finish(walker, mail, answer, 1, answer, 4)) {
                answer[0] = walker.home;
                DoubleArrayList envelope = mail.answers.get(domain.partition().rank(Route.piece(walker.home)));
                envelope.addElements(envelope.size(), answer);
            }
        }
        return mail;
    }

    /** Walks, and stores the result, unless the walker has to be sent on. */
    private boolean finish(Walker walker, Mail mail, double[] point, int pointAt, double[] values, int valuesAt) {
        Walker.End end = walker.walk();
        if (end == Walker.End.ABROAD) {
            walker.pack(mail.walkers.get(domain.partition().rank(walker.piece)));
            return false;
        }
        if (end == Walker.End.LOST) {
            Arrays.fill(point, pointAt, pointAt + 3, Double.NaN);
            return true;
        }
        Piece piece = domain.piece(walker.piece);
        spline.evaluate(piece, walker.cell, walker.shares, point, pointAt);
        double[] known = given.solution().get(piece.local);
        Spline.blend(piece, piece.number(walker.cell), walker.shares, known, width, values, valuesAt);
        return true;
    }
}

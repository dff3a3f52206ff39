package org.nacre.mesher.march;

import java.util.Arrays;
import java.util.List;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/** Solves an {@link Equation} by alternating line relaxation, with periodic systems on closed lines. */
final class Relaxation {
    private static final int MOST_SWEEPS = 10;
    /** The reference grid is rebuilt once in so many sweeps. */
    private static final int SWEEPS_PER_AIM = 4;
    /** The sweeps end when the movement has fallen to this share of the first, as in the paper. */
    private static final double FALL = 0.01;
    /** They also end when no node moves by this share of its step. */
    private static final double STILL = 1e-3;
    /** For each node of a line: x, y and z, the responses to a force at either end, and the eliminated weight. */
    private static final int WIDTH = 6;

    private final Net net;
    private final Holds holds;
    private final Equation equation;
    private final double[] steps;

    /** Works on a first guess of the steps, which must satisfy the holds. */
    Relaxation(Net net, Holds holds, Equation equation, double[] steps) {
        this.net = net;
        this.holds = holds;
        this.equation = equation;
        this.steps = steps;
    }

    void run(Lines lines, Workers workers) {
        double enough = STILL;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double[] before = steps.clone();
            if (sweep % SWEEPS_PER_AIM == 0) {
                equation.aim(steps, workers);
            }
            equation.update(steps, workers);
            for (List<List<Lines.Line>> group : lines.groups) {
                workers.forEach(group.size(), batch -> relax(group.get(batch)));
            }
            double movement = 0;
            for (int node = 0; node < net.count; node++) {
                matchTwin(node);
                Vec3 step = Vec3.at(steps, 3 * node);
                Vec3 change = step.minus(Vec3.at(before, 3 * node));
                double own = change.dot(change) / step.dot(step);
                movement = own > movement ? own : movement;
            }
            if (Math.sqrt(movement) <= enough) {
                return;
            }
            enough = sweep == 0 ? Math.max(STILL, FALL * Math.sqrt(movement)) : enough;
        }
    }

    private void matchTwin(int node) {
        Holds.Twin twin = holds.twin(node);
        if (twin != null) {
            Vec3 image = twin.turn().apply(Vec3.at(steps, 3 * twin.node()));
            (twin.node() > node ? image.plus(Vec3.at(steps, 3 * node)).times(0.5) : image).store(steps, 3 * node);
        }
    }

    private void relax(List<Lines.Line> batch) {
        double[] rows = new double
                [WIDTH
                        * batch.stream()
                                .mapToInt(line -> line.nodes.length)
                                .max()
                                .orElse(0)];
        for (Lines.Line line : batch) {
            eliminate(line, rows);
            int last = line.nodes.length - 1;
            for (int at = WIDTH * (last - 1); at >= 0; at -= WIDTH) {
                for (int c = 0; c < WIDTH - 1; c++) {
                    rows[at + c] += rows[at + WIDTH - 1] * rows[at + WIDTH + c];
                }
            }
            if (line.before[0] >= 0) {
                close(line, rows);
            } else {
                for (int round = 0; round < 2; round++) {
                    holdEnd(line, rows, 0, 3);
                    holdEnd(line, rows, last, 4);
                }
            }
            for (int at = 0; at <= last; at++) {
                int node = line.nodes[at];
                if (net.open[node]) {
                    holds.allowed(node, Vec3.at(rows, WIDTH * at)).store(rows, WIDTH * at);
                }
                Vec3.at(steps, 3 * node).plus(Vec3.at(rows, WIDTH * at)).store(steps, 3 * node);
            }
        }
    }

    /** The forward half of Thomas' algorithm, for the changes of the steps. */
    private void eliminate(Lines.Line line, double[] rows) {
        double[] weights = equation.weights;
        int last = line.nodes.length - 1;
        for (int at = 0; at <= last; at++) {
            int node = line.nodes[at];
            int row = WIDTH * at;
            if (holds.isPinned(node)) {
                Arrays.fill(rows, row, row + WIDTH, 0);
                continue;
            }
            residual(node, rows, row);
            rows[row + 3] = at == 0 ? 1 : 0;
            rows[row + 4] = at == last ? 1 : 0;
            double lower = at == 0 ? 0 : weights[line.before[at]];
            int previous = at == 0 ? 0 : row - WIDTH;
            double inverse = 1 / (equation.diagonal[node] - lower * rows[previous + WIDTH - 1]);
            for (int c = 0; c < WIDTH - 1; c++) {
                rows[row + c] = (rows[row + c] + lower * rows[previous + c]) * inverse;
            }
            rows[row + WIDTH - 1] = at == last ? 0 : weights[line.after[at]] * inverse;
        }
    }

    private void residual(int node, double[] out, int at) {
        double diagonal = equation.diagonal[node];
        double x = equation.right[3 * node] - diagonal * steps[3 * node];
        double y = equation.right[3 * node + 1] - diagonal * steps[3 * node + 1];
        double z = equation.right[3 * node + 2] - diagonal * steps[3 * node + 2];
        for (int slot = net.starts[node]; slot < net.starts[node + 1]; slot++) {
            int other = 3 * net.ring[slot];
            x += equation.weights[slot] * steps[other];
            y += equation.weights[slot] * steps[other + 1];
            z += equation.weights[slot] * steps[other + 2];
        }
        new Vec3(x, y, z).store(out, at);
        if (net.open[node]) {
            holds.allowed(node, Vec3.at(out, at)).store(out, at);
        }
    }

    /** Adds the forces that the two ends of a closed line exert on each other. */
    private void close(Lines.Line line, double[] rows) {
        int last = line.nodes.length - 1;
        int end = WIDTH * last;
        double onFirst = equation.weights[line.before[0]];
        double onLast = equation.weights[line.after[last]];
        double a = 1 - onLast * rows[4];
        double b = onFirst * rows[3];
        double c = onLast * rows[end + 4];
        double d = 1 - onFirst * rows[end + 3];
        Vec3 atFirst = Vec3.at(rows, 0).times(d).plus(b, Vec3.at(rows, end)).times(1 / (a * d - b * c));
        Vec3 atLast = Vec3.at(rows, end).times(a).plus(c, Vec3.at(rows, 0)).times(1 / (a * d - b * c));
        push(rows, last, 3, atLast.times(onFirst));
        push(rows, last, 4, atFirst.times(onLast));
    }

    /** Adds the force that keeps an end of a line in its plane. */
    private void holdEnd(Lines.Line line, double[] rows, int at, int response) {
        int node = line.nodes[at];
        if (holds.isConstrained(node) && !holds.isPinned(node)) {
            Vec3 change = Vec3.at(rows, WIDTH * at);
            push(
                    rows,
                    line.nodes.length - 1,
                    response,
                    holds.allowed(node, change).minus(change).times(1 / rows[WIDTH * at + response]));
        }
    }

    private static void push(double[] rows, int last, int response, Vec3 force) {
        for (int row = 0; row <= WIDTH * last; row += WIDTH) {
            Vec3.at(rows, row).plus(rows[row + response], force).store(rows, row);
        }
    }
}

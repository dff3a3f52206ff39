package org.nacre.mesher.march;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/**
 * The paper's Eq. 5 with the dissipation of its Eq. 8 and 9, for the step D = r1 - r0 of each node:
 *
 * <pre>diagonal D - Σ weight D(neighbour) = right side</pre>
 *
 * <p>The metric is that of the front r0. Φ and Ψ are solved so that the front satisfies the tangential part of the
 * equation, which is Eq. 7 without its truncation error, and Θ so that a step keeps its length however the front is
 * curved. So a plane, a cylinder and a sphere march exactly along their normals.
 *
 * <p>The paper smooths over the length of one step, so its smoothing vanishes as layers get thin. Here that length is
 * given for each node. Φ and Ψ may also fade, so that the spacing of the wall does not reach the far field.
 */
final class Equation {
    /** The least share of its weight that the control functions leave to a neighbour. */
    private static final double KEPT = 0.25;
    /** The most by which a step is lengthened in a groove. */
    private static final double LONGEST = 6;

    final double[] weights;
    final double[] diagonal;
    final double[] right;
    /** The unit normals of the front. */
    final double[] normals;

    private final Net net;
    private final Holds holds;
    private final double[] front;
    /** The weights without the dissipation. */
    private final double[] plain;
    /** The factor of the mixed derivative's four corners. */
    private final double[] mixed;
    /** The weight of the neighbour beyond a periodic side. */
    private final double[] beyond;
    /** What the dissipation adds to that. */
    private final double[] beyondInGroove;
    /** What the dissipation and the fading make of the front. */
    private final double[] source;

    /** The length of each step. */
    private final double[] lengths;
    /** The part of the right side that stays until the next aim. */
    private final double[] aims;
    /** The directions of the steps so far. */
    private final double[] units;
    /** The scratch space that {@link Normals} needs. */
    private final int room;
    /** How fast Φ and Ψ fade, per reach that is marched. */
    private final double fading;

    /** Sets the equation up for steps of some lengths, which are smoothed over some reaches. */
    Equation(Net net, Holds holds, double[] front, double[] steps, double[] reaches, double fading, Workers workers) {
        this.fading = fading;
        this.net = net;
        this.holds = holds;
        this.front = front;
        aims = new double[front.length];
        weights = new double[net.ring.length];
        plain = new double[net.ring.length];
        diagonal = new double[net.count];
        mixed = new double[net.count];
        beyond = new double[net.count];
        beyondInGroove = new double[net.count];
        right = new double[front.length];
        normals = new double[front.length];
        source = new double[front.length];
        lengths = steps.clone();
        units = new double[front.length];
        room = 4 * IntStream.range(0, net.count).map(net::size).max().orElse(0);
        workers.forRanges(net.count, (from, to) -> {
            double[] edges = new double[room];
            for (int node = from; node < to; node++) {
                setUp(node, reaches[node], edges);
            }
        });
    }

    /** Rebuilds the reference grid where the steps end (Eq. 4). A step aims between the normals at its two ends. */
    void aim(double[] steps, Workers workers) {
        double[] reached = new double[steps.length];
        for (int at = 0; at < reached.length; at++) {
            reached[at] = front[at] + steps[at];
        }
        workers.forRanges(net.count, (from, to) -> {
            double[] edges = new double[room];
            for (int node = from; node < to; node++) {
                Vec3 own = Vec3.at(normals, 3 * node);
                Vec3 next = normal(reached, node, edges);
                double share = next.dot(own) > 0.5 ? 1 : 0;
                Vec3.at(source, 3 * node)
                        .plus(lengths[node], own.plus(share, next).unit())
                        .store(aims, 3 * node);
            }
        });
    }

    /** Brings the right side up to date with the steps. */
    void update(double[] steps, Workers workers) {
        workers.forRanges(net.count, (from, to) -> {
            for (int at = 3 * from; at < 3 * to; at += 3) {
                Vec3.at(steps, at).unit().store(units, at);
            }
        });
        System.arraycopy(aims, 0, right, 0, aims.length);
        workers.forRanges(net.count, (from, to) -> {
            for (int node = from; node < to; node++) {
                addLaggedTerms(node, steps);
            }
        });
    }

    private void addLaggedTerms(int node, double[] steps) {
        int first = net.starts[node];
        Vec3 unit = Vec3.at(units, 3 * node);
        double shortening = 0;
        for (int slot = first; slot < net.starts[node + 1]; slot++) {
            shortening += plain[slot] * (1 - unit.dot(Vec3.at(units, 3 * net.ring[slot])));
        }
        if (mixed[node] != 0) {
            add(right, node, mixed[node], corners(node, steps));
            shortening -= mixed[node] * unit.dot(corners(node, units));
        }
        Holds.Twin twin = holds.twin(node);
        if (twin != null) {
            int inner = inner(twin.node());
            add(right, node, beyond[node] + beyondInGroove[node], twin.turn().apply(Vec3.at(steps, 3 * inner)));
            shortening += beyond[node] * (1 - unit.dot(twin.turn().apply(Vec3.at(units, 3 * inner))));
        }
        add(right, node, shortening * lengths[node], unit);
    }

    private static void add(double[] values, int node, double factor, Vec3 vector) {
        Vec3.at(values, 3 * node).plus(factor, vector).store(values, 3 * node);
    }

    /** Four times the mixed derivative. */
    private Vec3 corners(int node, double[] values) {
        int first = net.starts[node];
        return Vec3.at(values, 3 * net.diagonals[first])
                .minus(Vec3.at(values, 3 * net.diagonals[first + 1]))
                .plus(Vec3.at(values, 3 * net.diagonals[first + 2]))
                .minus(Vec3.at(values, 3 * net.diagonals[first + 3]));
    }

    /** The neighbour of a node on a periodic side that is not on it. */
    private int inner(int node) {
        int slot = net.starts[node];
        while (slot < net.starts[node + 1] - 1 && holds.twin(net.ring[slot]) != null) {
            slot++;
        }
        return net.ring[slot];
    }

    private Vec3 normal(double[] xyz, int node, double[] edges) {
        Vec3 normal = Normals.of(net, xyz, node, edges);
        if (!net.open[node]) {
            return normal;
        }
        Holds.Twin twin = holds.twin(node);
        return holds.allowed(
                        node, twin == null ? normal : normal.plus(twin.turn().apply(Normals.of(net, xyz, twin.node()))))
                .unit();
    }

    private void setUp(int node, double reach, double[] edges) {
        Vec3 normal = normal(front, node, edges);
        normal.store(normals, 3 * node);
        int first = net.starts[node];
        int size = net.size(node);
        double area = lengths[node] * reach;
        double slope = 0;
        if (net.isSingular(node)) {
            weighRound(node, reach, edges, normal);
            slope = smoothRound(node, area, reach, edges, normal);
        } else {
            for (int slot = first; slot < first + size; slot++) {
                slope = Math.max(slope, weigh(node, slot, area, reach, normal));
            }
            if (!net.open[node]) {
                control(node, lengths[node], reach, edges, normal);
            }
        }
        // In a sharp groove the step is longer, so that the layer keeps its height over both walls.
        lengths[node] *= 1
                + Normals.sharpness(edges, size, normal)
                        * (Math.min(LONGEST, 1 / Math.sqrt(Math.max(0, 1 - slope * slope))) - 1);
        diagonal[node] = 1 + beyond[node] + beyondInGroove[node];
        for (int slot = first; slot < first + size; slot++) {
            weights[slot] += plain[slot];
            diagonal[node] += weights[slot];
        }
    }

    /** Weighs a neighbour and the one opposite. Returns the sine of their slope, which is positive in a groove. */
    private double weigh(int node, int slot, double area, double reach, Vec3 normal) {
        int opposite = net.opposite(node, slot);
        if ((opposite >= 0 && opposite < slot) || (opposite < 0 && isFlat(node, slot))) {
            return 0;
        }
        Vec3 ahead = edge(node, net.ring[slot]);
        Holds.Twin twin = opposite < 0 && net.ring[slot] == inner(node) ? holds.twin(node) : null;
        // Beyond an open side stands the periodic image, the mirror image, or else a point straight on.
        Vec3 behind = opposite >= 0
                ? edge(node, net.ring[opposite])
                : twin != null
                        ? twin.turn().apply(edge(twin.node(), inner(twin.node())))
                        : holds.allowed(node, ahead).minus(ahead).length() > 0.1 * ahead.length()
                                ? holds.allowed(node, ahead).times(2).minus(ahead)
                                : ahead.times(-1);
        double a = ahead.length();
        double b = behind.length();
        double slope = (ahead.dot(normal) / a + behind.dot(normal) / b) / 2;
        double added = dissipation(slope, ahead.distance(behind) / 2, area, reach);
        double far = 2 * reach * reach / (b * (a + b));
        plain[slot] += 2 * reach * reach / (a * (a + b));
        weights[slot] += added;
        if (twin != null) {
            beyond[node] = far;
            beyondInGroove[node] = added;
        } else {
            plain[opposite >= 0 ? opposite : slot] += far;
            weights[opposite >= 0 ? opposite : slot] += added;
        }
        add(source, node, added, ahead.plus(behind));
        // As Φ fades, the fans at convex edges fill and the bundles from grooves thin.
        add(
                source,
                node,
                2 * fading * area * (a - b) / ((a + b) * (a + b)),
                ahead.times(1 / a).plus(-1 / b, behind));
        return slope;
    }

    private Vec3 edge(int from, int to) {
        return Vec3.at(front, 3 * to).minus(Vec3.at(front, 3 * from));
    }

    /** One cell between two planes is a two-dimensional grid, whose rows are the same and need no coupling. */
    private boolean isFlat(int node, int slot) {
        int other = net.ring[slot];
        return holds.isConstrained(node)
                && holds.isConstrained(other)
                && net.opposite(other, net.slotOf(other, node)) < 0
                && holds.allowed(node, edge(node, other)).length()
                        < 1e-6 * edge(node, other).length();
    }

    /** The weight that ν gives to the neighbours along a line (Eq. 9, with α = 1/2). */
    private static double dissipation(double slope, double spacing, double area, double reach) {
        if (!(slope > 1e-9)) {
            return 0;
        }
        double sine = 2 * slope * slope >= 1 ? 1 : 2 * slope * Math.sqrt(1 - slope * slope);
        return Math.max(1, reach / spacing) * Math.sqrt(sine) * area / (spacing * spacing);
    }

    /** The dissipation and the fading at a singular node, towards the middle of its neighbours. Returns their slope. */
    private double smoothRound(int node, double area, double reach, double[] edges, Vec3 normal) {
        int size = net.size(node);
        Vec3 sum = Vec3.ZERO;
        double squares = 0;
        double slope = 0;
        for (int m = 0; m < size; m++) {
            sum = sum.plus(edges[4 * m + 3], Vec3.at(edges, 4 * m));
            squares += edges[4 * m + 3] * edges[4 * m + 3];
            slope += Vec3.at(edges, 4 * m).dot(normal) / size;
        }
        double added = 4 * dissipation(slope, Math.sqrt(squares / size), area, reach) / size;
        Arrays.fill(weights, net.starts[node], net.starts[node + 1], added);
        add(source, node, added * sum.dot(normal), normal);
        add(source, node, net.open[node] ? 0 : added + 4 * fading * area / squares, sum.plus(-sum.dot(normal), normal));
        return slope;
    }

    /** Adds the terms of g12, and the parts of Φ and Ψ that come from the curvature of the lines in the front. */
    private void control(int node, double step, double reach, double[] edges, Vec3 normal) {
        int first = net.starts[node];
        Vec3 xi = Vec3.at(front, 3 * net.ring[first]).minus(Vec3.at(front, 3 * net.ring[first + 2]));
        Vec3 eta = Vec3.at(front, 3 * net.ring[first + 1]).minus(Vec3.at(front, 3 * net.ring[first + 3]));
        Vec3 rest = Vec3.ZERO;
        if (Math.min(
                        Math.min(net.diagonals[first], net.diagonals[first + 1]),
                        Math.min(net.diagonals[first + 2], net.diagonals[first + 3]))
                >= 0) {
            double cosine = xi.unit().dot(eta.unit()) * (1 - Normals.sharpness(edges, 4, normal));
            double skew = 1 / Math.max(KEPT, 1 - cosine * cosine);
            for (int slot = first; slot < first + 4; slot++) {
                plain[slot] *= skew;
            }
            mixed[node] = -2 * cosine * skew * reach * reach / ((edges[3] + edges[11]) * (edges[7] + edges[15]));
            rest = corners(node, front).times(mixed[node]);
        }
        for (int m = 0; m < 4; m++) {
            rest = rest.plus(plain[first + m] * edges[4 * m + 3], Vec3.at(edges, 4 * m));
        }
        add(source, node, fading * step / reach, rest.plus(-rest.dot(normal), normal));
        double area = xi.cross(eta).dot(normal);
        if (area > 0) {
            shift(first, -rest.cross(eta).dot(normal) / area);
            shift(first + 1, -xi.cross(rest).dot(normal) / area);
        }
    }

    private void shift(int slot, double wanted) {
        double moved = Math.max((KEPT - 1) * plain[slot], Math.min((1 - KEPT) * plain[slot + 2], wanted));
        plain[slot] += moved;
        plain[slot + 2] -= moved;
    }

    /** A singular node has no ξ and η. Mean value weights (Floater, CAGD 20, 2003) satisfy the front there too. */
    private void weighRound(int node, double reach, double[] edges, Vec3 normal) {
        int first = net.starts[node];
        int size = net.size(node);
        for (int m = 0; m < (net.open[node] ? size - 1 : size); m++) {
            int next = (m + 1) % size;
            Vec3 a = normal.cross(Vec3.at(edges, 4 * m));
            Vec3 b = normal.cross(Vec3.at(edges, 4 * next));
            double tangent = Math.tan(Math.min(a.angle(b), 3) / 2);
            plain[first + m] += tangent / (Math.max(KEPT, a.length()) * edges[4 * m + 3]);
            plain[first + next] += tangent / (Math.max(KEPT, b.length()) * edges[4 * next + 3]);
        }
        double moment = 0;
        for (int m = 0; m < size; m++) {
            moment += plain[first + m] * edges[4 * m + 3] * edges[4 * m + 3];
        }
        for (int m = 0; m < size; m++) {
            plain[first + m] *= 4 * reach * reach / moment;
        }
    }
}

package org.nacre.mesher.march;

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
    /** What the dissipation and the fading make of the front. */
    private final double[] source;

    private final double[] lengths;
    private final double[] aims;
    private final double[] units;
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
            add(right, node, beyond[node], twin.turn().apply(Vec3.at(steps, 3 * inner)));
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
        double step = lengths[node];
        double concave = 0;
        if (net.isSingular(node)) {
            weighRound(node, reach, edges, normal);
            spreadRound(node, step * reach, edges, normal);
            concave = dissipate(node, 0, 1, step, reach, edges);
        } else {
            for (int m = 0; m < size; m++) {
                int other = net.opposite(node, first + m) - first;
                double length = edges[4 * m + 3];
                plain[first + m] = 2
                        * reach
                        * reach
                        / length
                        / (other >= 0 ? length + edges[4 * other + 3] : endSpan(node, first + m, length, reach));
                if (other > m) {
                    concave = Math.max(concave, dissipate(node, m, 2, step, reach, edges));
                    spread(node, m, step * reach, edges);
                } else if (other < 0 && holds.isConstrained(node) && plain[first + m] > 0) {
                    // The neighbour and its mirror image make a groove or a ridge.
                    concave = Math.max(concave, dissipate(node, m, size, step, reach, edges));
                }
            }
            if (!net.open[node]) {
                control(node, step, reach, edges, normal);
            }
        }
        // In a sharp groove the step is longer, so that the layer keeps its height over both walls.
        lengths[node] *=
                1 + Normals.sharpness(edges, size, normal) * (1 / Math.sqrt(Math.max(0.25, 1 - concave * concave)) - 1);
        diagonal[node] = 1 + beyond[node];
        for (int slot = first; slot < first + size; slot++) {
            weights[slot] += plain[slot];
            diagonal[node] += weights[slot];
        }
    }

    /** The length of the stencil where a line ends on an open side, beyond which the step has no gradient. */
    private double endSpan(int node, int slot, double length, double reach) {
        Holds.Twin twin = holds.twin(node);
        int other = net.ring[slot];
        if (twin != null && other == inner(node)) {
            double far = Vec3.at(front, 3 * twin.node()).distance(Vec3.at(front, 3 * inner(twin.node())));
            beyond[node] = 2 * reach * reach / far / (length + far);
            return length + far;
        }
        // One cell between two planes is a two-dimensional grid, whose rows are the same and need no coupling.
        boolean flat = holds.isConstrained(node)
                && holds.isConstrained(other)
                && net.opposite(other, net.slotOf(other, node)) < 0
                && holds.allowed(node, Vec3.at(front, 3 * other).minus(Vec3.at(front, 3 * node)))
                                .length()
                        < 1e-6 * length;
        return flat ? Double.POSITIVE_INFINITY : length;
    }

    /** Adds ν r_ξξ for every {@code stride}-th neighbour from one. Returns the sine of their slope, if concave. */
    private double dissipate(int node, int from, int stride, double step, double reach, double[] edges) {
        int count = 0;
        double slope = 0;
        double spacing = 0;
        for (int m = from; m < net.size(node); m += stride) {
            count++;
            slope += Vec3.at(edges, 4 * m).dot(Vec3.at(normals, 3 * node));
            spacing += edges[4 * m + 3];
        }
        slope /= count;
        spacing /= count;
        if (!(slope > 1e-9)) {
            return 0;
        }
        double sine = 2 * slope * slope >= 1 ? 1 : 2 * slope * Math.sqrt(1 - slope * slope);
        double nu = Math.max(1, reach / spacing) * Math.sqrt(sine);
        double weight = nu * step * reach / (spacing * spacing) * (stride == 1 ? 4.0 : 2.0) / count;
        for (int m = from; m < net.size(node); m += stride) {
            weights[net.starts[node] + m] += weight;
            add(source, node, weight * edges[4 * m + 3], Vec3.at(edges, 4 * m));
        }
        return slope;
    }

    /** Lets Φ fade, which fills the fans at convex edges and thins the bundles from grooves. */
    private void spread(int node, int m, double area, double[] edges) {
        double ahead = edges[4 * m + 3];
        double behind = edges[4 * m + 11];
        Vec3 along = Vec3.at(edges, 4 * m).minus(Vec3.at(edges, 4 * m + 8));
        add(
                source,
                node,
                2 * fading * area / (edges[4 * m + 3] + edges[4 * m + 11]) * (ahead - behind) / (ahead + behind),
                along);
    }

    /** Draws a singular node towards the middle of its neighbours, within the front. */
    private void spreadRound(int node, double area, double[] edges, Vec3 normal) {
        Vec3 sum = Vec3.ZERO;
        double squares = 0;
        for (int m = 0; m < net.size(node) && !net.open[node]; m++) {
            sum = sum.plus(edges[4 * m + 3], Vec3.at(edges, 4 * m));
            squares += edges[4 * m + 3] * edges[4 * m + 3];
        }
        add(source, node, squares > 0 ? 4 * fading * area / squares : 0, sum.plus(-sum.dot(normal), normal));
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

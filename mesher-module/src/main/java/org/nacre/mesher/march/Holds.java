package org.nacre.mesher.march;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.PointSet;

/** What the conditions of the sides ask of each node. */
final class Holds {
    /** The share of an open edge's size by which it may lie off a plane of symmetry. */
    private static final double IN_PLANE = 0.01;

    /** A node's image under a periodic motion, which turns vectors at the image into those at the node. */
    record Twin(int node, UnaryOperator<Vec3> turn) {}

    private record Pin(Condition condition, int point) {}

    /** For each node, two orthogonal unit vectors along which it may not move, or zeros. */
    private final double[] barred;

    private final boolean[] constrained;
    private final @Nullable Pin[] pins;
    private final @Nullable Twin[] twins;

    Holds(Net net, Plan plan, double[] xyz) {
        barred = new double[6 * net.count];
        constrained = new boolean[net.count];
        pins = new Pin[net.count];
        twins = new Twin[net.count];
        Map<Condition.Periodic, IntArrayList> periodic = new LinkedHashMap<>();
        for (Seams.Edge edge : net.seams.open) {
            Condition condition = conditionOf(edge, plan);
            for (int point : new int[] {edge.from(), edge.to()}) {
                int node = net.seams.nodes[edge.side().block()][point];
                if (condition instanceof Condition.Constrained plane) {
                    bar(node, plane.normal());
                } else if (condition instanceof Condition.Periodic side) {
                    periodic.computeIfAbsent(side, key -> new IntArrayList()).add(node);
                } else if (!(condition instanceof Condition.Floating)) {
                    pins[node] = new Pin(condition, point);
                }
            }
        }
        for (Seams.Edge edge : net.seams.collapsed) {
            Condition condition = plan.conditions().get(edge.side());
            if (condition instanceof Condition.Fixed || condition instanceof Condition.Given) {
                pins[net.seams.nodes[edge.side().block()][edge.from()]] = new Pin(condition, edge.from());
            }
        }
        periodic.forEach((side, nodes) -> pair(
                net,
                xyz,
                side,
                nodes,
                periodic.getOrDefault(new Condition.Periodic(side.pair(), !side.first()), new IntArrayList())));
    }

    /** The condition of an open edge. */
    static Condition conditionOf(Seams.Edge edge, Plan plan) {
        Condition given = plan.conditions().get(edge.side());
        return given != null
                ? given
                : plan.planes().stream()
                        .filter(plane -> liesIn(edge, plane))
                        .<Condition>map(plane -> new Condition.Constrained(plane.normal()))
                        .findFirst()
                        .orElse(new Condition.Floating());
    }

    /** Whether an edge lies in a plane, and its cell does not. */
    static boolean liesIn(Seams.Edge edge, AxisPlane plane) {
        double tolerance = IN_PLANE
                * Math.min(
                        edge.start().distance(edge.end()),
                        Math.abs(edge.inside().get(plane.axis()) - plane.value()));
        return tolerance > IN_PLANE * edge.reach()
                && plane.holds(edge.start(), tolerance)
                && plane.holds(edge.end(), tolerance);
    }

    boolean isConstrained(int node) {
        return constrained[node];
    }

    /** Whether a node's step is prescribed. */
    boolean isPinned(int node) {
        return pins[node] != null;
    }

    @Nullable
    Twin twin(int node) {
        return twins[node];
    }

    /** The part of a vector along which a node may move. */
    Vec3 allowed(int node, Vec3 vector) {
        if (!constrained[node]) {
            return vector;
        }
        Vec3 first = Vec3.at(barred, 6 * node);
        Vec3 second = Vec3.at(barred, 6 * node + 3);
        return vector.plus(-vector.dot(first), first).plus(-vector.dot(second), second);
    }

    /** The step of a pinned node: of a length, or a share of what is left of the way to its place at a level. */
    Vec3 pinnedStep(int node, Vec3 from, double length, int level, double share) {
        Pin pin = Objects.requireNonNull(pins[node]);
        return pin.condition instanceof Condition.Given given
                ? given.at(pin.point, level).minus(from).times(share)
                : allowed(node, ((Condition.Fixed) pin.condition).direction())
                        .unit()
                        .times(length);
    }

    private void bar(int node, Vec3 normal) {
        Vec3 rest = allowed(node, normal.unit());
        if (rest.length() > 1e-3 && Vec3.at(barred, 6 * node + 3).length() == 0) {
            rest.unit().store(barred, 6 * node + (constrained[node] ? 3 : 0));
            constrained[node] = true;
        }
    }

    private void pair(Net net, double[] xyz, Condition.Periodic side, IntArrayList nodes, IntArrayList images) {
        PeriodicPair pair = side.pair();
        PeriodicPair turning = new PeriodicPair(
                pair.first(),
                pair.second(),
                Vec3.ZERO,
                Vec3.ZERO,
                pair.axis(),
                side.first() ? -pair.degrees() : pair.degrees());
        PointSet set = new PointSet(images.intStream()
                .mapToObj(node -> side.first() ? Vec3.at(xyz, 3 * node) : pair.map(Vec3.at(xyz, 3 * node)))
                .toList());
        for (int node : nodes.toIntArray()) {
            Vec3 point = Vec3.at(xyz, 3 * node);
            Vec3 image = side.first() ? pair.map(point) : point;
            int nearest = set.nearest(image);
            if (nearest < 0
                    || set.point(nearest).distance(image)
                            > IN_PLANE * point.distance(Vec3.at(xyz, 3 * net.ring[net.starts[node]]))) {
                throw new IllegalArgumentException("the periodic sides '" + pair.first() + "' and '" + pair.second()
                        + "' do not match at " + point);
            }
            if (images.getInt(nearest) == node) {
                pins[node] = pins[node] != null
                        ? pins[node]
                        : new Pin(
                                new Condition.Fixed(pair.axis()
                                        .times(Math.signum(
                                                Normals.of(net, xyz, node).dot(pair.axis())))),
                                0);
            } else if (twins[node] != null && twins[node].node != images.getInt(nearest)) {
                throw new IllegalArgumentException(
                        "two pairs of periodic sides meet at " + point + "; only one pair can");
            } else {
                twins[node] = new Twin(images.getInt(nearest), turning::map);
            }
        }
    }
}

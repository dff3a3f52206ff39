package org.nacre.mesher.redistribute.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/**
 * The sweeps of Eq. 29, by point Jacobi over the {@link Columns}.
 *
 * <p>As the paper has it, the Laplacian also evens out a mesh that was graded on purpose. Here each edge's weight is
 * divided by its given length, and the pull that the given mesh has under equal weights is taken off, so that only
 * differences in weight move a vertex.
 */
final class Relaxation {
    /** The ω of Eq. 29. */
    private static final double OMEGA = 0.8;

    private final Elements elements;
    private final Skin skin;
    private final Columns columns;
    private final double[] given;
    private final Skin.@Nullable Spot[] firstSpots;

    /** For each group: its most constrained vertex, and its ω, which is 0 if it is held. */
    private final int[] leaders;

    private final double[] omegas;

    /** Where the vertices are. */
    static final class State {
        final double[] xyz;
        final Skin.@Nullable Spot[] spots;

        private State(double[] xyz, Skin.@Nullable Spot[] spots) {
            this.xyz = xyz.clone();
            this.spots = spots.clone();
        }

        State copy() {
            return new State(xyz, spots);
        }

        Vec3 point(int vertex) {
            return Vec3.at(xyz, 3 * vertex);
        }
    }

    Relaxation(Elements elements, Skin skin, Columns columns, double[] given, BitSet held) {
        this.elements = elements;
        this.skin = skin;
        this.columns = columns;
        this.given = given;
        firstSpots = skin.spots();
        leaders = IntStream.range(0, firstSpots.length).toArray();
        omegas = new double[leaders.length];
        Arrays.fill(omegas, OMEGA);
        for (int vertex = 0; vertex < leaders.length; vertex++) {
            int group = columns.group(vertex);
            leaders[group] = constraints(vertex) > constraints(leaders[group]) ? vertex : leaders[group];
            omegas[group] = held.get(vertex) || skin.ridges.isTip(vertex) ? 0 : omegas[group];
        }
    }

    State start() {
        return new State(given, firstSpots);
    }

    /** The vertex that a vertex follows. */
    int leader(int vertex) {
        return leaders[columns.group(vertex)];
    }

    /** Takes a vertex's group back to an earlier state, and lets it move more carefully from now on. */
    void undo(int vertex, State now, State earlier, BitSet undone) {
        int group = columns.group(vertex);
        omegas[group] /= 2;
        for (int member : columns.members(group)) {
            earlier.point(member).store(now.xyz, 3 * member);
            now.spots[member] = earlier.spots[member];
            undone.set(member);
        }
    }

    State sweep(State from, double[] weights, Workers workers) {
        State to = from.copy();
        workers.forRanges(leaders.length, (first, last) -> {
            for (int group = first; group < last; group++) {
                if (columns.group(group) == group && omegas[group] > 0) {
                    int[] members = columns.members(group);
                    Vec3 step = allowed(pull(group, members, from, weights), members, from);
                    if (step.length() > 0) {
                        move(leaders[group], members, step, to);
                    }
                }
            }
        });
        return to;
    }

    private int constraints(int vertex) {
        Skin.Spot spot = firstSpots[vertex];
        return spot == null ? 0 : spot.side() < 0 ? 1 : 2;
    }

    private Vec3 pull(int group, int[] members, State state, double[] weights) {
        Vec3 force = Vec3.ZERO;
        double stiffness = 0;
        double total = 0;
        for (int vertex : members) {
            Vec3 bias = Vec3.ZERO;
            double tension = 0;
            int count = 0;
            for (int edge = elements.firstEdge(vertex); edge < elements.firstEdge(vertex + 1); edge++) {
                int other = elements.end(edge);
                if (columns.group(other) != group) {
                    Vec3 was = Vec3.at(given, 3 * other).minus(Vec3.at(given, 3 * vertex));
                    Vec3 along = state.point(other).minus(state.point(vertex));
                    double weight = (weights[vertex] + weights[other]) / (2 * was.length());
                    force = force.plus(weight, along);
                    stiffness += weight;
                    bias = bias.plus(was.unit());
                    tension += weight * along.length();
                    count++;
                }
            }
            force = force.plus(-tension / Math.max(1, count), bias);
            total += tension;
        }
        boolean isRounding = force.length() <= 1e-12 * total;
        return isRounding ? Vec3.ZERO : force.times(omegas[group] / stiffness);
    }

    /** What is left of a step on the boundaries that a group touches. */
    private Vec3 allowed(Vec3 step, int[] members, State state) {
        Vec3 left = step;
        List<Vec3> barred = new ArrayList<>();
        for (int vertex : members) {
            Skin.Spot spot = state.spots[vertex];
            if (spot == null) {
                continue;
            }
            Vec3 direction = skin.direction(spot);
            Vec3 across = direction.cross(Math.abs(direction.x()) < 0.5 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0));
            for (Vec3 normal : spot.side() < 0 ? List.of(direction) : List.of(across, direction.cross(across))) {
                Vec3 fresh = normal.unit();
                for (Vec3 known : barred) {
                    fresh = fresh.plus(-fresh.dot(known), known);
                }
                if (fresh.length() > 0.5) {
                    barred.add(fresh.unit());
                    left = left.plus(-left.dot(fresh.unit()), fresh.unit());
                }
            }
        }
        return barred.size() < 3 ? left : Vec3.ZERO;
    }

    /** The others keep their place beside the leader, and turn as the boundary under it does. */
    private void move(int leader, int[] members, Vec3 step, State state) {
        put(leader, state.point(leader).plus(step), state);
        if (members.length == 1) {
            return;
        }
        Skin.Spot first = firstSpots[leader];
        Skin.Spot now = state.spots[leader];
        Vec3 from = first == null ? Vec3.ZERO : skin.direction(first);
        Vec3 to = now == null ? Vec3.ZERO : skin.direction(now);
        Vec3 axis = from.cross(to).times(from.dot(to) < 0 ? -1 : 1);
        for (int vertex : members) {
            if (vertex != leader) {
                Vec3 offset = Vec3.at(given, 3 * vertex).minus(Vec3.at(given, 3 * leader));
                Vec3 turned = offset.plus(axis.cross(offset))
                        .plus(1 / (1 + Math.abs(from.dot(to))), axis.cross(axis.cross(offset)));
                put(vertex, state.point(leader).plus(turned), state);
            }
        }
    }

    private void put(int vertex, Vec3 target, State state) {
        Skin.Spot from = state.spots[vertex];
        Skin.Spot spot = from == null ? null : skin.slide(from, target);
        state.spots[vertex] = spot;
        (spot == null ? target : skin.flat(spot).plus(skin.bulge(spot))).store(state.xyz, 3 * vertex);
    }
}

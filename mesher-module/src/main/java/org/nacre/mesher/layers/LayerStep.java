package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/**
 * Makes one level from the one below: the reference step, then its smoothing (the paper's sections 4.1 and 4.2).
 *
 * <p>Departures from the paper, all to keep the heights that were asked for:
 *
 * <ul>
 *   <li>A step is lengthened at an edge so that its height along the faces' normals is right. At a convex edge this
 *       fades as the column grows, and the front becomes round.
 *   <li>Smoothing may not shorten a step, as it would on every convex surface, and may lengthen it only at
 *       a sharp edge, and only so far.
 *   <li>A thin first layer is not smoothed, and a column bends only slowly while its cells are thin.
 * </ul>
 */
final class LayerStep {
    private static final int SWEEPS = 10;

    /** A vertex rests once it and its neighbours move by less than this share of their steps. */
    private static final double SETTLED = 2e-3;

    /** On a smooth level, smoothing starts where a step is this share of an edge. It would hardly move a lower one. */
    private static final double FELT = 0.15;

    private static final double MOST_RAISE = 1.5;

    /** The first layer counts as thin below this share of the edges at its foot. */
    private static final double THIN = 0.25;

    /**
     * A step may change from layer to layer by this many times its height over its edges. The centre of a thin prism
     * shifts by a twelfth of its edge times that change, which a finite-volume solver sees as non-orthogonality.
     */
    private static final double DRIFT = 15;

    private final Wall wall;
    private final Rim rim;
    private final PoissonEquation equation;
    private final Schedule schedule;
    private final Workers workers;

    /** Those of the level that is marched from, and of the one that is being made. */
    private Bearings bearings;

    private Bearings ahead;

    /** For each column, the reference step of the present layer. */
    private final double[] reference;

    /** The same step with the column's {@link Lean}. */
    private final double[] leaning;

    /** The step of the layer below at the present height, and how far the present may differ from it. */
    private final double[] steady;

    private final double[] freedom;

    /** Prepares to march from the points of a wall. */
    LayerStep(Wall wall, Rim rim, Schedule schedule, Workers workers) {
        this.wall = wall;
        this.rim = rim;
        this.schedule = schedule;
        this.workers = workers;
        equation = new PoissonEquation(wall);
        bearings = new Bearings(wall, rim, workers).of(wall.points());
        ahead = new Bearings(wall, rim, workers);
        reference = new double[wall.points().length];
        leaning = new double[reference.length];
        steady = new double[reference.length];
        freedom = new double[wall.vertexCount()];
    }

    /** The bearings of the last finished level. */
    Bearings bearings() {
        return bearings;
    }

    /** Those of the level that is being made, which whoever moves its points must keep. */
    Bearings ahead() {
        return ahead;
    }

    /** Takes the level that was being made as the one to march from. */
    void finish() {
        Bearings spare = bearings;
        bearings = ahead;
        ahead = spare;
    }

    /** The level above {@code base}, which follows {@code below}. */
    double[] advance(double[] below, double[] base, int layer) {
        double[] level = base.clone();
        boolean[] restless = new boolean[wall.vertexCount()];
        workers.forRanges(wall.vertexCount(), (from, to) -> {
            Fan fan = new Fan(wall, rim);
            for (int v = from; v < to; v++) {
                if (layer < schedule.count(wall.column(v))) {
                    double height = schedule.height(wall.column(v), layer);
                    aim(fan, base, v, layer, height);
                    steady(below, base, v, layer, height);
                    place(base, v, steadied(v, Vec3.at(leaning, 3 * v)), level);
                    restless[v] = bearings.sharpness(v) > 0 || height > FELT * bearings.shortestEdge(v);
                }
            }
        });
        int[] moving = workers.filter(restless.length, () -> v -> restless[v]);
        for (int sweep = 0; sweep < SWEEPS && moving.length > 0; sweep++) {
            moving = sweep(base, level, layer, moving);
        }
        return level;
    }

    private void aim(Fan fan, double[] base, int v, int layer, double height) {
        Vec3 upright = referenceStep(base, v, height);
        Vec3 lean = schedule.lean(wall.column(v));
        upright.store(reference, 3 * v);
        // At an edge, a lean would spoil the first height on one of the faces.
        if (lean.dot(lean) > 0 && (layer > 0 || bearings.sharpness(v) == 0)) {
            limited(fan, base, v, upright.plus(height, lean), 1, layer == 0 ? 1 : MOST_RAISE)
                    .store(leaning, 3 * v);
        } else {
            upright.store(leaning, 3 * v);
        }
    }

    private void steady(double[] below, double[] base, int v, int layer, double height) {
        if (layer == 0) {
            freedom[v] = Double.POSITIVE_INFINITY;
            return;
        }
        Vec3 same = Vec3.at(base, 3 * v)
                .minus(Vec3.at(below, 3 * v))
                .times(height / schedule.height(wall.column(v), layer - 1));
        same.store(steady, 3 * v);
        freedom[v] = DRIFT * height / bearings.longestEdge(v) * same.length();
    }

    /** Puts a vertex back on its unsmoothed step, or on a share of its upright one. */
    void retreat(double[] base, int v, double share, double[] level) {
        place(
                base,
                v,
                share == 1
                        ? steadied(v, Vec3.at(leaning, 3 * v))
                        : Vec3.at(reference, 3 * v).times(share),
                level);
    }

    private Vec3 referenceStep(double[] base, int v, double height) {
        if (!(bearings.visibility(v) > 0)) {
            throw wall.failure("No direction leads away from all faces of the layer below", v, "");
        }
        Vec3 direction = bearings.direction(v);
        double extra = height * (bearings.stretch(v) - 1);
        if (bearings.isConvex(v) && (rim.guide(v) == null || isTipOfRim(v))) {
            double edge = bearings.meanEdge(v);
            double grown = Vec3.at(base, 3 * v).distance(schedule.foot(wall.column(v))) / edge;
            extra = Math.min(extra, edge) / ((1 + grown) * (1 + grown));
        }
        return direction.times(height + extra);
    }

    /** One sweep of point Jacobi over some vertices and their neighbours. Returns those that moved. */
    private int[] sweep(double[] base, double[] level, int layer, int[] moving) {
        BitSet disturbed = new BitSet(wall.vertexCount());
        for (int v : moving) {
            disturbed.set(v);
            for (int slot = 0; slot < wall.valence(v); slot++) {
                disturbed.set(wall.neighbour(v, slot));
            }
        }
        int[] vertices = disturbed.stream().toArray();
        double[] points = new double[3 * vertices.length];
        workers.forRanges(vertices.length, (from, to) -> {
            Fan fan = new Fan(wall, rim);
            Stencil stencil = new Stencil(wall);
            for (int i = from; i < to; i++) {
                int v = vertices[i];
                (isSmoothed(v, layer)
                                ? guided(base, v, smoothed(fan, stencil, base, level, v, layer))
                                : Vec3.at(level, 3 * v))
                        .store(points, 3 * i);
            }
        });
        IntArrayList moved = new IntArrayList();
        for (int i = 0; i < vertices.length; i++) {
            int v = vertices[i];
            if (Vec3.at(points, 3 * i).distance(Vec3.at(level, 3 * v))
                    > SETTLED * Vec3.at(reference, 3 * v).length()) {
                moved.add(v);
            }
            System.arraycopy(points, 3 * i, level, 3 * v, 3);
        }
        return moved.toIntArray();
    }

    private Vec3 smoothed(Fan fan, Stencil stencil, double[] base, double[] level, int v, int layer) {
        equation.prepare(fan, stencil, v);
        double growth = schedule.height(wall.column(v), layer + 1) / schedule.height(wall.column(v), layer);
        Vec3 upright = Vec3.at(reference, 3 * v);
        double length = upright.length();
        Vec3 step = Vec3.at(level, 3 * v).minus(Vec3.at(base, 3 * v));
        Vec3 normal = fan.at(level, v).direction();
        double theta = -2 * (growth - 1) / (growth + 1);
        Vec3 next = Vec3.at(leaning, 3 * v).minus(upright).plus(length, normal).times(growth);
        Vec3 move = equation.correction(stencil, level, v, step, normal, next, theta);
        double least = Vec3.at(leaning, 3 * v).dot(upright) / (length * length);
        double most = layer == 0 ? 1 : 1 + (MOST_RAISE - 1) * bearings.sharpness(v);
        return steadied(v, limited(fan, base, v, step.plus(move), least, most));
    }

    /** A column that has a path, or beside which one has ended, keeps its reference step. */
    private boolean isSmoothed(int v, int layer) {
        boolean free = !(rim.guide(v) instanceof Guide.Path) && layer < schedule.count(wall.column(v));
        for (int slot = 0; free && slot < wall.valence(v); slot++) {
            free = layer < schedule.count(wall.column(wall.neighbour(v, slot)));
        }
        return free && (layer > 0 || !isThin(v));
    }

    /** Keeps a step's height in bounds, and leans it no further than the faces below can see well. */
    private Vec3 limited(Fan fan, double[] base, int v, Vec3 step, double leastRaise, double mostRaise) {
        Vec3 upright = Vec3.at(reference, 3 * v);
        double raise = step.dot(upright) / upright.dot(upright);
        Vec3 aside = step.plus(-raise, upright);
        Vec3 raised = upright.times(Math.max(leastRaise, Math.min(mostRaise, raise)));
        double room = 0.5 * bearings.visibility(v) * raised.length();
        if (aside.length() <= room) {
            return raised.plus(aside);
        }
        double loss = -fan.at(base, v).leastCosine(aside);
        double share = Math.min(loss > room ? room / loss : 1, 2 * raised.length() / aside.length());
        return raised.plus(share, aside);
    }

    /** The step nearest to a wanted one that does not drift too far from the last. */
    private Vec3 steadied(int v, Vec3 wanted) {
        Vec3 same = Vec3.at(steady, 3 * v);
        double most = freedom[v];
        return wanted.distance(same) <= most
                ? wanted
                : same.plus(most, wanted.minus(same).unit());
    }

    /** Whether the rim falls away from a column on both sides, by 30° or more. */
    private boolean isTipOfRim(int v) {
        double[] foot = wall.points();
        return wall.isOnRim(v)
                && IntStream.of(0, wall.valence(v) - 1)
                        .allMatch(slot -> Vec3.at(foot, 3 * wall.neighbour(v, slot))
                                        .minus(Vec3.at(foot, 3 * v))
                                        .unit()
                                        .dot(bearings.direction(v))
                                < -0.5);
    }

    private void place(double[] base, int v, Vec3 step, double[] level) {
        guided(base, v, step).store(level, 3 * v);
    }

    private Vec3 guided(double[] base, int v, Vec3 step) {
        Guide guide = rim.guide(v);
        Vec3 point = Vec3.at(base, 3 * v).plus(step);
        return guide == null ? point : guide.project(point);
    }

    private boolean isThin(int v) {
        double[] foot = wall.points();
        double length = Vec3.at(reference, 3 * v).length() * bearings.visibility(v);
        for (int slot = 0; slot < wall.valence(v); slot++) {
            if (wall.surfaceVertex(v) != wall.surfaceVertex(wall.neighbour(v, slot))
                    && length > THIN * Vec3.at(foot, 3 * v).distance(Vec3.at(foot, 3 * wall.neighbour(v, slot)))) {
                return false;
            }
        }
        return true;
    }
}

package org.nacre.mesher.layers;

import java.util.Arrays;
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
    private final Lean lean;
    private final Thickness thickness;
    private final Workers workers;
    private final double[] foot;

    /** For each column, the reference step of the present layer, and the least cosine that its faces make with it. */
    private final double[] reference;

    private final double[] visibility;

    /** The same step with the column's {@link Lean}. */
    private final double[] leaning;

    /**
     * The step of the layer below at the present height, and the share of its length by which the present may differ.
     */
    private final double[] steady;

    private final double[] freedom;

    LayerStep(Wall wall, Rim rim, Lean lean, Thickness thickness, Workers workers) {
        this.lean = lean;
        this.wall = wall;
        this.rim = rim;
        this.thickness = thickness;
        this.workers = workers;
        equation = new PoissonEquation(wall, rim, workers);
        foot = wall.points();
        reference = new double[foot.length];
        visibility = new double[wall.vertexCount()];
        leaning = new double[foot.length];
        steady = new double[foot.length];
        freedom = new double[wall.vertexCount()];
    }

    /** The level above {@code base}, which follows {@code below}, with no layer of a column higher than its cap. */
    double[] advance(double[] below, double[] base, int layer, double[] caps) {
        double[] level = new double[base.length];
        workers.forRanges(wall.vertexCount(), (from, to) -> {
            Fan fan = new Fan(wall, rim);
            for (int v = from; v < to; v++) {
                double height = thickness.column(v).height(layer, caps[v]);
                Vec3 upright = referenceStep(fan, base, v, height);
                Vec3 last = Vec3.at(base, 3 * v).minus(Vec3.at(below, 3 * v));
                (layer == 0 ? upright : last.times(height / thickness.column(v).height(layer - 1, caps[v])))
                        .store(steady, 3 * v);
                freedom[v] = layer == 0 ? Double.POSITIVE_INFINITY : DRIFT * height / longestEdge(base, v);
                upright.store(reference, 3 * v);
                // At an edge, a lean would spoil the first height on one of the faces.
                boolean leans = layer > 0 || fan.sharpness(upright.unit()) == 0;
                limited(fan, v, upright.plus(leans ? height : 0, lean.at(v)), 1, layer == 0 ? 1 : MOST_RAISE)
                        .store(leaning, 3 * v);
                place(base, v, steadied(v, Vec3.at(leaning, 3 * v)), level);
            }
        });
        boolean[] moving = new boolean[wall.vertexCount()];
        Arrays.fill(moving, true);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            moving = sweep(base, level, layer, caps, moving);
        }
        return level;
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

    /** How well the faces of the level below see a column's reference step; not positive if one does not. */
    double visibility(int v) {
        return visibility[v];
    }

    private Vec3 referenceStep(Fan fan, double[] base, int v, double height) {
        Vec3 direction = fan.at(base, v).direction();
        visibility[v] = fan.leastCosine(direction);
        if (!(visibility[v] > 0)) {
            throw wall.failure(
                    "No direction leads away from all faces of the wall",
                    v,
                    rim.guide(v) == null
                            ? "Round or blunt the corner there."
                            : "The side boundary there leads into the wall.");
        }
        double extra = height * (fan.stretch(direction) - 1);
        double edge = 0;
        double rise = 0;
        for (int slot = 0; slot < wall.valence(v); slot++) {
            Vec3 offset = Vec3.at(base, 3 * wall.neighbour(v, slot)).minus(Vec3.at(base, 3 * v));
            edge += offset.length() / wall.valence(v);
            rise += offset.unit().dot(direction);
        }
        if (rise < 0 && (rim.guide(v) == null || isTipOfRim(v, direction))) {
            double grown = Vec3.at(base, 3 * v).distance(Vec3.at(foot, 3 * v)) / edge;
            extra = Math.min(extra, edge) / ((1 + grown) * (1 + grown));
        }
        return direction.times(height + extra);
    }

    /** One sweep of point Jacobi. Returns which vertices moved. */
    private boolean[] sweep(double[] base, double[] level, int layer, double[] caps, boolean[] moving) {
        double[] before = level.clone();
        boolean[] moved = new boolean[moving.length];

        workers.forRanges(wall.vertexCount(), (from, to) -> {
            Fan fan = new Fan(wall, rim);
            Stencil stencil = new Stencil(wall);
            for (int v = from; v < to; v++) {
                if (isDisturbed(v, moving) && !(rim.guide(v) instanceof Guide.Path) && (layer > 0 || !isThin(v))) {
                    double growth = thickness.column(v).height(Math.min(layer + 1, thickness.count() - 1), caps[v])
                            / thickness.column(v).height(layer, caps[v]);
                    double length = Vec3.at(reference, 3 * v).length();
                    Vec3 step = Vec3.at(before, 3 * v).minus(Vec3.at(base, 3 * v));
                    Vec3 normal = fan.at(before, v).direction();
                    double theta = -2 * (growth - 1) / (growth + 1);
                    Vec3 upright = Vec3.at(reference, 3 * v);
                    Vec3 next = Vec3.at(leaning, 3 * v)
                            .minus(upright)
                            .plus(length, normal)
                            .times(growth);
                    Vec3 move = equation.correction(stencil, before, v, step, normal, next, theta);
                    double least = Vec3.at(leaning, 3 * v).dot(upright) / (length * length);
                    double sharpness = fan.at(base, v).sharpness(upright.unit());
                    double most = layer == 0 ? 1 : 1 + (MOST_RAISE - 1) * sharpness;
                    place(base, v, steadied(v, limited(fan, v, step.plus(move), least, most)), level);
                    moved[v] = Vec3.at(level, 3 * v).distance(Vec3.at(before, 3 * v)) > SETTLED * length;
                }
            }
        });
        return moved;
    }

    /** Keeps a step's height in bounds, and leans it no further than the faces below can see well. */
    private Vec3 limited(Fan below, int v, Vec3 step, double leastRaise, double mostRaise) {
        Vec3 upright = Vec3.at(reference, 3 * v);
        double raise = step.dot(upright) / upright.dot(upright);
        Vec3 aside = step.plus(-raise, upright);
        Vec3 raised = upright.times(Math.max(leastRaise, Math.min(mostRaise, raise)));
        double room = 0.5 * visibility[v] * raised.length();
        double loss = -below.leastCosine(aside);
        double share = Math.min(loss > room ? room / loss : 1, 2 * raised.length() / aside.length());
        return raised.plus(share, aside);
    }

    /** The step nearest to a wanted one that does not drift too far from the last. */
    private Vec3 steadied(int v, Vec3 wanted) {
        Vec3 same = Vec3.at(steady, 3 * v);
        double most = freedom[v] * same.length();
        return wanted.distance(same) <= most
                ? wanted
                : same.plus(most, wanted.minus(same).unit());
    }

    /** Whether the rim falls away from a column on both sides, by 30° or more. */
    private boolean isTipOfRim(int v, Vec3 direction) {
        return wall.isOnRim(v)
                && IntStream.of(0, wall.valence(v) - 1)
                        .allMatch(slot -> Vec3.at(foot, 3 * wall.neighbour(v, slot))
                                        .minus(Vec3.at(foot, 3 * v))
                                        .unit()
                                        .dot(direction)
                                < -0.5);
    }

    private double longestEdge(double[] level, int v) {
        double longest = 0;
        for (int slot = 0; slot < wall.valence(v); slot++) {
            longest = Math.max(longest, Vec3.at(level, 3 * v).distance(Vec3.at(level, 3 * wall.neighbour(v, slot))));
        }
        return longest;
    }

    private void place(double[] base, int v, Vec3 step, double[] level) {
        Vec3.at(base, 3 * v).plus(step).store(level, 3 * v);
        Guide guide = rim.guide(v);
        if (guide != null) {
            guide.project(Vec3.at(level, 3 * v)).store(level, 3 * v);
        }
    }

    private boolean isDisturbed(int v, boolean[] moving) {
        boolean disturbed = moving[v];
        for (int slot = 0; !disturbed && slot < wall.valence(v); slot++) {
            disturbed = moving[wall.neighbour(v, slot)];
        }
        return disturbed;
    }

    private boolean isThin(int v) {
        double length = Vec3.at(reference, 3 * v).length() * visibility[v];
        for (int slot = 0; slot < wall.valence(v); slot++) {
            if (wall.surfaceVertex(v) != wall.surfaceVertex(wall.neighbour(v, slot))
                    && length > THIN * Vec3.at(foot, 3 * v).distance(Vec3.at(foot, 3 * wall.neighbour(v, slot)))) {
                return false;
            }
        }
        return true;
    }
}

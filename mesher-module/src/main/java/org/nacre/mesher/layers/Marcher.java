package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.nacre.mesher.numerics.Workers;

/**
 * Marches all layers once. Where a cell would be unsound its steps are shortened until it is not, and the thickness
 * there is limited, so that the next march can share the loss among the layers.
 */
final class Marcher {
    /** The share of the height at which trouble began that the next march aims for. */
    private static final double SAFE = 0.9;

    private final Thickness thickness;
    private final Schedule schedule;
    private final boolean adapts;
    private final Workers workers;
    private final List<Tier> tiers = new ArrayList<>();
    private final IntArrayList hopeless = new IntArrayList();
    private Tier tier;
    private LayerStep step;

    /** The level below the top one, and the height of the top one above the wall, for the top tier's vertices. */
    private double[] below;

    private double[] reached;
    private int trouble = Wall.NONE;

    Marcher(Wall wall, Rim rim, Thickness thickness, Schedule schedule, boolean adapts, Workers workers) {
        this.thickness = thickness;
        this.schedule = schedule;
        this.adapts = adapts;
        this.workers = workers;
        tier = new Tier(wall, rim, 0, Optional.empty());
        step = new LayerStep(wall, rim, schedule, workers);
        below = wall.points();
        reached = new double[wall.vertexCount()];
        tiers.add(tier);
    }

    /**
     * The tiers; or none, if a level was reached from which no short step is sound either. {@code progress} hears the
     * share of the layers that is done.
     */
    Optional<List<Tier>> march(DoubleConsumer progress) {
        for (int layer = 0, count = Math.max(1, schedule.layerCount()); layer < count; layer++) {
            double[] base = tier.top();
            Layer made = new Layer(tier.wall, tier.rim, layer, below, base, step.advance(below, base, layer), schedule);
            if (!note(new Mender(made, step, workers).mend(), layer)) {
                return Optional.empty();
            }
            step.finish();
            // The first layer sets y+, and stays as it is.
            Optional<FrontChange> change =
                    adapts && layer > 0 ? FrontAdapter.adapt(made, step.bearings()) : Optional.empty();
            if (change.isPresent()) {
                begin(change.get(), base, layer + 1);
            } else {
                below = base;
                tier.levels.add(made.top);
            }
            progress.accept((layer + 1.0) / count);
        }
        return Optional.of(tiers);
    }

    /** A column in which the march had to shorten a step, or NONE. */
    int trouble() {
        return trouble;
    }

    /** The columns in which no step was sound. */
    int[] hopeless() {
        return hopeless.toIntArray();
    }

    /** Takes how often each vertex had to retreat, and says whether the march can go on. */
    private boolean note(int[] retreats, int layer) {

        for (int v = 0; v < reached.length; v++) {
            int column = tier.wall.column(v);
            if (layer < schedule.count(column)) {
                double height = schedule.height(column, layer) * Mender.share(retreats[v]);
                boolean isStuck = retreats[v] > Mender.MOST_RETREATS;
                reached[v] += height;
                if (isStuck) {
                    hopeless.add(column);
                }
                if (retreats[v] > 1) {
                    trouble = column;
                    schedule.cap(column, height);
                    thickness.limit(column, (isStuck ? 0.5 : SAFE) * reached[v], Thickness.Reason.SHAPE);
                }
            }
        }
        return hopeless.isEmpty();
    }

    private void begin(FrontChange change, double[] base, int layers) {
        double[] before = reached;
        tier = new Tier(change.wall(), change.rim(), layers, Optional.of(change));
        step = new LayerStep(tier.wall, tier.rim, schedule, workers);
        below = change.carry(base);
        reached = IntStream.range(0, tier.wall.vertexCount())
                .mapToDouble(v -> before[change.source(v)])
                .toArray();
        tiers.add(tier);
    }
}

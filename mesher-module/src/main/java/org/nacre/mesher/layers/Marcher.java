package org.nacre.mesher.layers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/**
 * Marches all layers once. Where a cell would be unsound its steps are shortened until it is not, and the thickness
 * there is limited, so that the next march can share the loss among the layers.
 */
final class Marcher {
    private static final int MOST_RETREATS = 8;

    /** The share of the height at which trouble began that the next march aims for. */
    private static final double SAFE = 0.9;

    private final Wall wall;
    private final Rim rim;
    private final Thickness thickness;
    private final Workers workers;
    private final Lean lean;
    private final LayerStep step;
    private final double[] foot;
    private final List<Rim.Copy> copies;
    private int trouble = Wall.NONE;

    Marcher(Wall wall, Rim rim, Thickness thickness, Workers workers) {
        this.wall = wall;
        this.rim = rim;

        this.thickness = thickness;
        this.workers = workers;
        lean = new Lean(wall, rim, thickness, workers);
        step = new LayerStep(wall, rim, lean, thickness, workers);
        foot = wall.points();
        copies = rim.copies();
    }

    /**
     * The levels, the wall first; or none, if a level was reached from which no short step is sound either. {@code
     * progress} hears the share of the layers that is done.
     */
    Optional<double[][]> march(DoubleConsumer progress) {
        trouble = Wall.NONE;
        copies.forEach(copy -> thickness.limit(copy.from(), thickness.at(copy.to()), thickness.reason(copy.to())));
        lean.update();
        double[] caps = thickness.caps();
        double[][] levels = new double[thickness.count() + 1][];
        levels[0] = foot;
        double[] reached = new double[wall.vertexCount()];
        for (int layer = 0; layer < thickness.count(); layer++) {
            levels[layer + 1] = step.advance(levels[Math.max(0, layer - 1)], levels[layer], layer, caps);
            int[] retreats = mend(levels[layer], levels[layer + 1]);
            boolean stuck = false;
            for (int v = 0; v < reached.length; v++) {
                double height = thickness.column(v).height(layer, caps[v]) * share(retreats[v]);
                reached[v] += height;
                stuck |= retreats[v] > MOST_RETREATS;
                if (retreats[v] > 1) {
                    trouble = v;
                    caps[v] = Math.min(caps[v], height);
                    thickness.limit(v, (retreats[v] > MOST_RETREATS ? 0.5 : SAFE) * reached[v], Thickness.Reason.SHAPE);
                }
            }
            if (stuck) {
                return Optional.empty();
            }
            progress.accept((layer + 1.0) / thickness.count());
        }
        return Optional.of(levels);
    }

    /** A vertex at which the last march had to shorten a step, or NONE. */
    int trouble() {
        return trouble;
    }

    /** The first retreat only undoes the smoothing. Each further one halves the step. */
    private static double share(int retreats) {
        return retreats <= 1 ? 1 : Math.scalb(1.0, 1 - retreats);
    }

    /** Returns how often each vertex had to retreat. */
    private int[] mend(double[] base, double[] level) {
        int[] retreats = new int[wall.vertexCount()];
        int[] suspects = IntStream.range(0, wall.faceCount()).toArray();
        while (suspects.length > 0) {
            copies.forEach(
                    copy -> copy.pair().map(Vec3.at(level, 3 * copy.from())).store(level, 3 * copy.to()));
            BitSet culprits = culprits(base, level, suspects);
            for (int pass = 0; pass < 3; pass++) {
                copies.stream()
                        .filter(copy -> culprits.get(copy.from()) || culprits.get(copy.to()))
                        .forEach(copy -> {
                            culprits.set(copy.from());
                            culprits.set(copy.to());
                        });
            }
            BitSet touched = new BitSet();
            culprits.stream().forEach(v -> {
                if (retreats[v] > MOST_RETREATS) {
                    return;
                }
                retreats[v]++;
                step.retreat(base, v, share(retreats[v]), level);
                for (int slot = 0; slot < wall.fanSize(v); slot++) {
                    touched.set(wall.face(v, slot));
                }
            });
            suspects = touched.stream().toArray();
        }
        return retreats;
    }

    /** The corners of the suspect faces whose cells are unsound, or that leave a vertex with nowhere to go. */
    private BitSet culprits(double[] base, double[] level, int[] suspects) {
        BitSet corners = new BitSet();
        Arrays.stream(suspects).forEach(f -> markCorners(f, corners));
        int[] vertices = corners.stream().toArray();
        BitSet culprits = new BitSet();
        for (int i : workers.filter(suspects.length, () -> {
            CellJudge judge = new CellJudge(wall, foot, base, level);
            return i -> !judge.isSound(suspects[i]);
        })) {
            markCorners(suspects[i], culprits);
        }
        for (int i : workers.filter(vertices.length, () -> {
            Fan fan = new Fan(wall, rim);
            return i -> !(fan.at(level, vertices[i]).leastCosine(fan.direction())
                    > Math.min(0.1, 0.8 * step.visibility(vertices[i])));
        })) {
            for (int slot = 0; slot < wall.fanSize(vertices[i]); slot++) {
                markCorners(wall.face(vertices[i], slot), culprits);
            }
        }
        return culprits;
    }

    private void markCorners(int f, BitSet vertices) {
        for (int i = 0; i < wall.size(f); i++) {
            vertices.set(wall.corner(f, i));
        }
    }
}

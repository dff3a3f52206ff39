package org.nacre.mesher.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Workers;

/** Marches a surface layer by layer. Where a layer folds, it goes back and tries harder. */
public final class Marcher {
    /** Each retry starts twice as far back as the last, with one more step in each layer and more smoothing. */
    private static final int RETRIES = 6;

    private static final double MORE_SMOOTHING = 1.5;

    private final Plan plan;
    private final Workers workers;
    private final Front wall;
    private final List<Layer> layers = new ArrayList<>();
    /** For each layer, the number of the retry with which it is made. */
    private final int[] efforts;

    private Marcher(List<Block> surface, Plan plan, Workers workers) {
        this.plan = plan;
        this.workers = workers;
        Seams seams = new Seams(surface);
        wall = new Front(new Net(seams, Orientation.flipped(seams, plan)), plan, 0);
        efforts = new int[plan.steps().count()];
    }

    /**
     * Marches blocks of one k.
     *
     * @param progress hears the share that is done
     * @throws MeshingException if a layer folds in spite of the retries, or the grid overlaps itself
     * @throws IllegalArgumentException if the blocks make no surface, or the plan does not fit them
     */
    public static Marched march(List<Block> surface, Plan plan, Workers workers, DoubleConsumer progress) {
        requireFit(surface, plan);
        Marcher marcher = new Marcher(surface, plan, workers);
        marcher.run(progress);
        return new Marched(marcher.layers, plan, (int)
                Arrays.stream(marcher.efforts).filter(effort -> effort > 0).count());
    }

    private static void requireFit(List<Block> surface, Plan plan) {
        if (surface.isEmpty() || plan.steps().count() < 1) {
            throw new IllegalArgumentException("marching needs a surface and at least one layer");
        }
        if (!plan.outer().isEmpty() && plan.outer().size() != surface.size()) {
            throw new IllegalArgumentException(
                    "the outer boundary has " + plan.outer().size() + " blocks, and the surface " + surface.size());
        }
        requireSurface(surface);
        for (int b = 0; b < surface.size(); b++) {
            Block block = surface.get(b);
            if (!plan.outer().isEmpty() && !sizes(plan.outer().get(b)).equals(sizes(block))) {
                throw new IllegalArgumentException("block " + (b + 1) + " has " + sizes(block)
                        + " points on the surface, but " + sizes(plan.outer().get(b)) + " on the outer boundary");
            }
        }
    }

    static void requireSurface(List<Block> blocks) {
        for (int b = 0; b < blocks.size(); b++) {
            Block block = blocks.get(b);
            if (block.ni() < 2 || block.nj() < 2 || block.nk() != 1) {
                throw new IllegalArgumentException(
                        "block " + (b + 1) + " has " + sizes(block) + " points, so it is no surface");
            }
        }
    }

    private static String sizes(Block block) {
        return block.ni() + "x" + block.nj() + "x" + block.nk();
    }

    private void run(DoubleConsumer progress) {
        int[] failures = new int[efforts.length];
        boolean several = Arrays.stream(wall.net.seams.parts).anyMatch(part -> part > 0);
        while (layers.size() < efforts.length) {
            int number = layers.size();
            Layer layer = next(number);
            int folded = Folds.first(layer.below().net, layer.below().xyz, layer.above().xyz, workers);
            if (folded < 0) {
                layers.add(layer);
                // One body's grid could swallow another's whole, so that no later front shows it.
                if (several || layers.size() == efforts.length) {
                    requireApart();
                }
                progress.accept((double) layers.size() / efforts.length);
                continue;
            }
            int effort = Math.max(++failures[number], efforts[number] + 1);

            if (effort > RETRIES) {
                throw failure(
                        "The grid folds",
                        number,
                        folded,
                        layer.below(),
                        number == 0
                                ? "No direction leads away from all the cells there: look for a fold or a knife edge in"
                                        + " the surface, or a side held in a direction along it."
                                : "Smaller steps and more smoothing did not help. March less far, or adapt lines.");
            }
            int back = Math.max(0, number + 1 - (1 << effort));
            for (int later = back; later < efforts.length; later++) {
                efforts[later] = Math.max(efforts[later], effort - Math.max(0, later - number) / 2);
            }
            layers.subList(back, number).clear();
        }
    }

    private Layer next(int number) {
        Front front = number == 0 ? wall : layers.get(number - 1).above();
        int effort = efforts[number];
        double smoothing = Math.pow(MORE_SMOOTHING, effort);
        if (plan.adaptsLines() && number > 0) {
            Optional<LineChange> change =
                    LineChoice.after(layers.get(number - 1), plan.steps().length(0, 0, number));
            if (change.isPresent()) {
                Front changed = new Front(
                        new Net(new Seams(change.get().changed()), front.net.flipped), plan, front.distance());
                Layer layer = new Layer(changed, changed.advance(number, 1 + effort, smoothing, workers), change);
                if (Folds.first(changed.net, changed.xyz, layer.above().xyz, workers) < 0
                        && Polyhedra.areValid(layers.get(number - 1), layer)) {
                    return layer;
                }
            }
        }
        return new Layer(front, front.advance(number, 1 + effort, smoothing, workers), Optional.empty());
    }

    private void requireApart() {
        int number = layers.size() - 1;
        int quad = Folds.crossing(layers.get(number).above(), wall, workers);
        if (quad >= 0) {
            for (int earlier;
                    number > 0
                            && (earlier = Folds.crossing(layers.get(number - 1).above(), wall, workers)) >= 0;
                    number--) {
                quad = earlier;
            }
            throw failure(
                    "The grid runs into itself",
                    number,
                    quad,
                    layers.get(number).above(),
                    "March less far, or use nacre mesh, whose layers keep apart.");
        }
    }

    private static MeshingException failure(String cause, int layer, int quad, Front front, String advice) {
        return new MeshingException(
                cause + " in " + front.net.describe(quad) + ", k = " + (layer + 1) + ",",
                Vec3.at(front.xyz, 3 * front.net.quads[4 * quad]),
                0,
                advice);
    }
}

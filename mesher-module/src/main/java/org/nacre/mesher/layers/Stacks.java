package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Faces;

/**
 * The stack that is asked for on each patch.
 *
 * @param patches those with a stack of their own
 */
public record Stacks(Spacing general, Map<String, Spacing> patches, Set<Choice> choices) {
    /** From one column to the next, a layer's height rises by no more than this factor. */
    private static final double BLEND = 1.2;

    /** A cell counts as isotropic at this height over the edges at its foot. */
    private static final double ISOTROPIC = 0.6;

    private static final int SMOOTHING_PASSES = 4;

    /** What the layers may do beyond the stack. */
    public enum Choice {
        /** Collapse and refine the front's edges; see {@link FrontAdapter}. */
        ADAPT_FRONT,
        /** Go on in each column until its cells are isotropic. */
        GROW_TO_ISOTROPY,
        /** Move vertices within the wall; see {@link Stagger}. */
        SLIDE_FEET
    }

    /** The same stack everywhere. */
    public static Stacks of(Spacing spacing, Choice... choices) {
        return new Stacks(spacing, Map.of(), Set.of(choices));
    }

    Spacing on(Wall wall, int face) {
        return patches.isEmpty()
                ? general
                : patches.getOrDefault(
                        Faces.patch(wall.surface(), wall.surfaceFace(face)).name(), general);
    }

    /**
     * The stack of each column. Where two patches meet, it has the greater number of layers; each layer takes the
     * lower height and rises slowly from there.
     */
    Spacing[] columns(Wall wall) {
        Spacing[] columns = new Spacing[wall.vertexCount()];
        IntArrayFIFOQueue changed = new IntArrayFIFOQueue();
        for (int v = 0; v < columns.length; v++) {
            columns[v] = on(wall, wall.face(v, 0));
            for (int slot = 1; slot < wall.fanSize(v); slot++) {
                Spacing other = on(wall, wall.face(v, slot));
                Spacing own = columns[v].padded(other.count());
                columns[v] = own.atMost(other, 1).orElse(own);
            }
            changed.enqueue(v);
        }
        while (!patches.isEmpty() && !changed.isEmpty()) {
            int v = changed.dequeueInt();
            for (int slot = 0; slot < wall.valence(v); slot++) {
                int other = wall.neighbour(v, slot);
                columns[other].atMost(columns[v], BLEND).ifPresent(lower -> {
                    columns[other] = lower;
                    changed.enqueue(other);
                });
            }
        }
        if (choices.contains(Choice.GROW_TO_ISOTROPY)) {
            double[] edges = smoothEdges(wall);
            Arrays.setAll(columns, v -> columns[v].grownTo(ISOTROPIC * edges[v]));
        }
        return columns;
    }

    /** The length of the edges near each vertex, without the noise that would end columns at random. */
    private static double[] smoothEdges(Wall wall) {
        double[] points = wall.points();
        double[] lengths = meansRound(wall, (v, other) -> Vec3.at(points, 3 * v).distance(Vec3.at(points, 3 * other)));
        for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
            double[] before = lengths;
            lengths = meansRound(wall, (v, other) -> (before[v] + 3 * before[other]) / 4);
        }
        return lengths;
    }

    private interface EdgeValue {
        double of(int from, int to);
    }

    private static double[] meansRound(Wall wall, EdgeValue values) {
        return IntStream.range(0, wall.vertexCount())
                .mapToDouble(v -> IntStream.range(0, wall.valence(v))
                                .mapToDouble(slot -> values.of(v, wall.neighbour(v, slot)))
                                .sum()
                        / wall.valence(v))
                .toArray();
    }
}

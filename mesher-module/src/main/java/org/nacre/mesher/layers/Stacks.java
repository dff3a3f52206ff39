package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Map;
import org.nacre.mesher.numerics.Faces;

/**
 * The stack that is asked for on each patch.
 *
 * @param patches those with a stack of their own, which has as many layers as the general one
 */
public record Stacks(Spacing general, Map<String, Spacing> patches) {
    /** From one column to the next, a layer's height rises by no more than this factor. */
    private static final double BLEND = 1.2;

    /** The same stack everywhere. */
    public static Stacks of(Spacing spacing) {
        return new Stacks(spacing, Map.of());
    }

    Spacing on(Wall wall, int face) {
        return patches.getOrDefault(
                Faces.patch(wall.surface(), wall.surfaceFace(face)).name(), general);
    }

    /**
     * The stack of each column. Where two patches meet, each layer takes the lower height and rises slowly from there.
     */
    Spacing[] columns(Wall wall) {
        Spacing[] columns = new Spacing[wall.vertexCount()];
        IntArrayFIFOQueue changed = new IntArrayFIFOQueue();
        for (int v = 0; v < columns.length; v++) {
            columns[v] = on(wall, wall.face(v, 0));
            for (int slot = 1; slot < wall.fanSize(v); slot++) {
                columns[v] = columns[v].atMost(on(wall, wall.face(v, slot)), 1).orElse(columns[v]);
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
        return columns;
    }
}

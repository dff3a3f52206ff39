package org.nacre.mesher.remesh;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Groups;

/** Pairs the half-edges of a mesh of triangles. Half-edge 3f + i runs from corner i of face f to the next. */
public final class Twins {
    /** The twin of a half-edge that has more than one other on its edge. */
    public static final int MANY = -2;

    private Twins() {}

    /** For each half-edge its twin, {@link Triangulation#NONE} on an open edge, or {@link #MANY}. */
    public static int[] of(int[] tails, int vertexCount) {
        Groups outgoing = new Groups(tails, vertexCount);
        int[] twins = new int[tails.length];
        Arrays.fill(twins, Triangulation.NONE);
        for (int h = 0; h < tails.length; h++) {
            int head = tails[Triangulation.next(h)];
            for (int i = outgoing.start(tails[h]); i < outgoing.start(tails[h] + 1); i++) {
                int other = outgoing.member(i);
                if (other != h && tails[Triangulation.next(other)] == head) {
                    twins[h] = MANY;
                } else if (tails[Triangulation.previous(other)] == head) {
                    twins[h] = twins[h] == Triangulation.NONE ? Triangulation.previous(other) : MANY;
                }
            }
        }
        return twins;
    }

    /**
     * For each half-edge, the least one of the fan round its tail. Fans end at the half-edges that {@code part} them.
     */
    public static int[] fans(int[] twins, IntPredicate part) {
        DisjointSets fans = new DisjointSets(twins.length);
        for (int h = 0; h < twins.length; h++) {
            if (twins[h] >= 0 && !part.test(h)) {
                fans.join(h, Triangulation.next(twins[h]));
            }
        }
        return IntStream.range(0, twins.length).map(fans::least).toArray();
    }
}

package org.nacre.mesher.layers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/** Makes every cell of a new layer sound: by {@link Repair} if it can, and else by shortening the steps. */
final class Mender {
    static final int MOST_RETREATS = 8;

    private final Layer layer;
    private final Wall wall;
    private final LayerStep step;
    private final Workers workers;

    Mender(Layer layer, LayerStep step, Workers workers) {
        this.layer = layer;
        this.step = step;
        this.workers = workers;
        wall = layer.wall;
    }

    /** The share of its step that a vertex keeps. The first retreat only undoes the smoothing. */
    static double share(int retreats) {
        return retreats <= 1 ? 1 : Math.scalb(1.0, 1 - retreats);
    }

    /** Returns how often each vertex had to retreat. */
    int[] mend() {
        List<Rim.Copy> copies = layer.rim.copies();
        int[] retreats = new int[wall.vertexCount()];
        int[] suspects = IntStream.range(0, wall.faceCount()).toArray();
        Repair.run(layer, step.bearings(), workers);
        while (suspects.length > 0) {
            copies.forEach(
                    copy -> copy.pair().map(Vec3.at(layer.top, 3 * copy.from())).store(layer.top, 3 * copy.to()));
            BitSet culprits = culprits(suspects);
            for (int pass = 0; pass < 3; pass++) {
                copies.stream()
                        .filter(copy -> culprits.get(copy.from()) || culprits.get(copy.to()))
                        .forEach(copy -> {
                            culprits.set(copy.from());
                            culprits.set(copy.to());
                        });
            }
            BitSet touched = new BitSet();
            culprits.stream()
                    .filter(v -> layer.rises(v) && retreats[v] <= MOST_RETREATS)
                    .forEach(v -> {
                        step.retreat(layer.base, v, share(++retreats[v]), layer.top);
                        for (int slot = 0; slot < wall.fanSize(v); slot++) {
                            touched.set(wall.face(v, slot));
                        }
                    });
            suspects = touched.stream().toArray();
        }
        return retreats;
    }

    /** The corners of the suspect faces whose cells are unsound, or that leave a vertex with nowhere to go. */
    private BitSet culprits(int[] suspects) {

        BitSet culprits = new BitSet();
        for (int i : workers.filter(suspects.length, () -> {
            CellJudge judge = new CellJudge(layer);
            return i -> !judge.isSound(suspects[i]);
        })) {
            markCorners(suspects[i], culprits);
        }
        int[] vertices = suspects.length == wall.faceCount()
                ? IntStream.range(0, wall.vertexCount()).toArray()
                : cornersOf(suspects);
        Bearings ahead = step.ahead().update(layer.top, vertices.length, i -> vertices[i]);
        IntPredicate isCornered = v -> layer.rises(v)
                && !(ahead.visibility(v) > Math.min(0.1, 0.8 * step.bearings().visibility(v)));
        for (int i : workers.filter(vertices.length, () -> i -> isCornered.test(vertices[i]))) {
            for (int slot = 0; slot < wall.fanSize(vertices[i]); slot++) {
                markCorners(wall.face(vertices[i], slot), culprits);
            }
        }
        return culprits;
    }

    private int[] cornersOf(int[] faces) {
        BitSet corners = new BitSet();
        Arrays.stream(faces).forEach(f -> markCorners(f, corners));
        return corners.stream().toArray();
    }

    private void markCorners(int f, BitSet vertices) {
        for (int i = 0; i < wall.size(f); i++) {
            vertices.set(wall.corner(f, i));
        }
    }
}

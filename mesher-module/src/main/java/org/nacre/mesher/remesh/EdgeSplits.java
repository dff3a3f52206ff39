package org.nacre.mesher.remesh;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Workers;

/** Halves the edges that are too long, the longest first. */
final class EdgeSplits {
    private static final int MOST_PASSES = 40;

    private final Skin skin;
    private final Triangulation mesh;
    private final Gauge gauge;
    private final EdgeSwaps swaps;

    EdgeSplits(Skin skin, Gauge gauge, EdgeSwaps swaps) {
        this.skin = skin;
        this.gauge = gauge;
        this.swaps = swaps;
        mesh = skin.mesh;
    }

    void run(Workers workers) {
        for (int pass = 0, before = -1; pass < MOST_PASSES && skin.count() > before; pass++) {
            before = skin.count();
            LongHeapPriorityQueue longest = new LongHeapPriorityQueue();
            IntStream.range(0, mesh.limit())
                    .filter(this::isLong)
                    .forEach(h -> longest.enqueue(Pairs.ranked(gauge.length(h), h)));
            while (!longest.isEmpty()) {
                workers.checkCancelled();
                long entry = longest.dequeueLong();
                int h = Pairs.second(entry);
                if (isLong(h) && entry == Pairs.ranked(gauge.length(h), h)) {
                    halve(h);
                }
            }
        }
    }

    private boolean isLong(int h) {
        return skin.isActiveEdge(h) && skin.chain(h) != Reference.LOCKED && gauge.length(h) > Gauge.LONG;
    }

    /** Where the point on the shape would fold a needle, the point stays on the edge, for smoothing to lift. */
    private void halve(int h) {
        int twin = mesh.twin(h);
        int a = mesh.tail(h);
        int b = mesh.head(h);
        int c = mesh.apex(h);
        int chain = skin.chain(h);
        Skin.Node node = skin.middle(h);
        int v = skin.add(node);
        if (folds(h, v) || folds(twin, v)) {
            Reference.Place place = node.place;
            node.place = new Reference.Place(
                    skin.point(a).plus(skin.point(b)).times(0.5),
                    place.normal(),
                    place.face(),
                    place.weights(),
                    place.ridge());
            skin.adrift.set(v);
        }
        int[] faces = {skin.face(h), skin.face(twin)};
        Vec3[] normals = {skin.normal(h), skin.normal(twin)};
        mesh.splitEdge(h, v);
        skin.active.set(v);
        skin.touchAround(v);
        if (chain != Skin.NONE) {
            skin.setChain(a, b, Skin.NONE);
            skin.setChain(a, v, chain);
            skin.setChain(v, b, chain);
        }
        int[] around = skin.around(v);
        for (int out : around) {
            int side = mesh.head(out) == c || mesh.apex(out) == c ? 0 : 1;
            skin.setFace(out, faces[side], normals[side]);
        }
        Arrays.stream(around).filter(out -> !skin.isGhost(out)).forEach(skin::refresh);
        Arrays.stream(around).forEach(out -> swaps.improve(Triangulation.next(out)));
    }

    private boolean folds(int h, int v) {
        double least = Math.min(0.5, gauge.tilt(h));
        return !skin.isGhost(h)
                && Math.min(
                                gauge.tilt(mesh.tail(h), v, mesh.apex(h), skin.normal(h)),
                                gauge.tilt(v, mesh.head(h), mesh.apex(h), skin.normal(h)))
                        < least;
    }
}

package org.nacre.mesher.remesh;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.stream.IntStream;
import org.nacre.mesher.numerics.Nearest;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Workers;

/** Collapses the edges that are too short, to their middle or to an end. A vertex on a chain moves only along it. */
final class EdgeCollapses {
    private static final double REFUSED = Double.NEGATIVE_INFINITY;

    /** A collapse may lower the worst triangle down to this quality, for smoothing to mend. */
    private static final double TOLERABLE = 0.5;

    /** An edge below this many sizes goes even if that makes others long or poor, or it lies across a crease. */
    private static final double TINY = 0.3;

    /** How far a chain may be cut short, as a share of the new edge: that of an arc of 60°. */
    private static final double MOST_SAG = 0.134;

    private final Skin skin;
    private final Triangulation mesh;
    private final Gauge gauge;

    EdgeCollapses(Skin skin, Gauge gauge) {
        this.skin = skin;
        this.gauge = gauge;
        mesh = skin.mesh;
    }

    /** Returns how many were collapsed. */
    int run(Workers workers) {
        LongHeapPriorityQueue shortest = new LongHeapPriorityQueue();
        IntStream.range(0, mesh.limit())
                .filter(h -> skin.isActiveEdge(h) && gauge.length(h) < Gauge.SHORT)
                .forEach(h -> shortest.enqueue(Pairs.ranked(1 - gauge.length(h), h)));
        int count = 0;
        while (!shortest.isEmpty()) {
            workers.checkCancelled();
            int h = Pairs.second(shortest.dequeueLong());
            count += mesh.isAlive(h) && gauge.length(h) < Gauge.SHORT && collapse(h) ? 1 : 0;
        }
        return count;
    }

    private boolean collapse(int h) {
        int twin = mesh.twin(h);
        boolean tailGoes = mayGo(h);
        boolean headGoes = mayGo(twin);
        if (!(tailGoes || headGoes) || skin.sharedNeighbours(h) != 2 || joinsRidges(h) || joinsRidges(twin)) {
            return false;
        }
        double before = Math.min(worstAround(mesh.tail(h)), worstAround(mesh.head(h)));
        double needed = Math.min(TOLERABLE, before) * (gauge.length(h) < TINY && before > 0 ? 0.5 : 1);
        double toHead = tailGoes ? worstAfter(h, mesh.head(h)) : REFUSED;
        double toTail = headGoes ? worstAfter(twin, mesh.tail(h)) : REFUSED;
        if (tailGoes && headGoes && gauge.length(h) > TINY) {
            Skin.Node middle = skin.middle(h);
            int trial = skin.add(middle);
            double toMiddle = Math.min(worstAfter(h, trial), worstAfter(twin, trial));
            skin.removeLast();
            if (toMiddle >= Math.max(needed, Math.max(toHead, toTail))) {
                skin.move(mesh.head(h), middle.place);
                skin.merge(h);
                return true;
            }
        }
        if (Math.max(toHead, toTail) < needed) {
            return false;
        }
        skin.merge(toHead >= toTail ? h : twin);
        return true;
    }

    private boolean mayGo(int h) {
        int chain = skin.node(mesh.tail(h)).chain;
        return chain != Reference.LOCKED
                && chain == skin.chain(h)
                && (gauge.length(h) < TINY || !gauge.isCreased(skin.around(mesh.tail(h))));
    }

    /** Whether the two other sides of the triangle of h are ridges, which would fall together. */
    private boolean joinsRidges(int h) {
        return skin.chain(Triangulation.next(h)) != Skin.NONE && skin.chain(Triangulation.previous(h)) != Skin.NONE;
    }

    private double worstAround(int v) {
        double worst = 1;
        for (int h : skin.around(v)) {
            worst = skin.isGhost(h) ? worst : Math.min(worst, gauge.quality(h));
        }
        return worst;
    }

    /** The worst of the triangles that remain round the tail of an edge if {@code target} takes its place. */
    private double worstAfter(int edge, int target) {
        int v = mesh.tail(edge);
        double longest = Gauge.LONG + (gauge.length(edge) < TINY ? TINY : 0);
        double worst = 1;
        for (int h = mesh.rotate(edge); h != edge; h = mesh.rotate(h)) {
            int b = mesh.head(h);
            int c = mesh.apex(h);
            if (skin.chain(h) != Skin.NONE
                    && Nearest.toSegment(skin.point(v), skin.point(target), skin.point(b))
                            > MOST_SAG * skin.point(target).distance(skin.point(b))) {
                return REFUSED;
            }
            if (skin.isGhost(h) || c == mesh.head(edge)) {
                continue;
            }
            if (gauge.length(target, c) > longest
                    || gauge.length(target, b) > longest
                    || gauge.tilt(target, b, c, skin.normal(h)) < Math.min(Gauge.MOST_TILT, gauge.tilt(h))) {
                return REFUSED;
            }
            worst = Math.min(worst, gauge.quality(target, b, c, skin.normal(h)));
        }
        return worst;
    }
}

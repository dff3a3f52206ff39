package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.SpatialOrder;
import org.nacre.mesher.numerics.Workers;

/**
 * Removes slivers. Flips and smoothing serve everywhere. A bad tetrahedron that survives them, as one with all its
 * vertices on the boundary may, loses an interior vertex or gets a new one.
 */
final class Optimiser {
    private static final int SWEEPS = 3;
    private static final int MOST_REPAIRS = 12;

    /** The qualities below which smoothing, flips, and all other means are tried. */
    private static final double GOOD = 0.8;

    private static final double FAIR = 0.6;

    private static final double POOR = 0.36;

    /** A vertex is added only if it betters the worst quality by this factor. */
    private static final double WORTH_A_VERTEX = 1.08;

    private final Tets tets;

    private final Workers workers;
    private final Flips flips;
    private final Star star;
    private final Ring ring;
    private final Hollow hollow;
    private final IntArrayList ball = new IntArrayList();

    private Optimiser(Tets tets, Workers workers) {
        this.tets = tets;
        this.workers = workers;
        flips = new Flips(tets);
        star = new Star(tets);
        ring = new Ring(tets);
        hollow = new Hollow(tets);
    }

    /** Optimises a whole mesh. */
    static void optimise(Tets whole, Workers workers) {
        for (int t : workers.filter(whole.limit(), () -> t -> whole.isAlive(t) && whole.quality(t) < GOOD)) {
            whole.postpone(t);
        }
        new Division(whole, 1, t -> 1, workers).run(piece -> new Optimiser(piece, workers).optimisePending());
    }

    private void optimisePending() {
        BitSet free = (BitSet) tets.pending.clone();
        tets.pending.and(tets.onSeam);
        tets.touchOnly(free);
        free.andNot(tets.fixed);
        int[] vertices = free.stream().toArray();
        int[] order = SpatialOrder.of(vertices.length, i -> tets.point(vertices[i]));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int t : tets.takeFresh()) {
                workers.checkCancelled();
                if (isBelow(t, FAIR) && !flip(t)) {
                    tets.touch(t);
                }
            }
            for (int i : order) {
                workers.checkCancelled();
                smooth(vertices[i], 1);
            }
        }
        boolean changed = true;
        for (int round = 0; changed && round < MOST_REPAIRS; round++) {
            changed = repairFresh(round > 0) || round == 0;
        }
    }

    /** A poor tetrahedron on a seam is left to a piece that has all its neighbours. */
    private boolean repairFresh(boolean changeVertices) {
        boolean changed = false;
        for (int t : tets.takeFresh()) {
            workers.checkCancelled();
            if (!isBelow(t, POOR)) {
                continue;
            }
            if (tets.hasAny(t, tets.onSeam)) {
                tets.postpone(t);
            } else {
                // One that has withstood all means is tried again only once a vertex of it has moved.
                if (!changeVertices) {
                    tets.touch(t);
                }
                changed |= repair(t, changeVertices);
            }
        }
        return changed;
    }

    private boolean isBelow(int t, double quality) {
        return tets.isAlive(t) && tets.quality(t) < quality;
    }

    private boolean repair(int t, boolean changeVertices) {
        if (flip(t)) {
            return true;
        }
        boolean moved = false;
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            moved |= smooth(tets.apex(side), 10);
        }
        return (changeVertices && tets.quality(t) < POOR && (collapse(t) || split(t) || swallow(t))) || moved;
    }

    private boolean flip(int t) {
        for (int edge = 0; edge < 6; edge++) {
            if (flips.removeEdge(Ring.side(t, edge), Ring.corner(edge), Flips.Rule.BETTER)) {
                return true;
            }
        }
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            if (flips.removeSide(side, Flips.Rule.BETTER)) {
                return true;
            }
        }
        return false;
    }

    private boolean smooth(int v, int steps) {
        if (tets.fixed.get(v) || tets.home(v) == Tets.NONE) {
            return false;
        }
        star.around(v, ball);
        boolean moved = star.optimise(v, steps);
        for (int i = 0; moved && i < ball.size(); i++) {
            tets.touch(ball.getInt(i));
        }
        return moved;
    }

    /** Merges an interior vertex of t into the neighbour that serves best. */
    private boolean collapse(int t) {
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            int v = tets.apex(side);
            if (!tets.fixed.get(v)) {
                star.around(v, ball);
                int best = v;
                double quality = star.worst(v);
                for (int other : star.corners().intStream().distinct().toArray()) {
                    double merged = star.worst(other);
                    best = merged > quality ? other : best;
                    quality = Math.max(quality, merged);
                }
                if (best != v) {
                    star.replace(ball, best);
                    return true;
                }
            }
        }
        return false;
    }

    /** Puts a vertex on an inner edge of t, and moves it to its best place. */
    private boolean split(int t) {
        for (int edge = 0; edge < 6; edge++) {
            int side = Ring.side(t, edge);
            if (!ring.load(side, Ring.corner(edge))) {
                continue;
            }
            int p = tets.corner(side, Ring.corner(edge));
            int q = tets.corner(side, (Ring.corner(edge) + 1) % 3);
            star.clear();
            for (int member : ring.members) {
                star.addSide(tets.sideOpposite(member, p));
                star.addSide(tets.sideOpposite(member, q));
            }
            int v = tets.addVertex(tets.point(p).plus(tets.point(q)).times(0.5));
            if (star.enter(v) && star.optimise(v, 30) && star.worst(v) > WORTH_A_VERTEX * ring.worstQuality()) {
                star.replace(ring.members, v);
                return true;
            }
            tets.removeLastVertex();
        }
        return false;
    }

    /** Puts a vertex above or below t, and joins it to a hollow round t. This clears slivers that lie on each other. */
    private boolean swallow(int t) {
        double needed = WORTH_A_VERTEX * tets.quality(t);
        for (int trial = 0; trial < 8; trial++) {
            int side = 4 * t + trial % 4;
            Vec3 a = tets.point(tets.corner(side, 0));
            Vec3 b = tets.point(tets.corner(side, 1)).minus(a);
            Vec3 c = tets.point(tets.corner(side, 2)).minus(a);
            Vec3 middle =
                    a.plus(0.25, b.plus(c).plus(tets.point(tets.apex(side)).minus(a)));
            int v = tets.addVertex(
                    middle.plus((trial < 4 ? 0.5 : 0.2) / Math.sqrt(b.cross(c).length()), b.cross(c)));
            if (hollow.from(t, v, Math.max(0.02, needed / 2)) && hollow.keepsEveryVertex(v)) {
                hollow.star.optimise(v, 30);
                if (hollow.star.worst(v) > needed) {
                    hollow.fill(v);
                    return true;
                }
            }
            tets.removeLastVertex();
        }
        return false;
    }
}

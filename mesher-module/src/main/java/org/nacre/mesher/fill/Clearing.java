package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.nacre.mesher.numerics.Predicates;

/**
 * Flips the tetrahedra out of the way of one missing edge or triangle of the shell, and never flips the shell away.
 * Where no flip lessens the crossings, a random one that adds few or none opens new ways.
 */
final class Clearing {
    private static final int MOST_STEPS = 400;

    /** Random flips leave no tetrahedron flatter than this, or than it was. */
    private static final double LEAST_QUALITY = 1e-6;

    private final Tets tets;
    private final Shell shell;
    private final Flips flips;
    private final IntArrayList near = new IntArrayList();
    private final IntArrayList crossed = new IntArrayList();
    private final SplittableRandom random = new SplittableRandom(1);

    Clearing(Tets tets, Shell shell) {
        this.tets = tets;
        this.shell = shell;
        flips = new Flips(tets);
    }

    /** Returns whether the edge is there afterwards. */
    boolean recoverEdge(int a, int b, int patience) {
        if (!has(a, b, b)) {
            clear(a, patience, new Flips.Obstruction() {
                @Override
                public int ofTriangle(int p, int q, int r) {
                    return pierces(a, b, p, q, r) ? 1 : 0;
                }
            });
        }
        return has(a, b, b);
    }

    /** Returns whether the triangle, whose edges must be there, is there afterwards. */
    boolean recoverTriangle(int a, int b, int c, int patience) {
        if (!has(a, b, c)) {
            clear(a, patience, new Flips.Obstruction() {
                @Override
                public int ofEdge(int p, int q) {
                    return pierces(p, q, a, b, c) ? 1 : 0;
                }
            });
        }
        return has(a, b, c);
    }

    private boolean has(int a, int b, int c) {
        tets.ball(a, near);
        return near.intStream()
                .anyMatch(t -> tets.sideOpposite(t, b) != Tets.NONE && tets.sideOpposite(t, c) != Tets.NONE);
    }

    private void clear(int start, int patience, Flips.Obstruction way) {
        Flips.Rule gain = new Flips.Rule(way, -1, 0);
        for (int step = 0, wandered = 0; step < MOST_STEPS && findCrossed(start, way); step++) {
            if (!flipAny(gain)
                    && (wandered++ == patience
                            || !wander(new Flips.Rule(way, wandered % 4 == 0 ? 1 : 0, LEAST_QUALITY)))) {
                return;
            }
        }
    }

    /** Lists the sides that are in the way, each from both of its tetrahedra; false if there are none. */
    private boolean findCrossed(int start, Flips.Obstruction way) {
        crossed.clear();
        tets.ball(start, near);
        for (int i = 0; i < near.size(); i++) {
            for (int side = 4 * near.getInt(i), end = side + 4; side < end; side++) {
                int a = tets.corner(side, 0);
                int b = tets.corner(side, 1);
                int c = tets.corner(side, 2);
                if (way.ofTriangle(a, b, c) + way.ofEdge(a, b) + way.ofEdge(b, c) + way.ofEdge(c, a) > 0) {
                    crossed.add(side);
                    int other = tets.across(side) >> 2;
                    if (!tets.isMarked(other)) {
                        tets.mark(other);
                        near.add(other);
                    }
                }
            }
        }
        return !crossed.isEmpty();
    }

    private boolean flipAny(Flips.Rule rule) {
        for (int i = 0; i < 4 * crossed.size(); i++) {
            int side = crossed.getInt(i % crossed.size());
            if (side < tets.across(side) && flip(side, 3 - i / crossed.size(), rule)) {
                return true;
            }
        }
        return false;
    }

    private boolean wander(Flips.Rule rule) {
        for (int trial = 0; trial < 16 * crossed.size(); trial++) {
            if (flip(
                    (crossed.getInt(random.nextInt(crossed.size())) & ~3) + random.nextInt(4),
                    random.nextInt(4),
                    rule)) {
                return true;
            }
        }
        return false;
    }

    /** Removes one of a side's three edges or, for 3, the side. */
    private boolean flip(int side, int which, Flips.Rule rule) {
        return which == 3
                ? !shell.hasTriangle(tets.corner(side, 0), tets.corner(side, 1), tets.corner(side, 2))
                        && flips.removeSide(side, rule)
                : !shell.hasEdge(tets.corner(side, which), tets.corner(side, (which + 1) % 3))
                        && flips.removeEdge(side, which, rule);
    }

    /** Whether a segment goes from one side of a triangle to the other, through it or its border. */
    private boolean pierces(int p, int q, int a, int b, int c) {
        double[] xyz = tets.xyz();
        if (p == a || p == b || p == c || q == a || q == b || q == c) {
            return false;
        }
        int side = Predicates.orient3d(xyz, a, b, c, p);
        return side != 0
                && Predicates.orient3d(xyz, a, b, c, q) == -side
                && Predicates.orient3d(xyz, p, q, a, b) != side
                && Predicates.orient3d(xyz, p, q, b, c) != side
                && Predicates.orient3d(xyz, p, q, c, a) != side;
    }
}

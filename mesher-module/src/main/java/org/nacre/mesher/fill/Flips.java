package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Changes the tetrahedra on the same vertices: removes a side, making three of two, or an edge, by the best
 * triangulation of its ring (Klincsek's dynamic programming; see Shewchuk, "Two discrete optimization algorithms for
 * the topological improvement of tetrahedral meshes", 2002).
 */
final class Flips {
    private static final int LARGEST_RING = 16;
    private static final int IMPOSSIBLE = 1 << 20;

    private final Tets tets;
    private final Ring ring;
    private final IntArrayList replacements = new IntArrayList();

    /** For the part of the ring from i to k: the least cost, the best worst quality with it, and the third vertex. */
    private final int[][] costs = new int[LARGEST_RING][LARGEST_RING];

    private final double[][] qualities = new double[LARGEST_RING][LARGEST_RING];
    private final int[][] choices = new int[LARGEST_RING][LARGEST_RING];

    /** What a flip should get out of the way. Each method says how much an edge or a triangle is in it. */
    interface Obstruction {
        Obstruction NOTHING = new Obstruction() {};

        default int ofEdge(int a, int b) {
            return 0;
        }

        default int ofTriangle(int a, int b, int c) {
            return 0;
        }
    }

    /**
     * When to flip.
     *
     * @param mostRise by how much the obstruction may grow; -1 if it must fall
     * @param enough the worst quality must rise, unless it stays above this
     */
    record Rule(Obstruction obstruction, int mostRise, double enough) {
        /** For quality alone. */
        static final Rule BETTER = new Rule(Obstruction.NOTHING, 0, 1);

        double needed(double before) {
            return Math.min(enough, 1.001 * before);
        }
    }

    Flips(Tets tets) {
        this.tets = tets;
        ring = new Ring(tets);
    }

    /** Replaces a side by the edge between the two apexes, if the rule allows it. */
    boolean removeSide(int side, Rule rule) {
        int other = tets.across(side);
        if (other < 0) {
            return false;
        }
        int top = tets.apex(side);
        int bottom = tets.apex(other);
        double needed = rule.needed(Math.min(tets.quality(side >> 2), tets.quality(other >> 2)));
        replacements.clear();
        for (int i = 0; i < 3; i++) {
            int a = tets.corner(side, i);
            int b = tets.corner(side, (i + 1) % 3);
            if (tets.quality(a, b, bottom, top) <= needed) {
                return false;
            }
            append(a, b, bottom, top);
        }
        Obstruction way = rule.obstruction();
        int rise = way.ofEdge(top, bottom)
                - way.ofTriangle(tets.corner(side, 0), tets.corner(side, 1), tets.corner(side, 2));
        for (int i = 0; i < 3; i++) {
            rise += way.ofTriangle(top, bottom, tets.corner(side, i));
        }
        if (rise <= rule.mostRise()) {
            tets.replace(IntArrayList.of(side >> 2, other >> 2), replacements);
        }
        return rise <= rule.mostRise();
    }

    /** Removes the edge from a corner of a side to the next, if the rule allows it. */
    boolean removeEdge(int side, int corner, Rule rule) {
        if (!ring.load(side, corner) || ring.members.size() > LARGEST_RING) {
            return false;
        }
        int p = tets.corner(side, corner);
        int q = tets.corner(side, (corner + 1) % 3);
        int last = ring.members.size() - 1;
        Obstruction way = rule.obstruction();
        double needed = rule.needed(ring.worstQuality());
        for (int i = last - 1; i >= 0; i--) {
            costs[i][i + 1] = 0;
            qualities[i][i + 1] = 1;
            for (int k = i + 2; k <= last; k++) {
                choose(p, q, i, k, way, needed);
            }
        }
        if (costs[0][last] == IMPOSSIBLE) {
            return false;
        }
        int before = way.ofEdge(p, q);
        for (int i = 0; i <= last; i++) {
            before += way.ofTriangle(p, q, ring.vertices.getInt(i));
        }
        if (costs[0][last] - before > rule.mostRise()) {
            return false;
        }
        replacements.clear();
        collect(p, q, 0, last);
        tets.replace(ring.members, replacements);
        return true;
    }

    private void choose(int p, int q, int i, int k, Obstruction way, double needed) {
        int a = ring.vertices.getInt(i);
        int c = ring.vertices.getInt(k);
        costs[i][k] = IMPOSSIBLE;
        for (int j = i + 1; j < k; j++) {
            int cost = costs[i][j] + costs[j][k];
            int b = ring.vertices.getInt(j);
            double quality = cost < IMPOSSIBLE ? tets.quality(a, b, c, q) : 0;
            quality = quality > needed ? Math.min(quality, tets.quality(a, c, b, p)) : 0;
            if (quality > needed) {
                cost += way.ofTriangle(a, b, c);
                quality = Math.min(quality, Math.min(qualities[i][j], qualities[j][k]));
                if (cost < costs[i][k] || (cost == costs[i][k] && quality > qualities[i][k])) {
                    costs[i][k] = cost;
                    qualities[i][k] = quality;
                    choices[i][k] = j;
                }
            }
        }
        if (costs[i][k] < IMPOSSIBLE && k - i < ring.vertices.size() - 1) {
            costs[i][k] += way.ofEdge(a, c) + way.ofTriangle(a, c, p) + way.ofTriangle(a, c, q);
        }
    }

    private void collect(int p, int q, int i, int k) {
        if (k > i + 1) {
            int j = choices[i][k];
            append(ring.vertices.getInt(i), ring.vertices.getInt(j), ring.vertices.getInt(k), q);
            append(ring.vertices.getInt(i), ring.vertices.getInt(k), ring.vertices.getInt(j), p);
            collect(p, q, i, j);
            collect(p, q, j, k);
        }
    }

    private void append(int a, int b, int c, int d) {
        replacements.add(a);
        replacements.add(b);
        replacements.add(c);
        replacements.add(d);
    }
}

package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.stream.IntStream;

/** A cavity that grows until a vertex makes a fair tetrahedron with each of its sides, where {@link Cavity} shrinks. */
final class Hollow {
    private static final int MOST_GROWTH = 120;

    private final Tets tets;
    private final IntArrayList members = new IntArrayList();

    /** The sides, once the hollow has grown. */
    final Star star;

    Hollow(Tets tets) {
        this.tets = tets;
        star = new Star(tets);
    }

    /** Starts from the tetrahedra round v, and grows. The sides at v, on the boundary, are left out of the star. */
    boolean around(int v) {
        tets.ball(v, members);
        return grow(v, 0);
    }

    /** Starts from one tetrahedron, and grows until each side gives v more than a quality. */
    boolean from(int t, int v, double least) {
        members.clear();
        members.add(t);
        tets.clearMarks();
        tets.mark(t);
        return grow(v, least);
    }

    /** Whether the star is one closed surface that has every vertex of the hollow but v. */
    boolean keepsEveryVertex(int v) {
        IntOpenHashSet kept = new IntOpenHashSet(star.corners());
        return kept.size() == star.corners().size() / 6 + 2
                && IntStream.range(0, 4 * members.size())
                        .map(i -> tets.apex(4 * members.getInt(i >> 2) + (i & 3)))
                        .allMatch(other -> other == v || kept.contains(other));
    }

    void fill(int v) {
        star.replace(members, v);
    }

    private boolean grow(int v, double least) {
        int most = members.size() + MOST_GROWTH;
        for (int size = 0; size < members.size(); ) {
            size = members.size();
            star.clear();
            for (int i = 0; i < 4 * size; i++) {
                int side = 4 * members.getInt(i >> 2) + (i & 3);
                int other = tets.across(side);
                boolean atVertex = tets.apex(side) != v && tets.sideOpposite(side >> 2, v) != Tets.NONE;
                if (atVertex || (other >= 0 && tets.isMarked(other >> 2))) {
                    continue;
                }
                double quality = tets.quality(tets.corner(side, 0), tets.corner(side, 1), tets.corner(side, 2), v);
                if (quality > (other < 0 ? 0 : least)) {
                    star.addSide(side);
                } else if (other < 0 || members.size() == most) {
                    return false;
                } else {
                    tets.mark(other >> 2);
                    members.add(other >> 2);
                }
            }
        }
        return true;
    }
}

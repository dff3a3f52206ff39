package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The tetrahedra round an inner edge from p to q, and their other vertices, anticlockwise as seen from q. */
final class Ring {
    private final Tets tets;
    final IntArrayList members = new IntArrayList();
    final IntArrayList vertices = new IntArrayList();

    Ring(Tets tets) {
        this.tets = tets;
    }

    /** With {@link #corner}, names each of a tetrahedron's six edges. */
    static int side(int t, int edge) {
        return 4 * t + (edge < 3 ? 3 : edge - 3);
    }

    static int corner(int edge) {
        return edge < 3 ? edge : edge == 4 ? 1 : 0;
    }

    /** Turns to the edge from a corner of a side to the next; false if it lies on the boundary. */
    boolean load(int side, int corner) {
        members.clear();
        vertices.clear();
        int t = side >> 2;
        int first = tets.corner(side, (corner + 2) % 3);
        int behind = first;
        int ahead = tets.apex(side);
        do {
            members.add(t);
            vertices.add(behind);
            int next = tets.across(tets.sideOpposite(t, behind));
            if (next < 0) {
                return false;
            }
            t = next >> 2;
            behind = ahead;
            ahead = tets.apex(next);
        } while (behind != first);
        return true;
    }

    double worstQuality() {
        double worst = 1;
        for (int i = 0; i < members.size(); i++) {
            worst = Math.min(worst, tets.quality(members.getInt(i)));
        }
        return worst;
    }
}

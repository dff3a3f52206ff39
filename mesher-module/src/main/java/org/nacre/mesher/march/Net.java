package org.nacre.mesher.march;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.numerics.Groups;

/**
 * The nodes and quadrilaterals of joined blocks, all facing the way of the march.
 *
 * <p>A node's neighbours run anticlockwise round it, and each has a slot. An ordinary node has four, and one on an open
 * side three, of which the second is inside. Grid lines run through opposite slots.
 */
final class Net {
    final Seams seams;
    /** Whether a block's i × j points against the march. */
    final boolean[] flipped;

    final int count;
    /** Four nodes each, block by block. At a pole two of them are the same. */
    final int[] quads;
    /** Each node's first slot. That of the next node ends its slots. */
    final int[] starts;
    /** The neighbour in each slot. */
    final int[] ring;
    /** The far corner of the quadrilateral that follows each slot, or -1. */
    final int[] diagonals;
    /** Whether a node lies on an open side. */
    final boolean[] open;
    /** The block and the index of each node's first point. */
    final int[] homeBlock;

    final int[] homePoint;

    Net(Seams seams, boolean[] flipped) {
        this.seams = seams;
        this.flipped = flipped;
        count = seams.nodeCount;
        homeBlock = new int[count];
        homePoint = new int[count];
        for (int b = flipped.length - 1; b >= 0; b--) {
            for (int point = seams.nodes[b].length - 1; point >= 0; point--) {
                homeBlock[seams.nodes[b][point]] = b;
                homePoint[seams.nodes[b][point]] = point;
            }
        }
        quads = quads(seams, flipped);
        starts = new int[count + 1];
        open = new boolean[count];
        IntArrayList neighbours = new IntArrayList();
        IntArrayList across = new IntArrayList();
        Groups corners = new Groups(quads, count);
        for (int node = 0; node < count; node++) {
            addRing(node, corners, neighbours, across);
            starts[node + 1] = neighbours.size();
        }
        ring = neighbours.toIntArray();
        diagonals = across.toIntArray();
    }

    /** The quadrilaterals of some blocks, each turned over or not. */
    static int[] quads(Seams seams, boolean[] flipped) {
        IntArrayList all = new IntArrayList();
        for (int b = 0; b < flipped.length; b++) {
            Block block = seams.blocks.get(b);
            int[] nodes = seams.nodes[b];
            for (int j = 0; j < block.nj() - 1; j++) {
                for (int i = 0; i < block.ni() - 1; i++) {
                    int low = block.index(i, j, 0);
                    all.add(nodes[low]);
                    all.add(nodes[low + (flipped[b] ? block.ni() : 1)]);
                    all.add(nodes[low + block.ni() + 1]);
                    all.add(nodes[low + (flipped[b] ? 1 : block.ni())]);
                }
            }
        }
        return all.toIntArray();
    }

    int size(int node) {
        return starts[node + 1] - starts[node];
    }

    /** Whether other than four blocks' corners meet at a node, or it is a pole. */
    boolean isSingular(int node) {
        return open[node] ? size(node) > 3 : size(node) != 4;
    }

    /** The slot in which a grid line leaves a node that it entered by another, or -1 if it ends there. */
    int opposite(int node, int slot) {
        int own = slot - starts[node];
        return isSingular(node) || (open[node] && (size(node) == 2 || own == 1)) ? -1 : starts[node] + (own ^ 2);
    }

    /** The slot of a node that holds a neighbour. */
    int slotOf(int node, int neighbour) {
        int slot = starts[node];
        while (ring[slot] != neighbour) {
            slot++;
        }
        return slot;
    }

    /** The next other node round a quadrilateral from one of its corners, by steps of 1 or, backwards, of 3. */
    int beside(int corner, int step) {
        int next = quads[(corner & ~3) + ((corner + step) & 3)];
        return next != quads[corner] ? next : quads[corner ^ 2];
    }

    /** Names a quadrilateral for the user, who counts from 1. */
    String describe(int quad) {
        int rest = quad;
        for (int b = 0; ; b++) {
            Block block = seams.blocks.get(b);
            int row = block.ni() - 1;
            if (rest < row * (block.nj() - 1)) {
                return "block " + (b + 1) + ", i = " + (rest % row + 1) + ", j = " + (rest / row + 1);
            }
            rest -= row * (block.nj() - 1);
        }
    }

    private void addRing(int node, Groups corners, IntArrayList neighbours, IntArrayList across) {
        IntArrayList left = new IntArrayList();
        for (int at = corners.start(node); at < corners.start(node + 1); at++) {
            int corner = corners.member(at);
            if (beside(corner, 1) == beside(corner, 3) || quads[corner ^ 2] == node) {
                throw new IllegalArgumentException("the cell at " + describe(corner / 4) + " has no area");
            }
            if (quads[(corner & ~3) + ((corner + 1) & 3)] != node) {
                left.add(corner);
            }
        }
        int first = left.getInt(0);
        for (int at = 0; at < left.size() && !open[node]; at++) {
            open[node] = find(left, 3, beside(left.getInt(at), 1)) < 0;
            first = open[node] ? left.getInt(at) : first;
        }
        int next = beside(first, 1);
        while (!left.isEmpty()) {
            int at = find(left, 1, next);
            if (at < 0) {
                throw new IllegalArgumentException(
                        "the surface is pinched at a corner of the cell at " + describe(first / 4));
            }
            int corner = left.removeInt(at);
            neighbours.add(next);
            int far = quads[corner ^ 2];
            across.add(far == next || far == beside(corner, 3) ? -1 : far);
            next = beside(corner, 3);
        }
        if (open[node]) {
            neighbours.add(next);
            across.add(-1);
        }
    }

    private int find(IntArrayList corners, int step, int neighbour) {
        for (int at = 0; at < corners.size(); at++) {
            if (beside(corners.getInt(at), step) == neighbour) {
                return at;
            }
        }
        return -1;
    }
}

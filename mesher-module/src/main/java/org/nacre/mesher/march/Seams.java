package org.nacre.mesher.march;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.numerics.BoxTree;
import org.nacre.mesher.numerics.DisjointSets;

/**
 * Finds the edges that the blocks of a surface share, and numbers the points so that shared ones are one node.
 *
 * <p>Only edges join points. Two edges whose cells coincide as well are the rim of a wake cut, and stay apart. An edge
 * of no length is part of a pole.
 */
final class Seams {
    /** The share of their cells' shorter edge by which the ends of two edges may differ. */
    private static final double TOLERANCE = 0.02;
    /** An edge is collapsed if it is this short beside the one across its cell. */
    private static final double COLLAPSED = 1e-5;

    /** An edge on a side of a block, from one point to the next with the block on its left. */
    record Edge(Side side, int along, int from, int to, Vec3 start, Vec3 end, Vec3 inside, double reach) {}

    final List<Block> blocks;
    /** For each block and point, its node. */
    final int[][] nodes;

    final int nodeCount;
    /** The edges that meet no other. */
    final List<Edge> open = new ArrayList<>();
    /** The edges of no length. */
    final List<Edge> collapsed = new ArrayList<>();
    /** Whether a block's i × j is opposite to that of the first block of its part. */
    final boolean[] opposed;
    /** For each block, the first of those that are connected with it. */
    final int[] parts;

    private final List<Edge> edges = new ArrayList<>();
    private final int[] offsets;
    private final DisjointSets points;
    /** Holds 2b for block b as it is and 2b + 1 for it turned over; joins those that face the same way. */
    private final DisjointSets facings;

    Seams(List<Block> blocks) {
        this.blocks = blocks;
        offsets = new int[blocks.size() + 1];
        for (int b = 0; b < blocks.size(); b++) {
            offsets[b + 1] = offsets[b] + blocks.get(b).pointCount();
        }
        points = new DisjointSets(offsets[blocks.size()]);
        facings = new DisjointSets(2 * blocks.size());
        Side.all(blocks.size()).forEach(this::addEdges);
        match();
        opposed = new boolean[blocks.size()];
        parts = new int[blocks.size()];
        nodes = new int[blocks.size()][];
        int[] numbers = new int[offsets[blocks.size()]];
        int count = 0;
        for (int point = 0; point < numbers.length; point++) {
            numbers[point] = points.least(point) == point ? count++ : numbers[points.least(point)];
        }
        nodeCount = count;
        for (int b = 0; b < blocks.size(); b++) {
            if (facings.least(2 * b) == facings.least(2 * b + 1)) {
                throw new IllegalArgumentException(
                        "the surface has only one side, like a Moebius strip, at block " + (b + 1));
            }
            opposed[b] = facings.least(2 * b) % 2 == 1;
            parts[b] = facings.least(2 * b) / 2;
            nodes[b] = Arrays.copyOfRange(numbers, offsets[b], offsets[b + 1]);
        }
    }

    /** The positions of the nodes on blocks of these sizes. Of the points of a node, the first counts. */
    double[] positions(List<Block> of) {
        double[] xyz = new double[3 * nodeCount];
        for (int b = nodes.length - 1; b >= 0; b--) {
            for (int point = nodes[b].length - 1; point >= 0; point--) {
                of.get(b).point(point).store(xyz, 3 * nodes[b][point]);
            }
        }
        return xyz;
    }

    /** The blocks with their nodes at some positions. */
    List<Block> blocksAt(double[] xyz) {
        List<Block> all = new ArrayList<>();
        for (int b = 0; b < nodes.length; b++) {
            int[] own = nodes[b];
            double[] coordinates = new double[3 * own.length];
            Arrays.setAll(coordinates, at -> xyz[3 * own[at / 3] + at % 3]);
            all.add(new Block(
                    blocks.get(b).name(), blocks.get(b).ni(), blocks.get(b).nj(), 1, coordinates));
        }
        return all;
    }

    private void addEdges(Side side) {
        Block block = blocks.get(side.block());
        int back = side.which().holdsI() == side.which().isHigh() ? 0 : 1;
        for (int along = 0; along < side.count(block) - 1; along++) {
            int from = side.point(block, along + back, 0);
            int to = side.point(block, along + 1 - back, 0);
            Vec3 start = block.point(from);
            Vec3 end = block.point(to);
            Vec3 behindStart = block.point(side.point(block, along + back, 1));
            Vec3 behindEnd = block.point(side.point(block, along + 1 - back, 1));
            double depth = Math.max(start.distance(behindStart), end.distance(behindEnd));
            Edge edge = new Edge(
                    side,
                    along,
                    from,
                    to,
                    start,
                    end,
                    behindStart.plus(behindEnd).times(0.5),
                    TOLERANCE * Math.min(start.distance(end), depth));
            if (start.distance(end) <= COLLAPSED * behindStart.distance(behindEnd)) {
                collapsed.add(edge);
                points.join(offsets[side.block()] + from, offsets[side.block()] + to);
            } else {
                edges.add(edge);
            }
        }
    }

    private void match() {
        double[] boxes = new double[6 * edges.size()];
        for (int e = 0; e < edges.size(); e++) {
            Edge edge = edges.get(e);
            Vec3 middle = edge.start.plus(edge.end).times(0.5);
            middle.plus(-edge.reach, new Vec3(1, 1, 1)).store(boxes, 6 * e);
            middle.plus(edge.reach, new Vec3(1, 1, 1)).store(boxes, 6 * e + 3);
        }
        BoxTree tree = new BoxTree(boxes);
        boolean[] joined = new boolean[edges.size()];
        // Where a wake leaves a wing four edges meet. Those of the wake choose first, by the way their blocks face.
        for (boolean cuts : new boolean[] {true, false}) {
            for (int e = 0; e < edges.size(); e++) {
                Edge edge = edges.get(e);
                IntArrayList others = new IntArrayList();
                tree.any(Arrays.copyOfRange(boxes, 6 * e, 6 * e + 6), other -> {
                    if (!joined[other]
                            && !edges.get(other).equals(edge)
                            && (meet(edge, edges.get(other), true) || meet(edge, edges.get(other), false))) {
                        others.add(other);
                    }
                    return false;
                });
                boolean cut = others.removeIf(other -> isCut(edge, edges.get(other)));
                if (joined[e] || (cuts && !cut) || others.isEmpty()) {
                    continue;
                }
                if (others.size() > 1 && cut) {
                    others.removeIf(other -> !meet(edge, edges.get(other), false));
                }
                if (others.size() != 1) {
                    throw new IllegalArgumentException("more than two cells share the edge at " + edge.start
                            + " on side " + edge.side + ", so the surface branches");
                }
                join(edge, edges.get(others.getInt(0)));
                joined[e] = true;
                joined[others.getInt(0)] = true;
            }
        }
        IntStream.range(0, edges.size()).filter(e -> !joined[e]).forEach(e -> open.add(edges.get(e)));
    }

    private static boolean meet(Edge a, Edge b, boolean parallel) {
        double reach = Math.min(a.reach, b.reach);
        return a.start.distance(parallel ? b.start : b.end) <= reach
                && a.end.distance(parallel ? b.end : b.start) <= reach;
    }

    /** A cusp may be much thinner than the tolerance of a seam, so this one is far finer. */
    private static boolean isCut(Edge a, Edge b) {
        return a.inside.distance(b.inside) <= 1e-4 * Math.min(a.reach, b.reach);
    }

    private void join(Edge a, Edge b) {
        boolean parallel = meet(a, b, true);
        int first = a.side.block();
        int second = b.side.block();
        points.join(offsets[first] + a.from, offsets[second] + (parallel ? b.from : b.to));
        points.join(offsets[first] + a.to, offsets[second] + (parallel ? b.to : b.from));
        facings.join(2 * first, 2 * second + (parallel ? 1 : 0));
        facings.join(2 * first + 1, 2 * second + (parallel ? 0 : 1));
    }
}

package org.nacre.mesher.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.nacre.cad.geometry.Vec3;

/** Gives the points of blocks their vertices. Points on the borders of blocks share one where they coincide. */
final class BlockVertices {
    /** The share of the shortest grid edge at either point by which two may be apart. */
    private static final double TOLERANCE = 1e-4;

    /** An edge is collapsed if it is this small beside its coordinates or the other edges at its point. */
    private static final double ROUNDING = 1e-13;

    /** Points are sorted along this direction, to which no ordinary side is at right angles. */
    private static final Vec3 ASKEW = new Vec3(0.5471, 0.6653, 0.5080).unit();

    private record Border(int block, int index, Vec3 point, double height, double reach) {}

    /** For each block and point, its vertex. */
    final int[][] vertices;

    private BlockVertices(List<Block> blocks) {
        vertices = blocks.stream().map(block -> new int[block.pointCount()]).toArray(int[][]::new);
    }

    /** Adds the vertices to an empty builder, in the order of the points. */
    static int[][] add(List<Block> blocks, MeshBuilder mesh) {
        BlockVertices all = new BlockVertices(blocks);
        int[] vertexOfGroup = new int[1 + all.markGroups(borders(blocks))];
        Arrays.fill(vertexOfGroup, -1);
        for (int block = 0; block < blocks.size(); block++) {
            int[] own = all.vertices[block];
            for (int index = 0; index < own.length; index++) {
                int group = own[index];
                if (group == 0 || vertexOfGroup[group] < 0) {
                    vertexOfGroup[group] = mesh.addVertex(blocks.get(block).point(index));
                }
                own[index] = vertexOfGroup[group];
            }
        }
        return all.vertices;
    }

    private static List<Border> borders(List<Block> blocks) {
        List<Border> borders = new ArrayList<>();
        for (int number = 0; number < blocks.size(); number++) {
            Block block = blocks.get(number);
            int[] axes = block.axes();
            for (int index = 0; index < block.pointCount(); index++) {
                for (int axis : axes) {
                    if (block.position(index, axis) % (block.size(axis) - 1) == 0) {
                        Vec3 point = block.point(index);
                        borders.add(new Border(number, index, point, point.dot(ASKEW), reach(block, index)));
                        break;
                    }
                }
            }
        }
        borders.sort(Comparator.comparingDouble(Border::height));
        return borders;
    }

    private static double reach(Block block, int index) {
        Vec3 point = block.point(index);
        double[] edges = new double[6];
        double scale = point.length();
        for (int edge = 0; edge < edges.length; edge++) {
            int axis = edge / 2;
            int step = 2 * (edge % 2) - 1;
            int position = block.position(index, axis) + step;
            if (position >= 0 && position < block.size(axis)) {
                edges[edge] = block.point(index + step * block.stride(axis)).distance(point);
                scale = Math.max(scale, edges[edge]);
            }
        }
        double noise = ROUNDING * scale;
        return Math.max(
                noise,
                TOLERANCE
                        * Arrays.stream(edges)
                                .filter(edge -> edge > noise)
                                .min()
                                .orElse(0));
    }

    /** Numbers the groups of coinciding points from 1, leaves each point's in its place, and returns their number. */
    private int markGroups(List<Border> borders) {
        int groups = 0;
        for (int at = 0; at < borders.size(); at++) {
            Border one = borders.get(at);
            int group = 0;
            for (int back = at - 1;
                    group == 0 && back >= 0 && one.height - borders.get(back).height <= one.reach;
                    back--) {
                Border other = borders.get(back);
                if (one.point.distance(other.point) <= Math.min(one.reach, other.reach)) {
                    group = vertices[other.block][other.index];
                }
            }
            vertices[one.block][one.index] = group == 0 ? ++groups : group;
        }
        return groups;
    }
}

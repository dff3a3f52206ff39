package org.nacre.mesher.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Block;

/**
 * The grid lines of a front before and after some are deleted and others inserted. A line is known by twice its index
 * before the change, so an inserted one has an odd number.
 */
final class LineChange {
    private final List<Block> blocks;
    /** For each block, the lines along i that remain or are new, then those along j. */
    private final int[][] lines;

    LineChange(List<Block> blocks, int[][] lines) {
        this.blocks = blocks;
        this.lines = lines;
    }

    /** The front after the change. */
    List<Block> changed() {
        return sample(lines);
    }

    /** The front with the lines of both: its cells are the faces between the two layers. */
    List<Block> common() {
        return sample(IntStream.range(0, lines.length).mapToObj(this::union).toArray(int[][]::new));
    }

    /** The indices in {@link #common} of a block's lines along an axis, before or after the change. */
    int[] places(int block, int axis, boolean after) {
        int[] union = union(2 * block + axis);
        return (after ? Arrays.stream(lines[2 * block + axis]) : old(2 * block + axis))
                .map(line -> Arrays.binarySearch(union, line))
                .toArray();
    }

    private IntStream old(int family) {
        Block block = blocks.get(family / 2);
        return IntStream.range(0, family % 2 == 0 ? block.ni() : block.nj()).map(index -> 2 * index);
    }

    private int[] union(int family) {
        return IntStream.concat(old(family), Arrays.stream(lines[family]))
                .distinct()
                .sorted()
                .toArray();
    }

    private List<Block> sample(int[][] chosen) {
        List<Block> all = new ArrayList<>();
        for (int b = 0; b < blocks.size(); b++) {
            Block block = blocks.get(b);
            int[] is = chosen[2 * b];
            int[] js = chosen[2 * b + 1];
            double[] points = new double[3 * is.length * js.length];
            for (int point = 0; point < points.length / 3; point++) {
                int i = is[point % is.length];
                int j = js[point / is.length];
                middle(block, i, j / 2)
                        .plus(middle(block, i, (j + 1) / 2))
                        .times(0.5)
                        .store(points, 3 * point);
            }
            all.add(new Block(block.name(), is.length, js.length, 1, points));
        }
        return all;
    }

    private static Vec3 middle(Block block, int line, int j) {
        return block.point(block.index(line / 2, j, 0))
                .plus(block.point(block.index((line + 1) / 2, j, 0)))
                .times(0.5);
    }
}

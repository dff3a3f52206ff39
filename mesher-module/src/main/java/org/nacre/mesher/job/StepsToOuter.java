package org.nacre.mesher.job;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.nacre.mesher.layers.Spacing;
import org.nacre.mesher.march.Steps;
import org.nacre.mesher.mesh.Block;

/** For each point of a wall, the job's stack of layers with the distance to its point of an outer boundary. */
final class StepsToOuter implements Steps {
    /** Stacks are solved for so many distances, and interpolated between them. */
    private static final int DISTANCES = 33;

    /** For each block and point, the logarithm of the distance. */
    private final double[][] logs;

    private final double least;
    private final double step;
    private final List<Spacing> stacks;

    /** Takes blocks of the same sizes, and what gives the stack of a distance. */
    StepsToOuter(List<Block> wall, List<Block> outer, DoubleFunction<Spacing> stack) {
        logs = new double[wall.size()][];
        Arrays.setAll(logs, b -> logs(wall.get(b), outer.get(b)));
        DoubleSummaryStatistics range =
                Arrays.stream(logs).flatMapToDouble(Arrays::stream).summaryStatistics();
        least = range.getMin();
        step = Math.max(1e-12, range.getMax() - least) / (DISTANCES - 1);
        stacks = IntStream.rangeClosed(0, DISTANCES)
                .mapToObj(at -> stack.apply(StrictMath.exp(least + at * step)))
                .toList();
    }

    private static double[] logs(Block wall, Block outer) {
        double[] logs = new double[wall.pointCount()];
        for (int at = 0; at < logs.length; at++) {
            logs[at] = StrictMath.log(wall.point(at).distance(outer.point(at)));
            if (!Double.isFinite(logs[at])) {
                throw new IllegalArgumentException("the outer boundary touches the surface at " + wall.point(at));
            }
        }
        return logs;
    }

    @Override
    public int count() {
        return stacks.get(0).count();
    }

    @Override
    public double length(int block, int point, int layer) {
        double at = (logs[block][point] - least) / step;
        return (1 - at % 1) * stacks.get((int) at).height(layer)
                + at % 1 * stacks.get((int) at + 1).height(layer);
    }
}

package org.nacre.mesher.march;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Nearest;

/**
 * Chooses the grid lines to delete and to insert after a layer, by the paper's Eq. 10 to 14 and with its constants.
 *
 * <p>A line runs on through seams and periodic sides, and is judged as a whole. The sides of blocks stay. Beyond the
 * paper, no change is made that the next layer would undo, or where cells are still very flat, and no line goes that
 * the front's shape needs.
 */
final class LineChoice {
    private static final double MEAN_SLENDERNESS = 1.5;
    private static final double MOST_SLENDERNESS = 2;
    private static final double MEAN_DIVERGENCE = 0.2;
    private static final double MOST_DIVERGENCE = 0.3;
    /** A line stays if it stands off the chord between its neighbours by this share of the next layer's height. */
    private static final double MOST_BULGE = 0.25;

    /** Below this slenderness, the centres of the cells under and over a change would lean by more than 70 degrees. */
    private static final double LEAST_SLENDERNESS = 0.18;

    private final Front front;
    private final List<Block> below;
    private final List<Block> above;
    /** For each block and axis, the number of its first item. Even items are lines, odd ones the strips between. */
    private final int[] offsets;

    private final DisjointSets joined;
    private final DoubleSummaryStatistics[] slenderness;
    /** For a line, that of the two strips beside it together. */
    private final DoubleSummaryStatistics[] divergence;

    private final boolean[] needed;

    private LineChoice(Layer layer) {
        front = layer.above();
        below = front.net.seams.blocksAt(layer.below().xyz);
        above = front.net.seams.blocksAt(front.xyz);
        offsets = new int[2 * above.size() + 1];
        for (int family = 0; family < offsets.length - 1; family++) {
            offsets[family + 1] = offsets[family] + 2 * size(family);
        }
        int count = offsets[offsets.length - 1];
        joined = new DisjointSets(count);
        slenderness =
                Stream.generate(DoubleSummaryStatistics::new).limit(count).toArray(DoubleSummaryStatistics[]::new);
        divergence = Stream.generate(DoubleSummaryStatistics::new).limit(count).toArray(DoubleSummaryStatistics[]::new);
        needed = new boolean[count];
    }

    /** The change that a layer calls for, given the height of the next. */
    static Optional<LineChange> after(Layer layer, double nextHeight) {
        LineChoice choice = new LineChoice(layer);
        choice.join();
        int families = choice.offsets.length - 1;
        IntStream.range(0, families).forEach(family -> choice.measure(family, nextHeight));
        boolean[] changed = new boolean[choice.needed.length];
        IntStream.range(0, families).forEach(family -> choice.choose(family, changed));
        int[][] lines = IntStream.range(0, families)
                .mapToObj(family -> IntStream.range(0, 2 * choice.size(family) - 1)
                        .filter(item -> changed[choice.whole(family, item)] == (item % 2 == 1))
                        .toArray())
                .toArray(int[][]::new);
        return IntStream.range(0, changed.length).anyMatch(item -> changed[item])
                ? Optional.of(new LineChange(choice.above, lines))
                : Optional.empty();
    }

    private int size(int family) {
        return family % 2 == 0
                ? above.get(family / 2).ni()
                : above.get(family / 2).nj();
    }

    private int whole(int family, int item) {
        return joined.least(offsets[family] + item);
    }

    /** Joins the strips that end on the same edge, and the lines beside them. */
    private void join() {
        Map<List<Integer>, int[]> seen = new HashMap<>();
        for (Side side : Side.all(above.size())) {
            Block block = above.get(side.block());
            int[] nodes = front.net.seams.nodes[side.block()];
            int offset = offsets[2 * side.block() + (side.which().holdsI() ? 1 : 0)];
            for (int along = 0; along < side.count(block) - 1; along++) {
                int from = front.representative(nodes[side.point(block, along, 0)]);
                int to = front.representative(nodes[side.point(block, along + 1, 0)]);
                int strip = offset + 2 * along + 1;
                int[] own = {strip, from < to ? strip - 1 : strip + 1, from < to ? strip + 1 : strip - 1};
                int[] other =
                        from == to ? null : seen.putIfAbsent(List.of(Math.min(from, to), Math.max(from, to)), own);
                for (int at = 0; other != null && at < own.length; at++) {
                    joined.join(own[at], other[at]);
                }
            }
        }
    }

    private Vec3 point(List<Block> level, int family, int index, int along) {
        Block block = level.get(family / 2);
        return block.point(family % 2 == 0 ? block.index(index, along, 0) : block.index(along, index, 0));
    }

    private void measure(int family, double nextHeight) {
        int last = size(family) - 1;
        needed[whole(family, 0)] = true;
        needed[whole(family, 2 * last)] = true;
        for (int along = 0; along < size(family ^ 1); along++) {
            for (int item = 1; item < 2 * last; item++) {
                int low = (item - 1) / 2;
                int high = item / 2 + 1;
                Vec3 from = point(above, family, low, along);
                Vec3 to = point(above, family, high, along);
                double height = (from.distance(point(below, family, low, along))
                                + to.distance(point(below, family, high, along)))
                        / 2;
                double width = from.distance(to);
                int whole = whole(family, item);
                if (width > 0) {
                    // Half a strip, or half of the two beside a line, is the spacing that is judged.
                    slenderness[whole].accept(2 * height / width);
                    divergence[whole].accept(
                            (width - point(below, family, low, along).distance(point(below, family, high, along)))
                                    / height);
                    needed[whole] |= item % 2 == 0
                            && Nearest.toSegment(point(above, family, item / 2, along), from, to)
                                    > MOST_BULGE * nextHeight;
                }
            }
        }
    }

    private boolean isSlender(int whole) {
        return slenderness[whole].getAverage() > MEAN_SLENDERNESS || slenderness[whole].getMax() > MOST_SLENDERNESS;
    }

    private boolean diverges(int whole) {
        return divergence[whole].getAverage() > MEAN_DIVERGENCE || divergence[whole].getMax() > MOST_DIVERGENCE;
    }

    private boolean mayChange(int whole) {
        return !needed[whole] && slenderness[whole].getMin() > LEAST_SLENDERNESS;
    }

    private boolean isMarked(int whole) {
        return mayChange(whole) && isSlender(whole) && !diverges(whole);
    }

    /** Of an odd run of marked lines every other one goes. In an even run each pair gives way to its midline. */
    private void choose(int family, boolean[] changed) {
        int run = 0;
        for (int line = 1; line < size(family); line++) {
            int strip = whole(family, 2 * line - 1);
            changed[strip] |= mayChange(strip) && diverges(strip) && !isSlender(strip);
            if (isMarked(whole(family, 2 * line))) {
                run++;
                continue;
            }
            for (int first = line - run; first < line; first += 2) {
                for (int item = 2 * first; item <= 2 * first + (run % 2 == 0 ? 2 : 0); item++) {
                    changed[whole(family, item)] = true;
                }
            }
            run = 0;
        }
    }
}

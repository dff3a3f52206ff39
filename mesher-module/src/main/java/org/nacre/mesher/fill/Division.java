package org.nacre.mesher.fill;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.numerics.Workers;

/**
 * Runs one step of the fill on several threads, with the same result for any number of them.
 *
 * <p>The tetrahedra round the pending vertices are cut into {@link Piece}s by planes, and the step works on each by
 * itself. What it cannot do beside a seam stays pending, for a further pass whose planes lie in other directions. The
 * little that is left after those is done on the whole mesh. The number of pieces follows from the work alone.
 */
final class Division {
    private static final int MOST_PASSES = 3;
    private static final int MOST_PIECES = 64;
    private static final int SAMPLES = 8192;

    /** There are about √(work / GRAIN) pieces, so that both their number and their size grow with the mesh. */
    private static final double GRAIN = 20_000;

    private final Tets whole;
    private final int rings;
    private final IntToDoubleFunction work;
    private final Workers workers;

    private record Sample(Vec3 point, double work) {}

    /** The points with {@code normal · point < offset} lie on the first side. */
    private record Cut(Vec3 normal, double offset) {}

    /**
     * Prepares the work.
     *
     * @param rings how many rings of tetrahedra the step needs round a pending vertex
     * @param work the number of tetrahedra that the step will make of one
     */
    Division(Tets whole, int rings, IntToDoubleFunction work, Workers workers) {
        this.whole = whole;
        this.rings = rings;
        this.work = work;
        this.workers = workers;
    }

    /** Runs a step, which must leave vertices pending only where a seam was in its way. */
    void run(Consumer<Tets> step) {
        for (int pass = 0; pass < MOST_PASSES && !whole.pending.isEmpty(); pass++) {
            int[] chosen = aroundPending();
            int stride = 1 + chosen.length / SAMPLES;
            List<Sample> samples = IntStream.iterate(0, i -> i < chosen.length, i -> i + stride)
                    .mapToObj(i -> new Sample(whole.middle(chosen[i]), stride * work.applyAsDouble(chosen[i])))
                    .toList();
            int count = Integer.highestOneBit((int) Math.min(MOST_PIECES, Math.sqrt(total(samples) / GRAIN)));
            if (count < 2) {
                break;
            }
            Cut[] cuts = new Cut[count];
            cut(cuts, 1, samples, directions(pass));
            runOnPieces(chosen, cuts, step);
        }
        if (!whole.pending.isEmpty()) {
            step.accept(whole);
        }
    }

    private int[] aroundPending() {
        BitSet near = (BitSet) whole.pending.clone();
        for (int ring = 1; ; ring++) {
            int[] chosen = workers.filter(whole.limit(), () -> t -> whole.hasAny(t, near));
            if (ring == rings || near.cardinality() == whole.vertexCount()) {
                return chosen;
            }
            for (int i = 0; i < 4 * chosen.length; i++) {
                near.set(whole.apex(4 * chosen[i >> 2] + (i & 3)));
            }
        }
    }

    private void runOnPieces(int[] chosen, Cut[] cuts, Consumer<Tets> step) {
        int[] owners = new int[chosen.length];
        workers.forRanges(chosen.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                Vec3 middle = whole.middle(chosen[i]);
                int node = 1;
                while (node < cuts.length) {
                    node = 2 * node + (cuts[node].normal().dot(middle) < cuts[node].offset() ? 0 : 1);
                }
                owners[i] = node - cuts.length;
            }
        });
        Groups groups = new Groups(owners, cuts.length);
        int[] positions = new int[whole.limit()];
        Arrays.fill(positions, Tets.NONE);
        int[] members = new int[chosen.length];
        for (int at = 0; at < members.length; at++) {
            members[at] = chosen[groups.member(at)];
            positions[members[at]] = at;
        }
        List<Piece> pieces = workers.map(cuts.length, i -> {
            Piece piece = new Piece(whole, members, groups.start(i), groups.start(i + 1), positions);
            step.accept(piece.tets);
            return piece;
        });
        Piece.putBack(pieces, whole, workers);
    }

    /** Halves the work, across the direction in which it is spread most. The children of node n are 2n and 2n + 1. */
    private static void cut(Cut[] cuts, int node, List<Sample> samples, List<Vec3> directions) {
        Vec3 normal = Collections.max(directions, Comparator.comparingDouble(way -> spread(samples, way)));
        List<Sample> sorted = samples.stream()
                .sorted(Comparator.comparingDouble(sample -> normal.dot(sample.point())))
                .toList();
        int half = 0;
        for (double left = total(samples) / 2; half < sorted.size() - 1 && left > 0; half++) {
            left -= sorted.get(half).work();
        }
        cuts[node] = new Cut(
                normal, sorted.isEmpty() ? 0 : normal.dot(sorted.get(half).point()));
        if (2 * node < cuts.length) {
            cut(cuts, 2 * node, sorted.subList(0, half), directions);
            cut(cuts, 2 * node + 1, sorted.subList(half, sorted.size()), directions);
        }
    }

    private static double spread(List<Sample> samples, Vec3 direction) {
        double weights = 0;
        double sum = 0;
        double squares = 0;
        for (Sample sample : samples) {
            double along = direction.dot(sample.point().minus(samples.get(0).point()));
            weights += sample.work();
            sum += sample.work() * along;
            squares += sample.work() * along * along;
        }
        return squares - sum * sum / weights;
    }

    private static double total(List<Sample> samples) {
        return samples.stream().mapToDouble(Sample::work).sum();
    }

    /** The axes for the first pass, and then two frames that are far from them and from each other. */
    private static List<Vec3> directions(int pass) {
        Vec3 first = List.of(new Vec3(1, 0, 0), new Vec3(2, 2, -1), new Vec3(2, -2, -1))
                .get(pass)
                .unit();
        Vec3 second = new Vec3(first.z(), first.x(), first.y());
        second = second.plus(-second.dot(first), first).unit();
        return List.of(first, second, first.cross(second));
    }
}

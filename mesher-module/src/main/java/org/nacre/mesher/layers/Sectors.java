package org.nacre.mesher.layers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;

/**
 * How the faces round one sharp vertex are shared among several columns.
 *
 * @param starts the slots at which sectors begin, ascending; on the rim the first is 0
 * @param offsets for each sector, the step that has a height of about 1 over its faces
 * @param score the least cosine that a new column makes with a face of its own
 */
record Sectors(List<Integer> starts, List<Vec3> offsets, double score) {
    /**
     * A vertex keeps its one column if all faces see that within 56°, as at the corner of a box; this is the cosine.
     */
    static final double WELL_SEEN = 0.56;

    private static final int MOST_SECTORS = 4;
    private static final int MOST_FACES = 16;

    /** What each further sector must add to the score. */
    private static final double PRICE = 0.06;

    /** A strip that ends on the rim must leave the face there by 35°, or its cells are skewed; this is the sine. */
    private static final double LEAST_RISE = 0.57;

    /** The least width of a strip between two sectors, for offsets of length 1. */
    private static final double LEAST_WIDTH = 0.25;

    /** The best sectors for a vertex, if they serve it better than one column. {@code mirror} is zero off the rim. */
    static Optional<Sectors> find(Wall wall, double[] points, int v, Vec3 mirror) {
        int count = wall.fanSize(v);
        List<Vec3> edges = IntStream.rangeClosed(0, count)
                .mapToObj(slot -> Vec3.at(points, 3 * wall.neighbour(v, slot))
                        .minus(Vec3.at(points, 3 * v))
                        .unit())
                .toList();
        List<Vec3> normals = IntStream.range(0, count)
                .mapToObj(slot -> edges.get(slot).cross(edges.get(slot + 1)).unit())
                .toList();
        double single = Cone.of(normals, mirror).cosine();
        if (single >= WELL_SEEN || count > MOST_FACES) {
            return Optional.empty();
        }
        boolean onRim = wall.isOnRim(v);
        return IntStream.range(1, 1 << count)
                .filter(set ->
                        Integer.bitCount(set) >= 2 && Integer.bitCount(set) <= MOST_SECTORS && (!onRim || set % 2 == 1))
                .mapToObj(set -> of(
                        IntStream.range(0, count)
                                .filter(slot -> (set >> slot) % 2 == 1)
                                .boxed()
                                .toList(),
                        edges,
                        normals,
                        onRim,
                        mirror))
                .filter(sectors -> sectors.worth() > Math.max(0, single))
                .max(Comparator.comparingDouble(Sectors::worth));
    }

    /** The sector of the face in a slot. */
    int ofSlot(int slot) {
        return (int) (starts.stream().filter(start -> start <= slot).count() + starts.size() - 1) % starts.size();
    }

    private double worth() {
        return score - PRICE * (starts.size() - 1);
    }

    private static Sectors of(List<Integer> starts, List<Vec3> edges, List<Vec3> normals, boolean onRim, Vec3 mirror) {
        int count = normals.size();
        int size = starts.size();
        IntFunction<Vec3> mirrors = s -> s == 0 || s == size - 1 ? mirror : Vec3.ZERO;
        List<List<Vec3>> seen = new ArrayList<>();
        List<Vec3> offsets = new ArrayList<>();
        for (int s = 0; s < size; s++) {
            int end = s + 1 < size ? starts.get(s + 1) : starts.get(0) + count;
            seen.add(new ArrayList<>(IntStream.range(starts.get(s), end)
                    .mapToObj(slot -> normals.get(slot % count))
                    .toList()));
            Cone cone = Cone.of(seen.get(s), mirrors.apply(s));
            offsets.add(cone.axis().times(1 / Math.max(0.5, cone.cosine())));
        }
        double score = 1;
        for (int s = onRim ? 1 : 0; s < size; s++) {
            int slot = starts.get(s);
            Vec3 strip = edges.get(slot).cross(offsets.get(s).minus(offsets.get((s + size - 1) % size)));
            Vec3 beside = normals.get(slot)
                    .plus(normals.get((slot + count - 1) % count))
                    .unit();
            boolean grazes =
                    size == 2 && mirror.length() > 0 && Math.abs(edges.get(slot).dot(mirror)) < LEAST_RISE;
            score = Math.min(
                    score,
                    strip.length() < LEAST_WIDTH || grazes ? -1 : strip.unit().dot(beside));
            seen.get(s).add(strip.unit());
            seen.get((s + size - 1) % size).add(strip.unit());
        }
        for (int s = 0; s < size; s++) {
            if (size > 2) {
                seen.get(s)
                        .add(offsets.get((s + 1) % size)
                                .minus(offsets.get(s))
                                .cross(offsets.get((s + size - 1) % size).minus(offsets.get(s)))
                                .unit());
            }
            score = Math.min(score, Cone.of(seen.get(s), mirrors.apply(s)).cosine());
        }
        return new Sectors(starts, offsets, score);
    }
}

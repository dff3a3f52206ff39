package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.BoxTree;
import org.nacre.mesher.numerics.Crossings;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.numerics.Nearest;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.remesh.Triangulation;

/** The ridges of a hull, joined into smooth curves that run from corner to corner. */
final class Chains {
    private static final double COLLINEAR = 1e-6;

    /** The vertices that stay. */
    final BitSet corners = new BitSet();

    /** For each segment, its two vertices. */
    final int[] ends;

    private final Hull hull;
    private final Creases creases;
    private final Optional<CadFit> cad;

    /** For each segment, one of its half-edges. */
    private final int[] halfEdges;

    private final Long2IntOpenHashMap segmentOfEdge = new Long2IntOpenHashMap();
    private final Groups endsAt;
    private final int[] chains;
    private final Vec3[] tangents;
    private final List<int[]> cadEdges;
    private final BitSet curved = new BitSet();
    private final BoxTree tree;

    Chains(Hull hull, Creases creases, double sharp, Optional<CadFit> cad, Workers workers) {
        this.hull = hull;
        this.creases = creases;
        this.cad = cad;
        IntArrayList found = new IntArrayList();
        creases.ridges.stream()
                .filter(h -> hull.twins[h] != Triangulation.NONE)
                .forEach(h -> segmentOfEdge.computeIfAbsent(Pairs.unordered(hull.tails[h], hull.head(h)), key -> {
                    found.add(h);
                    return found.size() - 1;
                }));
        halfEdges = found.toIntArray();
        ends = IntStream.range(0, 2 * count())
                .map(end -> end % 2 == 0 ? hull.tails[halfEdges[end / 2]] : hull.head(halfEdges[end / 2]))
                .toArray();
        endsAt = new Groups(ends, hull.grid.vertexCount());
        cadEdges = workers.map(
                count(), s -> cad.map(fit -> fit.edgesAlong(halfEdges[s])).orElse(new int[0]));
        findCorners(sharp);
        DisjointSets joined = new DisjointSets(count());
        IntStream.range(0, ends.length)
                .filter(end -> !corners.get(ends[end]))
                .forEach(end -> joined.join(end / 2, partner(end) / 2));
        chains = IntStream.range(0, count()).map(joined::least).toArray();
        tangents = IntStream.range(0, ends.length).mapToObj(this::findTangent).toArray(Vec3[]::new);
        tree = Crossings.treeOf(
                hull.grid.xyz(),
                IntStream.range(0, 3 * count())
                        .map(i -> ends[2 * (i / 3) + i % 3 % 2])
                        .toArray());
        for (int s = 0; s < count(); s++) {
            Vec3 middle = point(2 * s).plus(0.5, chord(2 * s));
            if (!curved.get(chains[s])
                    && (chord(2 * s).unit().cross(chord(2 * chains[s]).unit()).length() > COLLINEAR
                            || project(s, middle).distance(middle)
                                    > COLLINEAR * chord(2 * s).length())) {
                curved.set(chains[s]);
            }
        }
    }

    int count() {
        return halfEdges.length;
    }

    int chain(int segment) {
        return chains[segment];
    }

    /** The triangles beside a segment; only one of them where more than two meet. */
    IntStream triangles(int segment) {
        return IntStream.of(halfEdges[segment], hull.twins[halfEdges[segment]])
                .filter(h -> h >= 0)
                .map(h -> h / 3);
    }

    boolean isCurved(int chain) {
        return curved.get(chain);
    }

    private Vec3 point(int end) {
        return hull.grid.point(ends[end]);
    }

    /** The vector from one end of a segment to the other. */
    private Vec3 chord(int end) {
        return point(end ^ 1).minus(point(end));
    }

    private int degree(int v) {
        return endsAt.start(v + 1) - endsAt.start(v);
    }

    /** The other end at a vertex that has two. */
    private int partner(int end) {
        int first = endsAt.start(ends[end]);
        return endsAt.member(first) + endsAt.member(first + 1) - end;
    }

    private double turn(int end) {
        return degree(ends[end]) == 2 ? chord(end).angle(chord(partner(end)).times(-1)) : Math.PI;
    }

    private boolean isStraight(int end) {
        return turn(end) < COLLINEAR || turn(end ^ 1) < COLLINEAR;
    }

    private void findCorners(double sharp) {
        corners.or(hull.frozen);
        corners.or(creases.tips);
        cad.ifPresent(fit -> fit.corners().keySet().forEach(corners::set));
        int[] fans = creases.fanCounts();
        IntStream.range(0, fans.length)
                .filter(v -> degree(v) == 0 ? fans[v] > 1 : degree(v) != 2)
                .forEach(corners::set);
        for (int end = 0; end < ends.length; end++) {
            if (degree(ends[end]) == 2
                    && cadEdges.get(end / 2).length == 0
                    && turn(end) > (isStraight(end) && isStraight(partner(end)) ? Creases.KINK : sharp)) {
                corners.set(ends[end]);
            }
        }
    }

    /** The unit direction in which a segment leaves an end. It is exact on circles, on lines, and where they meet. */
    private Vec3 findTangent(int end) {
        Vec3 ahead = chord(end).unit();
        if (isStraight(end)) {
            return ahead;
        } else if (!corners.get(ends[end])) {
            Vec3 behind = chord(partner(end)).times(-1);
            return isStraight(partner(end))
                    ? behind.unit()
                    : ahead.times(behind.length())
                            .plus(chord(end).length(), behind.unit())
                            .unit();
        } else if (!corners.get(ends[end ^ 1])) {
            Vec3 far = findTangent(end ^ 1);
            return far.plus(-2 * far.dot(ahead), ahead);
        }
        int h = halfEdges[end / 2];
        int twin = hull.twins[h] < 0 ? Triangulation.next(h) : hull.twins[h];
        Vec3 left = Vec3.at(creases.normals, 3 * (end % 2 == 0 ? h : Triangulation.next(h)));
        Vec3 along = left.cross(Vec3.at(creases.normals, 3 * (end % 2 == 0 ? Triangulation.next(twin) : twin)));
        return hull.twins[h] >= 0 && along.length() > 0.5 ? along.unit().times(Math.signum(along.dot(ahead))) : ahead;
    }

    /** The direction in which a ridge leaves a for b; empty if no ridge joins them. */
    Optional<Vec3> tangent(int a, int b) {
        int s = segmentOfEdge.getOrDefault(Pairs.unordered(a, b), Simplices.NONE);
        return s == Simplices.NONE ? Optional.empty() : Optional.of(tangents[ends[2 * s] == a ? 2 * s : 2 * s + 1]);
    }

    /** The segment of a chain that is nearest to a point. */
    int nearest(int chain, Vec3 point) {
        return tree.nearest(
                point,
                chain,
                Double.POSITIVE_INFINITY,
                s -> chains[s] == chain
                        ? Nearest.toSegment(point, point(2 * s), point(2 * s + 1))
                        : Double.POSITIVE_INFINITY);
    }

    /** The point of a chain's curve that is nearest to a point near it. */
    Vec3 onChain(int chain, Vec3 point) {
        return project(nearest(chain, point), point);
    }

    /** The CAD edge that a point of a chain lies on. */
    OptionalInt cadEdge(int chain, Vec3 point) {
        return cad.isEmpty() ? OptionalInt.empty() : cad.get().nearestEdge(cadEdges.get(nearest(chain, point)), point);
    }

    private Vec3 project(int s, Vec3 point) {
        OptionalInt edge = cad.isEmpty() ? OptionalInt.empty() : cad.get().nearestEdge(cadEdges.get(s), point);
        if (edge.isPresent()) {
            return cad.orElseThrow().onEdge(edge.getAsInt(), point);
        }
        Vec3 chord = chord(2 * s);
        Vec3 first = Cubics.handle(chord, tangents[2 * s]);
        Vec3 second = chord.plus(Cubics.handle(chord(2 * s + 1), tangents[2 * s + 1]));
        double t = Nearest.onSegment(point, point(2 * s), point(2 * s + 1));
        Vec3 onCubic = point;
        for (int step = 0; step < 3; step++) {
            onCubic = point(2 * s)
                    .plus(first.times(3 * t * (1 - t) * (1 - t))
                            .plus(3 * t * t * (1 - t), second)
                            .plus(t * t * t, chord));
            t = Math.max(0, Math.min(1, t + point.minus(onCubic).dot(chord) / chord.dot(chord)));
        }
        return cad.isPresent() ? cad.get().onBorder(halfEdges[s], onCubic) : onCubic;
    }
}

package org.nacre.mesher.facets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Crossings;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Predicates;
import org.nacre.mesher.numerics.Tolerances;
import org.nacre.mesher.remesh.Triangulation;

/**
 * The outside of two closed solids that overlap.
 *
 * <p>The second is shifted by a few thousand roundings, so that the two cross in general position, and the slivers
 * that this leaves are welded away. What is kept of a facet is bounded by the outer pieces of its own edges, and by a
 * segment for each facet that crosses it.
 */
final class Union {
    private static final Vec3 SHIFT = new Vec3(0.8191725, 0.6710436, 0.5497004).times(1e-12);

    private final List<Vec3> points = new ArrayList<>();
    private final List<Patch> patches = new ArrayList<>();
    private final int[] tails;
    private final int firstCount;

    /** The points at which each edge passes through the other solid's facets, by half-edge and in its direction. */
    private final Map<Integer, List<Passage>> passages = new HashMap<>();

    /** The two ends of the segment in which a facet meets another, with the part that is kept on its left. */
    private final Map<Long, Integer> starts = new TreeMap<>();

    private final Map<Long, Integer> ends = new HashMap<>();

    private record Passage(int point, double share, boolean enters) {}

    private Union(Mesh first, Mesh second) {
        double reach = Math.max(first.box().min().length(), first.box().max().length());
        IntStream.range(0, first.vertexCount()).forEach(v -> points.add(first.point(v)));
        IntStream.range(0, second.vertexCount())
                .forEach(v -> points.add(second.point(v).plus(reach, SHIFT)));
        for (Mesh mesh : List.of(first, second)) {
            IntStream.range(0, mesh.faceCount()).forEach(f -> patches.add(Faces.patch(mesh, f)));
        }
        firstCount = first.faceCount();
        tails = IntStream.concat(
                        Arrays.stream(Faces.triangles(first)),
                        Arrays.stream(Faces.triangles(second)).map(v -> v + first.vertexCount()))
                .toArray();
    }

    /** Takes triangles whose normals point outwards. There is no result if it would not be closed. */
    static Optional<Mesh> of(Mesh first, Mesh second) {
        Union union = new Union(first, second);
        int given = union.points.size();
        union.cross();
        boolean[] inside = union.inside(given);
        Map<Integer, Map<Integer, Integer>> borders = new HashMap<>();
        union.starts.forEach((pair, start) -> borders.computeIfAbsent(Pairs.first(pair), f -> new TreeMap<>())
                .put(start, union.ends.getOrDefault(pair, start)));
        Soup soup = new Soup(first.unit());
        for (int f = 0; f < union.patches.size(); f++) {
            union.addKept(f, inside, borders.getOrDefault(f, new TreeMap<>()), soup);
        }
        double tolerance = 0.1 * new Tolerances(first.box().diagonal()).inPlane();
        soup.close(h -> soup.length(h) <= tolerance);
        return Optional.of(soup.toMesh()).filter(mesh -> Soup.looseEdges(mesh) == 0);
    }

    private void cross() {
        double[] xyz = new double[3 * points.size()];
        IntStream.range(0, points.size()).forEach(v -> points.get(v).store(xyz, 3 * v));
        Crossings crossings = new Crossings(xyz, tails);
        Map<List<Integer>, Integer> made = new HashMap<>();
        for (int h = 0; h < tails.length; h++) {
            int edge = h;
            int low = Math.min(tails[h], head(h));
            int high = Math.max(tails[h], head(h));
            crossings.forEachPierced(low, high, other -> {
                if (other < firstCount != edge / 3 < firstCount) {
                    double share = share(low, high, other);
                    int point = made.computeIfAbsent(List.of(low, high, other), key -> {
                        points.add(points.get(low).plus(share, points.get(high).minus(points.get(low))));
                        return points.size() - 1;
                    });
                    boolean enters = Predicates.orient3d(
                                    xyz, tails[3 * other], tails[3 * other + 1], tails[3 * other + 2], tails[edge])
                            > 0;
                    passages.computeIfAbsent(edge, key -> new ArrayList<>())
                            .add(new Passage(point, low == tails[edge] ? share : -share, enters));
                    (enters ? starts : ends).put(Pairs.directed(edge / 3, other), point);
                    (enters ? ends : starts).put(Pairs.directed(other, edge / 3), point);
                }
            });
        }
        passages.values().forEach(list -> list.sort(Comparator.comparingDouble(Passage::share)));
    }

    /** The share of the way from one point to another at which a facet's plane lies. */
    private double share(int from, int to, int facet) {
        Vec3 origin = points.get(tails[3 * facet]);
        double before = points.get(from).minus(origin).dot(normal(facet));
        double share = before / (before - points.get(to).minus(origin).dot(normal(facet)));
        return share > 0 ? Math.min(1, share) : 0;
    }

    /** Whether each given point lies in the other solid. Points that an uncut edge joins lie on the same side. */
    private boolean[] inside(int count) {
        DisjointSets sides = new DisjointSets(count);
        IntStream.range(0, tails.length)
                .filter(h -> !passages.containsKey(h))
                .forEach(h -> sides.join(tails[h], head(h)));
        boolean[] inside = new boolean[count];
        passages.forEach(
                (h, list) -> inside[sides.least(tails[h])] |= !list.get(0).enters());
        IntStream.range(0, count).forEach(v -> inside[v] = inside[sides.least(v)]);
        return inside;
    }

    /** Takes the segments in a facet, each from its key to its value. */
    private void addKept(int f, boolean[] inside, Map<Integer, Integer> border, Soup soup) {
        for (int h = 3 * f; h < 3 * f + 3; h++) {
            int from = inside[tails[h]] ? -1 : tails[h];
            for (Passage passage : passages.getOrDefault(h, List.of())) {
                if (passage.enters() && from >= 0) {
                    border.put(from, passage.point());
                }
                from = passage.enters() ? -1 : passage.point();
            }
            if (from >= 0) {
                border.put(from, head(h));
            }
        }
        List<List<Vec3>> loops = new ArrayList<>();
        while (!border.isEmpty()) {
            List<Vec3> loop = new ArrayList<>();
            for (int at = border.keySet().iterator().next();
                    border.containsKey(at);
                    at = Objects.requireNonNull(border.remove(at))) {
                loop.add(points.get(at));
            }
            loops.add(loop);
        }
        Holes.bridged(loops, normal(f)).forEach(polygon -> soup.addPolygon(patches.get(f), polygon));
    }

    private Vec3 normal(int f) {
        Vec3 origin = points.get(tails[3 * f]);
        return points.get(tails[3 * f + 1])
                .minus(origin)
                .cross(points.get(tails[3 * f + 2]).minus(origin));
    }

    private int head(int h) {
        return tails[Triangulation.next(h)];
    }
}

package org.nacre.mesher.facets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Ears;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.PointSet;
import org.nacre.mesher.numerics.Tolerances;
import org.nacre.mesher.remesh.Triangulation;
import org.nacre.mesher.remesh.Twins;

/** Triangles as a file has them, on their way to a sound mesh. */
public final class Soup {
    /** A triangle is empty if its height is below this share of its longest edge. */
    private static final double EMPTY = 1e-7;

    private final Optional<LengthUnit> unit;
    private final List<Vec3> points = new ArrayList<>();
    private final Map<Vec3, Integer> numbers = new HashMap<>();
    private IntArrayList tails = new IntArrayList();
    private List<Patch> patches = new ArrayList<>();

    Soup(Optional<LengthUnit> unit) {
        this.unit = unit;
    }

    /**
     * A mesh's faces as triangles, welded, and without doubled or empty ones. They are not oriented yet.
     *
     * @param tolerance the widest gap to close; by default it follows the mesh's size
     * @param notes hears what was mended
     */
    public static Mesh mend(Mesh mesh, OptionalDouble tolerance, Consumer<String> notes) {
        Soup soup = of(mesh);
        soup.weld(tolerance.orElse(new Tolerances(mesh.box().diagonal()).inPlane()), notes);
        int dropped = soup.dropDoubles() + soup.dissolveEmpties();
        if (dropped > 0) {
            notes.accept(dropped + " doubled or empty facets were dropped.");
        }
        return soup.toMesh();
    }

    /** Adds a polygon as triangles, cutting off its ears. */
    void addPolygon(Patch patch, List<Vec3> corners) {
        for (List<Vec3> triangle : Ears.of(corners)) {
            triangle.forEach(corner -> tails.add(number(corner)));
            patches.add(patch);
        }
    }

    /**
     * Closes each face of a mesh that is a mere hairline: narrower than a width, and far longer. Layers on its needles
     * would not be orthogonal.
     */
    public static Mesh withoutHairlines(Mesh mesh, double width, Consumer<String> notes) {
        Soup soup = of(mesh);
        double[] shortest = new double[soup.points.size()];
        double[] second = new double[shortest.length];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        Arrays.fill(second, Double.POSITIVE_INFINITY);
        for (int h = 0; h < soup.tails.size(); h++) {
            int v = soup.tails.getInt(h);
            second[v] = Math.min(second[v], Math.max(shortest[v], soup.length(h)));
            shortest[v] = Math.min(shortest[v], soup.length(h));
        }
        IntPredicate isHair = h -> soup.length(h) < width
                && 10 * soup.length(h) < Math.min(second[soup.tails.getInt(h)], second[soup.head(h)]);
        Optional<Vec3> place = IntStream.range(0, soup.tails.size())
                .filter(isHair)
                .mapToObj(h -> soup.points.get(soup.tails.getInt(h)))
                .findFirst();
        if (place.isEmpty()) {
            return mesh;
        }
        soup.close(isHair);
        Mesh closed = soup.toMesh();
        if (looseEdges(closed) > looseEdges(mesh)) {
            return mesh;
        }
        notes.accept(String.format(
                Locale.ROOT,
                "Faces narrower than %.3g were closed, the first at %s. A smaller --min-size keeps them.",
                width,
                place.get()));
        return closed;
    }

    /** The number of sides of triangles that do not meet exactly one other. */
    static long looseEdges(Mesh mesh) {
        return Arrays.stream(Twins.of(Faces.triangles(mesh), mesh.vertexCount()))
                .filter(twin -> twin < 0)
                .count();
    }

    /** Joins the ends of some half-edges, and drops the triangles that are then empty. */
    void close(IntPredicate edges) {
        DisjointSets welded = new DisjointSets(points.size());
        IntStream.range(0, tails.size()).filter(edges).forEach(h -> welded.join(tails.getInt(h), head(h)));
        tails.replaceAll(welded::least);
        dropDoubles();
        dissolveEmpties();
    }

    double length(int h) {
        return points.get(tails.getInt(h)).distance(points.get(head(h)));
    }

    private int head(int h) {
        return tails.getInt(Triangulation.next(h));
    }

    private static Soup of(Mesh mesh) {
        Soup soup = new Soup(mesh.unit());
        for (int f = 0; f < mesh.faceCount(); f++) {
            soup.addPolygon(
                    Faces.patch(mesh, f),
                    Arrays.stream(Faces.vertices(mesh, f)).mapToObj(mesh::point).toList());
        }
        return soup;
    }

    Mesh toMesh() {
        MeshBuilder builder = new MeshBuilder(unit);
        int[] used = new int[points.size()];
        Arrays.fill(used, -1);
        for (int f = 0; f < patches.size(); f++) {
            int[] corners = new int[3];
            for (int i = 0; i < 3; i++) {
                int v = tails.getInt(3 * f + i);
                used[v] = used[v] < 0 ? builder.addVertex(points.get(v)) : used[v];
                corners[i] = used[v];
            }
            builder.addFace(builder.addPatch(patches.get(f)), 0, corners);
        }
        return builder.build();
    }

    private int number(Vec3 point) {
        return numbers.computeIfAbsent(
                point.plus(Vec3.ZERO),
                key -> { // adding 0 turns -0 into 0
                    points.add(key);
                    return points.size() - 1;
                });
    }

    /** For each edge, the half-edges on it. */
    private Long2ObjectOpenHashMap<IntArrayList> edges() {
        Long2ObjectOpenHashMap<IntArrayList> edges = new Long2ObjectOpenHashMap<>();
        for (int h = 0; h < tails.size(); h++) {
            edges.computeIfAbsent(edge(h), key -> new IntArrayList(2)).add(h);
        }
        return edges;
    }

    private long edge(int h) {
        return Pairs.unordered(tails.getInt(h), head(h));
    }

    /** Only the ends of open edges are welded, and never along an edge, so no feature of a sound mesh is lost. */
    private void weld(double tolerance, Consumer<String> notes) {
        Long2ObjectOpenHashMap<IntArrayList> edges = edges();
        int[] open = IntStream.range(0, tails.size())
                .filter(h -> edges.get(edge(h)).size() == 1)
                .flatMap(h -> IntStream.of(tails.getInt(h), head(h)))
                .distinct()
                .toArray();
        PointSet near = new PointSet(Arrays.stream(open).mapToObj(points::get).toList());
        DisjointSets welded = new DisjointSets(points.size());
        for (int i = 0; i < open.length; i++) {
            int self = i;
            int other = near.nearest(
                    near.point(i), k -> k < self && !edges.containsKey(Pairs.unordered(open[self], open[k])));
            if (other >= 0 && near.point(other).distance(near.point(i)) <= tolerance) {
                welded.join(open[i], open[other]);
            }
        }
        if (welded.count() < points.size()) {
            tails.replaceAll(welded::least);
            notes.accept(String.format(
                    Locale.ROOT,
                    "Welding joined %d vertices to others, with a tolerance of %.3g.",
                    points.size() - welded.count(),
                    tolerance));
        }
    }

    private int dropDoubles() {
        Set<IntArrayList> seen = new HashSet<>();
        return keep(f -> {
            int[] corners = tails.subList(3 * f, 3 * f + 3)
                    .intStream()
                    .distinct()
                    .sorted()
                    .toArray();
            return corners.length == 3 && seen.add(IntArrayList.wrap(corners));
        });
    }

    /** Dropping an empty triangle would open a slit, so its neighbour is split at the point in its middle. */
    private int dissolveEmpties() {
        int count = 0;
        for (int pass = 0, before = -1; pass < 20 && count > before; pass++) {
            before = count;
            Long2ObjectOpenHashMap<IntArrayList> edges = edges();
            BitSet changed = new BitSet();
            BitSet dropped = new BitSet();
            for (int h = 0; h < tails.size(); h++) {
                if (!changed.get(h / 3) && isBaseOfEmpty(h)) {
                    IntArrayList both = edges.get(edge(h));
                    int other = both.size() == 2 ? both.getInt(0) + both.getInt(1) - h : h;
                    if (other == h) {
                        dropped.set(h / 3);
                    } else if (!changed.get(other / 3)) {
                        splitAt(other, h);
                    }
                    count += changed.get(other / 3) ? 0 : 1;
                    changed.set(h / 3);
                    changed.set(other / 3);
                }
            }
            keep(f -> !dropped.get(f));
            dropDoubles();
        }
        return count;
    }

    private void splitAt(int other, int empty) {
        int middle = tails.getInt(Triangulation.previous(empty));
        tails.set(empty, middle);
        tails.set(Triangulation.next(empty), tails.getInt(Triangulation.next(other)));
        tails.set(Triangulation.previous(empty), tails.getInt(Triangulation.previous(other)));
        tails.set(Triangulation.next(other), middle);
        patches.set(empty / 3, patches.get(other / 3));
    }

    private boolean isBaseOfEmpty(int h) {
        Vec3 base = points.get(head(h)).minus(points.get(tails.getInt(h)));
        Vec3 side = points.get(tails.getInt(Triangulation.previous(h))).minus(points.get(tails.getInt(h)));
        return base.cross(side).length() <= EMPTY * base.dot(base)
                && side.dot(base) > 0
                && side.dot(base) < base.dot(base);
    }

    private int keep(IntPredicate test) {
        int before = patches.size();
        int[] kept = IntStream.range(0, before).filter(test).toArray();
        tails = IntArrayList.wrap(Arrays.stream(kept)
                .flatMap(f -> IntStream.range(3 * f, 3 * f + 3))
                .map(tails::getInt)
                .toArray());
        patches = new ArrayList<>(Arrays.stream(kept).mapToObj(patches::get).toList());
        return before - kept.length;
    }
}

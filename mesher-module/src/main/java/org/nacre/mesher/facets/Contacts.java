package org.nacre.mesher.facets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.BoxTree;
import org.nacre.mesher.numerics.Crossings;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Nearest;
import org.nacre.mesher.remesh.Twins;

/**
 * The solids of a file that only touch, such as fins that stand on a body. Any mesh of them as they are would cross
 * itself, so they are either united or parted.
 */
public final class Contacts {
    /** Two facets lie against each other if their normals are opposite within 25°; this is the cosine. */
    private static final double OPPOSITE = -0.9;

    /** How far a solid is sunk into another before they are united, in gaps. That closes the slit under a flat root. */
    private static final double DEPTH = 5;

    private final Mesh mesh;
    private final double gap;
    private final int[] tails;
    private final int[] twins;
    private final int[] fans;
    private final DisjointSets solids;

    /** Orders facets by the area of their solid. */
    private final Comparator<Integer> bySize;

    /** For each fan of facets round a vertex that lies against a larger solid, the sum of the normals that do. */
    private final Map<Integer, Vec3> normals = new TreeMap<>();

    /** Finds the facets of a mesh of oriented triangles that are within a gap of a larger solid, and face it. */
    public Contacts(Mesh mesh, double gap) {
        this.mesh = mesh;
        this.gap = gap;
        tails = Faces.triangles(mesh);
        twins = Twins.of(tails, mesh.vertexCount());
        fans = Twins.fans(twins, h -> false);
        solids = new DisjointSets(mesh.faceCount());
        IntStream.range(0, tails.length).filter(h -> twins[h] >= 0).forEach(h -> solids.join(h / 3, twins[h] / 3));
        double[] areas = new double[mesh.faceCount()];
        IntStream.range(0, areas.length)
                .forEach(f -> areas[solids.least(f)] += Faces.area(mesh, f).length());
        bySize =
                Comparator.<Integer>comparingDouble(f -> areas[solids.least(f)]).thenComparingInt(solids::least);
        if (solids.count() > 1) {
            BoxTree tree = Crossings.treeOf(Faces.coordinates(mesh), tails);
            IntStream.range(0, areas.length)
                    .filter(f -> touches(f, tree))
                    .forEach(f -> IntStream.range(3 * f, 3 * f + 3)
                            .forEach(h ->
                                    normals.merge(fans[h], Faces.area(mesh, f).unit(), Vec3::plus)));
        }
    }

    /** The mesh with the touching facets drawn back by the gap. {@code notes} hears where that was done. */
    public Mesh parted(Consumer<String> notes) {
        place().ifPresent(place -> notes.accept(String.format(
                Locale.ROOT,
                "Solids touch at %s, and were parted by %.3g. Unite them in CAD to close the gap.",
                place,
                gap)));
        return normals.isEmpty() ? mesh : moved(f -> true, -gap);
    }

    /** The mesh with the solids united, or as it was if they cannot be. {@code notes} hears where that was done. */
    public Mesh united(Consumer<String> notes) {
        List<Integer> sunk = normals.keySet().stream()
                .map(h -> solids.least(h / 3))
                .distinct()
                .sorted(bySize.reversed())
                .toList();
        if (sunk.isEmpty() || sunk.stream().anyMatch(solid -> Faces.volume(mesh, f -> solids.least(f) == solid) <= 0)) {
            return mesh;
        }
        Optional<Mesh> union = Optional.of(moved(f -> !sunk.contains(solids.least(f)), 0));
        for (int solid : sunk) {
            union = union.flatMap(rest -> Union.of(rest, moved(f -> solids.least(f) == solid, DEPTH * gap)));
        }
        union.ifPresent(done -> notes.accept("Solids touch at " + place().orElseThrow() + ", and were united."));
        return union.orElse(mesh);
    }

    private Optional<Vec3> place() {
        return normals.keySet().stream().findFirst().map(h -> mesh.point(tails[h]));
    }

    private Mesh moved(IntPredicate facets, double distance) {
        Soup soup = new Soup(mesh.unit());
        IntStream.range(0, mesh.faceCount())
                .filter(facets)
                .forEach(f -> soup.addPolygon(
                        Faces.patch(mesh, f),
                        IntStream.range(3 * f, 3 * f + 3)
                                .mapToObj(h -> mesh.point(tails[h])
                                        .plus(
                                                distance,
                                                normals.getOrDefault(fans[h], Vec3.ZERO)
                                                        .unit()))
                                .toList()));
        return soup.toMesh();
    }

    private boolean touches(int f, BoxTree tree) {
        Vec3 normal = Faces.area(mesh, f).unit();
        return probes(f)
                .anyMatch(point -> tree.nearest(
                                point,
                                -1,
                                gap,
                                other -> bySize.compare(other, f) > 0
                                                && Faces.area(mesh, other)
                                                                .unit()
                                                                .dot(normal)
                                                        < OPPOSITE
                                        ? Nearest.toTriangle(
                                                point, corner(other, 0), corner(other, 1), corner(other, 2))
                                        : gap)
                        >= 0);
    }

    /** The corners of a facet, and the middles of its edges and of itself. */
    private Stream<Vec3> probes(int f) {
        return Stream.concat(
                Stream.of(Faces.middle(mesh, f)),
                IntStream.range(0, 6)
                        .mapToObj(i ->
                                corner(f, i / 2).plus(corner(f, (i + 1) / 2)).times(0.5)));
    }

    private Vec3 corner(int f, int index) {
        return mesh.point(tails[3 * f + index % 3]);
    }
}

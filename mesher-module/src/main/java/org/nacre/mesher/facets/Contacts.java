package org.nacre.mesher.facets;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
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
 * Parts the solids of a file that only touch, such as fins that stand on a body. Any mesh of them would cross itself.
 */
public final class Contacts {
    /** Two facets lie against each other if their normals are opposite within 25°; this is the cosine. */
    private static final double OPPOSITE = -0.9;

    private Contacts() {}

    /**
     * Draws the facets of each solid that lie against a larger one back by a gap.
     *
     * @param mesh oriented triangles
     * @param notes hears where that was done
     */
    public static Mesh part(Mesh mesh, double gap, Consumer<String> notes) {
        int[] tails = Faces.triangles(mesh);
        int[] twins = Twins.of(tails, mesh.vertexCount());
        DisjointSets solids = new DisjointSets(mesh.faceCount());
        IntStream.range(0, tails.length).filter(h -> twins[h] >= 0).forEach(h -> solids.join(h / 3, twins[h] / 3));
        if (solids.count() == 1) {
            return mesh;
        }
        double[] areas = new double[mesh.faceCount()];
        IntStream.range(0, areas.length)
                .forEach(f -> areas[solids.least(f)] += Faces.area(mesh, f).length());
        Comparator<Integer> bySize =
                Comparator.<Integer>comparingDouble(f -> areas[solids.least(f)]).thenComparingInt(solids::least);
        BoxTree tree = Crossings.treeOf(Faces.coordinates(mesh), tails);
        int[] fans = Twins.fans(twins, h -> false);
        Map<Integer, Vec3> normals = new TreeMap<>();
        for (int f = 0; f < mesh.faceCount(); f++) {
            int own = f;
            Vec3 normal = Faces.area(mesh, f).unit();
            if (probes(mesh, f)
                    .anyMatch(point -> tree.nearest(
                                    point,
                                    -1,
                                    gap,
                                    other -> bySize.compare(other, own) > 0
                                                    && Faces.area(mesh, other)
                                                                    .unit()
                                                                    .dot(normal)
                                                            < OPPOSITE
                                            ? Nearest.toTriangle(
                                                    point,
                                                    mesh.point(tails[3 * other]),
                                                    mesh.point(tails[3 * other + 1]),
                                                    mesh.point(tails[3 * other + 2]))
                                            : gap)
                            >= 0)) {
                IntStream.range(3 * f, 3 * f + 3).forEach(h -> normals.merge(fans[h], normal, Vec3::plus));
            }
        }
        normals.keySet().stream()
                .limit(1)
                .forEach(h -> notes.accept(String.format(
                        Locale.ROOT,
                        "Solids touch at %s, and were parted by %.3g. Unite them in CAD to close the gap.",
                        mesh.point(tails[h]),
                        gap)));
        Soup soup = new Soup(mesh.unit());
        for (int f = 0; f < mesh.faceCount(); f++) {
            soup.addPolygon(
                    Faces.patch(mesh, f),
                    IntStream.range(3 * f, 3 * f + 3)
                            .mapToObj(h -> mesh.point(tails[h])
                                    .plus(
                                            -gap,
                                            normals.getOrDefault(fans[h], Vec3.ZERO)
                                                    .unit()))
                            .toList());
        }
        return soup.toMesh();
    }

    /** The corners of a facet, and the middles of its edges and of itself. */
    private static Stream<Vec3> probes(Mesh mesh, int face) {
        IntFunction<Vec3> corner = i -> mesh.point(mesh.faceVertex(face, i % 3));
        return Stream.concat(
                Stream.of(Faces.middle(mesh, face)),
                IntStream.range(0, 6)
                        .mapToObj(i -> corner.apply(i / 2)
                                .plus(corner.apply((i + 1) / 2))
                                .times(0.5)));
    }
}

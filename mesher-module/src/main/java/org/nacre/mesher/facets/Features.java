package org.nacre.mesher.facets;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.remesh.Triangulation;
import org.nacre.mesher.remesh.Twins;

/**
 * What some facets say about the shape that they came from: its sharp edges, its corners, and its normal at each corner
 * of a facet.
 *
 * <p>Facets that lie in one plane form a <em>flat</em>. A flat is a true plane, and no strip of a curved face, unless
 * neighbours that are not far narrower bend away from it on opposite sides. A true plane imposes its normal on its
 * vertices, so it does not bulge.
 */
final class Features {
    private static final double COPLANAR = Math.toRadians(0.05);

    /** Two true planes that differ by this much meet in a sharp edge. */
    private static final double KINK = Math.toRadians(2);

    private static final double FAR_WIDER = 4;

    /** The weight of a true plane in the normal at its vertices. */
    private static final double IMPOSED = 1e9;

    final Mesh mesh;
    final int[] tails;
    final int[] twins;
    final BitSet ridges = new BitSet();
    final BitSet corners = new BitSet();

    /** For each half-edge, the normal at its tail. */
    final Vec3[] normals;

    /** For each vertex on ridges, its neighbours along them. */
    final Int2ObjectOpenHashMap<IntArrayList> chains = new Int2ObjectOpenHashMap<>();

    private final double sharp;
    private final Vec3[] facetNormals;
    private final BitSet onPlane = new BitSet();

    /** Takes oriented triangles, and the angle in radians from which an edge is sharp. */
    Features(Mesh mesh, double sharp) {
        this.mesh = mesh;
        this.sharp = sharp;
        tails = Faces.triangles(mesh);
        twins = Twins.of(tails, mesh.vertexCount());
        facetNormals = IntStream.range(0, mesh.faceCount())
                .mapToObj(f -> Faces.area(mesh, f).unit())
                .toArray(Vec3[]::new);
        IntStream.range(0, tails.length)
                .filter(h -> twins[h] < 0 || bend(h) > sharp)
                .forEach(ridges::set);
        findPlanes();
        IntStream.range(0, tails.length)
                .filter(h -> twins[h] >= 0 && onPlane.get(h / 3) && onPlane.get(twins[h] / 3) && bend(h) > KINK)
                .forEach(ridges::set);
        normals = findNormals();
        IntStream.range(0, tails.length)
                .filter(h -> twins[h] >= 0 && mesh.facePatch(h / 3) != mesh.facePatch(twins[h] / 3))
                .forEach(ridges::set);
        findCorners();
    }

    Vec3 point(int h) {
        return mesh.point(tails[h]);
    }

    Vec3 edge(int h) {
        return point(Triangulation.next(h)).minus(point(h));
    }

    private double bend(int h) {
        return facetNormals[h / 3].angle(facetNormals[twins[h] / 3]);
    }

    private void findPlanes() {
        DisjointSets flats = new DisjointSets(mesh.faceCount());
        IntStream.range(0, tails.length)
                .filter(h -> !ridges.get(h) && bend(h) < COPLANAR)
                .forEach(h -> flats.join(h / 3, twins[h] / 3));
        int count = mesh.faceCount();
        int[] sizes = new int[count];
        double[] areas = new double[count];
        double[] perimeters = new double[count];
        int[] borders = IntStream.range(0, tails.length)
                .filter(h -> ridges.get(h) || flats.least(h / 3) != flats.least(twins[h] / 3))
                .toArray();
        for (int f = 0; f < count; f++) {
            sizes[flats.least(f)]++;
            areas[flats.least(f)] += Faces.area(mesh, f).length();
        }
        Arrays.stream(borders).forEach(h -> perimeters[flats.least(h / 3)] += edge(h).length());
        Map<Integer, List<Integer>> neighbours = new HashMap<>();
        for (int h : borders) {
            if (!ridges.get(h)) {
                neighbours
                        .computeIfAbsent(flats.least(h / 3), flat -> new ArrayList<>())
                        .add(flats.least(twins[h] / 3));
            }
        }
        BitSet planes = new BitSet();
        for (int flat = 0; flat < count; flat++) {
            if (sizes[flat] > 1) {
                Vec3 own = facetNormals[flat];
                double width = areas[flat] / perimeters[flat];
                List<Vec3> bends = neighbours.getOrDefault(flat, List.of()).stream()
                        .distinct()
                        .filter(other -> FAR_WIDER * areas[other] / perimeters[other] > width)
                        .limit(16)
                        .map(other -> facetNormals[other].minus(own).unit())
                        .toList();
                planes.set(flat, bends.stream().allMatch(a -> bends.stream().allMatch(b -> a.dot(b) > -0.3)));
            }
        }
        IntStream.range(0, count).filter(f -> planes.get(flats.least(f))).forEach(onPlane::set);
    }

    /** The mean of the facets' normals in each fan, weighted by their angles. At a tip, each facet keeps its own. */
    private Vec3[] findNormals() {
        int[] fans = Twins.fans(twins, ridges::get);
        Vec3[] sums = new Vec3[tails.length];
        Arrays.fill(sums, Vec3.ZERO);
        for (int h = 0; h < tails.length; h++) {
            double weight =
                    edge(h).angle(edge(Triangulation.previous(h)).times(-1)) * (onPlane.get(h / 3) ? IMPOSED : 1);
            sums[fans[h]] = sums[fans[h]].plus(weight, facetNormals[h / 3]);
        }
        followStraightEdges(fans, sums);
        BitSet tips = new BitSet();
        IntStream.range(0, tails.length)
                .filter(h -> sums[fans[h]].angle(facetNormals[h / 3]) > sharp)
                .forEach(h -> {
                    tips.set(fans[h]);
                    corners.set(tails[h]);
                });
        return IntStream.range(0, tails.length)
                .mapToObj(h -> tips.get(fans[h]) || onPlane.get(h / 3) ? facetNormals[h / 3] : sums[fans[h]].unit())
                .toArray(Vec3[]::new);
    }

    /** An edge that is far longer than those which carry on from it is straight, as along a cylinder behind a nose. */
    private void followStraightEdges(int[] fans, Vec3[] sums) {
        Vec3[] longest = new Vec3[tails.length];
        double[] opposite = new double[tails.length];
        Arrays.fill(longest, Vec3.ZERO);
        for (int h = 0; h < tails.length; h++) {
            longest[fans[h]] = edge(h).length() > longest[fans[h]].length() ? edge(h) : longest[fans[h]];
        }
        for (int h = 0; h < tails.length; h++) {
            opposite[fans[h]] = Math.max(opposite[fans[h]], -edge(h).dot(longest[fans[h]].unit()));
        }
        for (int fan = 0; fan < tails.length; fan++) {
            if (longest[fan].length() > FAR_WIDER * opposite[fan]
                    && opposite[fan] > 0
                    && sums[fan].length() < IMPOSED / 1e3) {
                sums[fan] = sums[fan].plus(-sums[fan].dot(longest[fan].unit()), longest[fan].unit());
            }
        }
    }

    private void findCorners() {
        ridges.stream().filter(h -> twins[h] < h).forEach(h -> {
            int head = tails[Triangulation.next(h)];
            chains.computeIfAbsent(tails[h], v -> new IntArrayList()).add(head);
            chains.computeIfAbsent(head, v -> new IntArrayList()).add(tails[h]);
        });
        chains.forEach((v, others) -> {
            if (others.size() != 2
                    || mesh.point(v)
                                    .minus(mesh.point(others.getInt(0)))
                                    .angle(mesh.point(others.getInt(1)).minus(mesh.point(v)))
                            > sharp) {
                corners.set(v);
            }
        });
    }
}

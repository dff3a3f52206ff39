package org.nacre.mesher.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Crossings;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Workers;

/** Finds the thin walls, narrow gaps and narrow strips of a mesh of triangles. */
public final class Proximity {
    /**
     * Two sides count as a gap where they are parallel within 10°, so that a sharp wedge does not; this is the cosine.
     */
    private static final double PARALLEL = 0.985;

    /** Meshing again is worth it only where the size must fall below this share. */
    private static final double WORTHWHILE = 0.7;

    /** The size in a strip, in its widths. The least angle there is then over 20°. */
    private static final double STRIP_WIDTHS = 1.9;

    private Proximity() {}

    /**
     * Sources for the triangles that are too large for the gap on either side of them.
     *
     * @param edgesAcross how many edges should fit in a gap
     * @param floors for each triangle, the least size that a gap may ask for
     */
    public static List<Source> sources(Mesh mesh, double edgesAcross, IntToDoubleFunction floors, Workers workers) {
        if (edgesAcross == 0) {
            return List.of();
        }
        int count = mesh.vertexCount();
        double[] xyz = Arrays.copyOf(Faces.coordinates(mesh), 3 * (count + 2 * mesh.faceCount()));
        Crossings crossings = new Crossings(xyz, Faces.triangles(mesh));
        double[] gaps = new double[mesh.faceCount()];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        IntToDoubleFunction wanted = f -> Math.max(floors.applyAsDouble(f), gaps[f] / edgesAcross);
        int[] coarse = workers.filter(mesh.faceCount(), () -> f -> {
            Vec3 middle = Faces.middle(mesh, f);
            Vec3 normal = Faces.area(mesh, f).unit();
            double reach = WORTHWHILE * edge(mesh, f);
            if (floors.applyAsDouble(f) < reach) {
                middle.plus(edgesAcross * reach, normal).store(xyz, 3 * (count + 2 * f));
                middle.plus(-edgesAcross * reach, normal).store(xyz, 3 * (count + 2 * f + 1));
                crossings.forEachPierced(count + 2 * f, count + 2 * f + 1, other -> {
                    if (Faces.area(mesh, other).unit().dot(normal) < -PARALLEL) {
                        gaps[f] = Math.min(
                                gaps[f],
                                Math.abs(mesh.point(mesh.faceVertex(other, 0))
                                        .minus(middle)
                                        .dot(Faces.area(mesh, other).unit())));
                    }
                });
            }
            return wanted.applyAsDouble(f) < reach;
        });
        return Arrays.stream(coarse)
                .mapToObj(f -> new Source(Faces.middle(mesh, f), edge(mesh, f) / 2, wanted.applyAsDouble(f)))
                .toList();
    }

    /**
     * Sources for the needles that span a narrow strip between sharp edges. A strip that is too narrow even for the
     * floor gets none, since it would have needles anyway.
     */
    public static List<Source> strips(Mesh mesh, IntPredicate isOnRidge, IntToDoubleFunction floors) {
        List<Source> sources = new ArrayList<>();
        for (int f = 0; f < mesh.faceCount(); f++) {
            if (isOnRidge.test(mesh.faceVertex(f, 0))
                    && isOnRidge.test(mesh.faceVertex(f, 1))
                    && isOnRidge.test(mesh.faceVertex(f, 2))) {
                List<Vec3> corners = Arrays.stream(Faces.vertices(mesh, f))
                        .mapToObj(mesh::point)
                        .toList();
                double longest = IntStream.range(0, 3)
                        .mapToDouble(i -> corners.get(i).distance(corners.get((i + 1) % 3)))
                        .max()
                        .orElseThrow();
                double size = STRIP_WIDTHS * 2 * Faces.area(mesh, f).length() / longest;
                if (size < WORTHWHILE * longest && size > floors.applyAsDouble(f) / 2) {
                    sources.add(
                            new Source(Faces.middle(mesh, f), longest / 2, Math.max(size, floors.applyAsDouble(f))));
                }
            }
        }
        return sources;
    }

    private static double edge(Mesh mesh, int face) {
        return Math.sqrt(4 / Math.sqrt(3) * Faces.area(mesh, face).length());
    }
}

package org.nacre.mesher.sizing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Sheets;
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
        return edgesAcross == 0
                ? List.of()
                : sources(
                        mesh,
                        new Sheets(Faces.coordinates(mesh), Faces.triangles(mesh), workers),
                        edgesAcross,
                        floors,
                        workers);
    }

    /** The same for a mesh whose sheets are known. The two sides of a gap are never in one sheet. */
    public static List<Source> sources(
            Mesh mesh, Sheets sheets, double edgesAcross, IntToDoubleFunction floors, Workers workers) {
        int[] faces = sheets.exposed(edgesAcross * WORTHWHILE);

        double[] gaps = new double[faces.length];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        IntToDoubleFunction wanted = i -> Math.max(floors.applyAsDouble(faces[i]), gaps[i] / edgesAcross);
        int[] coarse = workers.filter(faces.length, () -> i -> {
            Vec3 middle = Faces.middle(mesh, faces[i]);
            Vec3 normal = Faces.area(mesh, faces[i]).unit();
            double reach = WORTHWHILE * edge(mesh, faces[i]);
            if (floors.applyAsDouble(faces[i]) < reach) {
                Vec3 probe = normal.times(edgesAcross * reach);
                sheets.forEachPiercedBeyond(faces[i], middle.plus(probe), middle.minus(probe), other -> {
                    Vec3 facing = Faces.area(mesh, other).unit();
                    if (facing.dot(normal) < -PARALLEL) {
                        Vec3 across = mesh.point(mesh.faceVertex(other, 0)).minus(middle);
                        gaps[i] = Math.min(gaps[i], Math.abs(across.dot(facing)));
                    }
                });
            }
            return wanted.applyAsDouble(i) < reach;
        });
        return Arrays.stream(coarse)
                .mapToObj(i ->
                        new Source(Faces.middle(mesh, faces[i]), edge(mesh, faces[i]) / 2, wanted.applyAsDouble(i)))
                .toList();
    }

    /**
     * The source for a triangle with all its corners on sharp edges, if it is a needle that spans a narrow strip. A
     * strip that is too narrow even for the floor gets none, since it would have needles anyway.
     */
    public static Optional<Source> strip(Vec3 a, Vec3 b, Vec3 c, double floor) {
        double longest = Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
        double size = STRIP_WIDTHS * b.minus(a).cross(c.minus(a)).length() / longest;
        return size < WORTHWHILE * longest && size > floor / 2
                ? Optional.of(new Source(a.plus(b).plus(c).times(1.0 / 3), longest / 2, Math.max(size, floor)))
                : Optional.empty();
    }

    private static double edge(Mesh mesh, int face) {
        return Math.sqrt(4 / Math.sqrt(3) * Faces.area(mesh, face).length());
    }
}

package org.nacre.mesher.fill;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.SpatialOrder;
import org.nacre.mesher.numerics.Workers;

/** The Delaunay tetrahedra of some points, inside one large tetrahedron whose four vertices follow them. */
final class Delaunay {
    private static final int ROUNDS = 8;

    private Delaunay() {}

    /**
     * Inserts the points in rounds of growing size, each a random sample sorted in space (Amenta, Choi and Rote, 2003).
     *
     * @throws MeshingException if two points coincide
     */
    static Tets of(double[] points, Workers workers) {
        Tets tets = new Tets(points);
        int count = tets.vertexCount();
        Vec3 centre = tets.point(0);
        double reach = 16
                * IntStream.range(0, count)
                        .mapToDouble(v -> tets.point(v).distance(centre))
                        .max()
                        .orElseThrow();
        for (Vec3 corner : List.of(new Vec3(1, 1, 1), new Vec3(-1, 1, -1), new Vec3(1, -1, -1), new Vec3(-1, -1, 1))) {
            tets.addVertex(centre.plus(reach, corner));
        }
        int last = tets.add(count, count + 1, count + 2, count + 3);
        Cavity cavity = new Cavity(tets);
        int[] order = SpatialOrder.of(count, tets::point);
        int[] rounds = new SplittableRandom(1)
                .ints(count)
                .map(bits -> Math.min(ROUNDS, Integer.numberOfLeadingZeros(bits) / 2))
                .toArray();
        for (int round = ROUNDS; round >= 0; round--) {
            for (int v : order) {
                if (rounds[v] == round) {
                    workers.checkCancelled();
                    if (!cavity.find(
                            cavity.locate(last, v),
                            v,
                            other -> tets.point(other).distance(tets.point(v)) == 0)) {
                        throw new MeshingException(
                                "The boundary touches itself",
                                tets.point(v),
                                0,
                                "Join the bodies there, or part them.");
                    }
                    last = cavity.fill(v);
                }
            }
        }
        return tets;
    }
}

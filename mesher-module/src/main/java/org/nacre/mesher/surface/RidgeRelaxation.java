package org.nacre.mesher.surface;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.nacre.cad.brep.CadModel;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Submeshes;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.remesh.Remesher;

/** EQSM's ridge relaxation: remeshes across the smooth edges of a model, where they have left poor triangles. */
final class RidgeRelaxation {
    private static final int MOST_ATTEMPTS = 3;

    /** A triangle is poor below this quality, or with an edge below this many sizes. */
    private static final double POOR = 0.72;

    private static final double SHORT = 0.45;

    private RidgeRelaxation() {}

    /** Where the result would be invalid, it is done again without that place. */
    static Mesh of(CadModel model, Mesh mesh, CadBacking backing, Workers workers) {
        BitSet seeds = seeds(mesh, backing, workers);
        for (int attempt = 0; attempt < MOST_ATTEMPTS && !seeds.isEmpty(); attempt++) {
            Remesher.Result relaxed = Remesher.remesh(mesh, backing, seeds::get, workers);
            List<Flaw> flaws = new SurfaceFlaws(
                            model, Submeshes.touching(relaxed.mesh(), relaxed.kept(), workers), workers)
                    .find();
            if (flaws.isEmpty()) {
                return relaxed.mesh();
            }
            double reach = 6 << attempt;
            int[] near = seeds.stream()
                    .filter(v -> flaws.stream()
                            .anyMatch(flaw -> flaw.place().distance(mesh.point(v)) < reach * flaw.length()))
                    .toArray();
            Arrays.stream(near).forEach(seeds::clear);
        }
        return mesh;
    }

    /** A vertex of each poor triangle at an edge of the model, or of every triangle if they are to be stretched. */
    private static BitSet seeds(Mesh mesh, CadBacking backing, Workers workers) {
        boolean all = backing.stretches();
        int[] near = workers.filter(
                mesh.faceCount(),
                () -> f -> all
                        || backing.isNode(Math.min(
                                mesh.faceVertex(f, 0), Math.min(mesh.faceVertex(f, 1), mesh.faceVertex(f, 2)))));
        BitSet seeds = new BitSet();
        for (int i : workers.filter(near.length, () -> i -> all || isPoor(mesh, near[i], backing))) {
            seeds.set(mesh.faceVertex(near[i], 0));
        }
        return seeds;
    }

    private static boolean isPoor(Mesh mesh, int f, CadBacking backing) {
        double squares = 0;
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            double length = mesh.point(mesh.faceVertex(f, i)).distance(mesh.point(mesh.faceVertex(f, (i + 1) % 3)));
            squares += length * length;
            shortest = Math.min(shortest, length);
        }
        return !backing.isFrozen(f)
                && (4 * Math.sqrt(3) * Faces.area(mesh, f).length() < POOR * squares
                        || shortest < SHORT * backing.size(f, Faces.middle(mesh, f)));
    }
}

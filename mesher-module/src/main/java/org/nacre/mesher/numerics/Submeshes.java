package org.nacre.mesher.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;

/** Copies some of a mesh's boundary faces, with their vertices, into another mesh. */
public final class Submeshes {
    private static final int RUN = 16;

    private Submeshes() {}

    /** The faces from one on, and those before it whose boxes meet theirs, as a mesh. */
    public static Mesh touching(Mesh mesh, int first, Workers workers) {
        int[] later = IntStream.range(first, mesh.faceCount()).toArray();
        BoxTree tree = Crossings.treeOf(Faces.coordinates(mesh), Faces.triangles(mesh, later, face -> {}));
        BitSet kept = new BitSet();
        kept.set(first, mesh.faceCount());
        // The faces come in runs of neighbours, and the box of a whole run is mostly far from the tree's.
        int[] runs = workers.filter(
                (first + RUN - 1) / RUN,
                () -> run -> tree.any(box(mesh, RUN * run, Math.min(first, RUN * (run + 1))), other -> true));
        for (int i : workers.filter(RUN * runs.length, () -> k -> {
            int face = RUN * runs[k / RUN] + k % RUN;
            return face < first && tree.any(box(mesh, face, face + 1), other -> true);
        })) {
            kept.set(RUN * runs[i / RUN] + i % RUN);
        }
        MeshBuilder builder = new MeshBuilder(mesh.unit());
        copy(mesh, kept::get, builder, unnumbered(mesh));
        return builder.build();
    }

    private static double[] box(Mesh mesh, int from, int to) {
        double[] box = new double[6];
        Arrays.fill(box, 0, 3, Double.POSITIVE_INFINITY);
        Arrays.fill(box, 3, 6, Double.NEGATIVE_INFINITY);
        for (int face = from; face < to; face++) {
            for (int i = 0, size = mesh.faceSize(face); i < size; i++) {
                int v = mesh.faceVertex(face, i);
                for (int axis = 0; axis < 3; axis++) {
                    double value = mesh.coordinate(v, axis);
                    box[axis] = value < box[axis] ? value : box[axis];
                    box[axis + 3] = value > box[axis + 3] ? value : box[axis + 3];
                }
            }
        }
        return box;
    }

    /** Adds a vertex that may lie on the CAD model, and returns its number. */
    public static int addVertex(MeshBuilder builder, Vec3 point, Optional<CadEntity> on) {
        return on.isPresent() ? builder.addVertex(point, on.get()) : builder.addVertex(point);
    }

    /** Adds some faces to another mesh. Points that have a number there already keep it, and the others get one. */
    public static void copy(Mesh mesh, IntPredicate faces, MeshBuilder builder, Map<Vec3, Integer> numbers) {
        copy(
                mesh,
                faces,
                builder,
                unnumbered(mesh),
                v -> numbers.computeIfAbsent(mesh.point(v), point -> addVertex(builder, point, mesh.cadEntity(v))));
    }

    /** The same with a number for each vertex of the mesh, which is negative until it gets one. */
    public static void copy(Mesh mesh, IntPredicate faces, MeshBuilder builder, int[] numbers) {
        copy(mesh, faces, builder, numbers, v -> addVertex(builder, mesh.point(v), mesh.cadEntity(v)));
    }

    private static void copy(
            Mesh mesh, IntPredicate faces, MeshBuilder builder, int[] numbers, IntUnaryOperator newNumber) {
        int[] patches = new int[mesh.patches().size()];
        Arrays.fill(patches, -1);
        int[] corners = {};
        for (int f = 0; f < mesh.faceCount(); f++) {
            if (faces.test(f)) {
                corners = corners.length == mesh.faceSize(f) ? corners : new int[mesh.faceSize(f)];
                for (int i = 0; i < corners.length; i++) {
                    int v = mesh.faceVertex(f, i);
                    if (numbers[v] < 0) {
                        numbers[v] = newNumber.applyAsInt(v);
                    }
                    corners[i] = numbers[v];
                }
                int patch = mesh.facePatch(f);
                patches[patch] = patches[patch] < 0 ? builder.addPatch(Faces.patch(mesh, f)) : patches[patch];
                builder.addFace(patches[patch], mesh.faceCadFace(f), corners);
            }
        }
    }

    /** A negative number for each vertex. */
    public static int[] unnumbered(Mesh mesh) {
        int[] numbers = new int[mesh.vertexCount()];
        Arrays.fill(numbers, -1);
        return numbers;
    }
}

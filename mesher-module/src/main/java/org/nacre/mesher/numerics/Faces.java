package org.nacre.mesher.numerics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;

/** The geometry of a mesh's boundary faces. */
public final class Faces {
    private static final int RUN = 16;

    private Faces() {}

    /** A face's vertices. */
    public static int[] vertices(Mesh mesh, int face) {
        int[] vertices = new int[mesh.faceSize(face)];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = mesh.faceVertex(face, i);
        }
        return vertices;
    }

    /** The vector along a face's normal whose length is its area. */
    public static Vec3 area(Mesh mesh, int face) {
        Vec3 origin = mesh.point(mesh.faceVertex(face, 0));
        Vec3 sum = Vec3.ZERO;
        for (int i = 2; i < mesh.faceSize(face); i++) {
            Vec3 side = mesh.point(mesh.faceVertex(face, i - 1)).minus(origin);
            sum = sum.plus(0.5, side.cross(mesh.point(mesh.faceVertex(face, i)).minus(origin)));
        }
        return sum;
    }

    /** The mean of a face's vertices. */
    public static Vec3 middle(Mesh mesh, int face) {
        Vec3 sum = Vec3.ZERO;
        for (int i = 0; i < mesh.faceSize(face); i++) {
            sum = sum.plus(mesh.point(mesh.faceVertex(face, i)));
        }
        return sum.times(1.0 / mesh.faceSize(face));
    }

    /** A face's patch. */
    public static Patch patch(Mesh mesh, int face) {
        return mesh.patches().get(mesh.facePatch(face));
    }

    /** The kind of a face's patch. */
    public static Patch.Kind kind(Mesh mesh, int face) {
        return patch(mesh, face).kind();
    }

    /** The coordinates of all vertices, three to each. */
    public static double[] coordinates(Mesh mesh) {
        double[] xyz = new double[3 * mesh.vertexCount()];
        for (int v = 0; v < mesh.vertexCount(); v++) {
            for (int axis = 0; axis < 3; axis++) {
                xyz[3 * v + axis] = mesh.coordinate(v, axis);
            }
        }
        return xyz;
    }

    /** All faces as triangles, three vertices to each. */
    public static int[] triangles(Mesh mesh) {
        return triangles(mesh, IntStream.range(0, mesh.faceCount()).toArray(), face -> {});
    }

    /** Some faces as triangles, three vertices to each. {@code owners} hears the face of each. */
    public static int[] triangles(Mesh mesh, int[] faces, IntConsumer owners) {
        IntArrayList corners = new IntArrayList(3 * faces.length);
        for (int face : faces) {
            for (int i = 2; i < mesh.faceSize(face); i++) {
                corners.add(mesh.faceVertex(face, 0));
                corners.add(mesh.faceVertex(face, i - 1));
                corners.add(mesh.faceVertex(face, i));
                owners.accept(face);
            }
        }
        return corners.toIntArray();
    }

    /** The volume that some faces enclose. */
    public static double volume(Mesh mesh, IntPredicate faces) {
        return IntStream.range(0, mesh.faceCount())
                        .filter(faces)
                        .mapToDouble(f -> area(mesh, f).dot(middle(mesh, f).minus(mesh.point(0))))
                        .sum()
                / 3;
    }

    /** The faces that cross others. */
    public static List<Flaw> crossings(Mesh mesh, Workers workers) {
        IntArrayList owners = new IntArrayList();
        int[] triangles = triangles(mesh, IntStream.range(0, mesh.faceCount()).toArray(), owners::add);
        return Arrays.stream(new Sheets(coordinates(mesh), triangles, workers).crossed())
                .map(owners::getInt)
                .mapToObj(f -> new Flaw(
                        "The boundary crosses itself",
                        middle(mesh, f),
                        middle(mesh, f).distance(mesh.point(mesh.faceVertex(f, 0))),
                        mesh.faceCadFace(f)))
                .toList();
    }

    /** The faces from one on, and those before it whose boxes meet theirs, as a mesh. */
    public static Mesh touching(Mesh mesh, int first, Workers workers) {
        int[] later = IntStream.range(first, mesh.faceCount()).toArray();
        BoxTree tree = Crossings.treeOf(coordinates(mesh), triangles(mesh, later, face -> {}));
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
        for (int f = 0; f < mesh.faceCount(); f++) {
            if (faces.test(f)) {
                int[] corners = vertices(mesh, f);
                for (int i = 0; i < corners.length; i++) {
                    int v = corners[i];
                    numbers[v] = numbers[v] < 0 ? newNumber.applyAsInt(v) : numbers[v];
                    corners[i] = numbers[v];
                }
                int patch = mesh.facePatch(f);
                patches[patch] = patches[patch] < 0 ? builder.addPatch(patch(mesh, f)) : patches[patch];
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

    /** The edges that some oriented faces pass in one direction only, ascending. */
    public static LongStream border(Mesh mesh, IntPredicate faces) {
        long[] edges = IntStream.range(0, mesh.faceCount())
                .filter(faces)
                .boxed()
                .flatMapToLong(f -> IntStream.range(0, mesh.faceSize(f))
                        .mapToLong(i ->
                                Pairs.directed(mesh.faceVertex(f, i), mesh.faceVertex(f, (i + 1) % mesh.faceSize(f)))))
                .sorted()
                .toArray();
        return Arrays.stream(edges)
                .filter(edge -> Arrays.binarySearch(edges, Pairs.directed(Pairs.second(edge), Pairs.first(edge))) < 0);
    }

    /** Copies the coordinates of the first vertices in an array, of which there must be three or more. */
    public static void gather(Mesh mesh, int[] vertices, int count, double[] xyz) {
        mesh.point(vertices[0]).store(xyz, 0);
        mesh.point(vertices[1]).store(xyz, 3);
        mesh.point(vertices[2]).store(xyz, 6);
        for (int i = 3; i < count; i++) {
            mesh.point(vertices[i]).store(xyz, 3 * i);
        }
    }
}

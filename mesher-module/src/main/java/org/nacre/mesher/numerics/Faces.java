package org.nacre.mesher.numerics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/** The geometry of a mesh's boundary faces. */
public final class Faces {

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
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 2; i < mesh.faceSize(face); i++) {
            Vec3 side = mesh.point(mesh.faceVertex(face, i - 1)).minus(origin);
            Vec3 part = side.cross(mesh.point(mesh.faceVertex(face, i)).minus(origin));
            x += 0.5 * part.x();
            y += 0.5 * part.y();
            z += 0.5 * part.z();
        }
        return new Vec3(x, y, z);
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

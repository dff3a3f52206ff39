package org.nacre.mesher.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;

/** Small meshes whose counts and volumes are known exactly. */
public final class SampleMeshes {
    /** A wall. */
    public static final Patch WALL = new Patch("hull", Patch.Kind.WALL);

    private SampleMeshes() {}

    /**
     * A house of every standard cell. The unit cube has a prism (volume 1/2) against its side x = 1 and a pyramid (1/3)
     * on top, and the pyramid has a tetrahedron (1/6) on its side towards y = 0.
     *
     * <p>The patch {@code floor} is the plane z = 0, on CAD faces 7 (the cube) and 3 (the prism); {@code door} is the
     * cube's side x = 0, on CAD face 2; {@code hull} is the rest, on CAD face 5. The patch {@code spare} has no faces.
     *
     * @param polyhedron whether the cube is given as a polyhedron
     */
    public static Mesh house(Optional<LengthUnit> unit, boolean polyhedron) {
        MeshBuilder mesh = new MeshBuilder(unit);
        double[] points = {
            0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 2, 0, 0, 2, 1, 0, .5, .5, 2, .5,
            -.5, 2
        };
        for (int at = 0; at < points.length; at += 3) {
            mesh.addVertex(Vec3.at(points, at));
        }
        mesh.addCell(CellType.PYRAMID, 4, 5, 6, 7, 10);
        if (polyhedron) {
            mesh.addPolyhedron(
                    new int[][] {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}});
        } else {
            mesh.addCell(CellType.HEXAHEDRON, 0, 1, 2, 3, 4, 5, 6, 7);
        }
        mesh.addCell(CellType.TETRAHEDRON, 4, 5, 10, 11);
        mesh.addCell(CellType.PRISM, 1, 5, 8, 2, 6, 9);
        int hull = mesh.addPatch(WALL);
        mesh.addPatch(new Patch("spare", Patch.Kind.WALL));
        int floor = mesh.addPatch(new Patch("floor", Patch.Kind.SYMMETRY));
        mesh.addFace(floor, 7, 0, 3, 2, 1);
        mesh.addFace(mesh.addPatch(new Patch("door", Patch.Kind.OPEN)), 2, 3, 0, 4, 7);
        int[][] rest = {
            {0, 1, 5, 4},
            {2, 3, 7, 6},
            {1, 8, 5},
            {2, 6, 9},
            {5, 8, 9, 6},
            {5, 6, 10},
            {6, 7, 10},
            {7, 4, 10},
            {4, 5, 11},
            {5, 10, 11},
            {10, 4, 11}
        };
        for (int[] face : rest) {
            mesh.addFace(hull, 5, face);
        }
        mesh.addFace(floor, 3, 1, 2, 9, 8);
        return mesh.build();
    }

    /**
     * The unit cube as n by n by n hexahedra, moved by a map.
     *
     * @param sides the patches of x = 0, x = 1, y = 0, y = 1, z = 0 and z = 1, repeated if there are fewer
     */
    public static Mesh block(int n, UnaryOperator<Vec3> map, List<Patch> sides) {
        MeshBuilder mesh = new MeshBuilder(Optional.empty());
        int m = n + 1;
        for (int vertex = 0; vertex < m * m * m; vertex++) {
            mesh.addVertex(map.apply(new Vec3(vertex % m, vertex / m % m, vertex / m / m).times(1.0 / n)));
        }
        sides.forEach(mesh::addPatch);
        int[][] faces = {{3, 0, 4, 7}, {1, 2, 6, 5}, {0, 1, 5, 4}, {2, 3, 7, 6}, {0, 3, 2, 1}, {4, 5, 6, 7}};
        for (int cell = 0; cell < n * n * n; cell++) {
            int[] index = {cell % n, cell / n % n, cell / n / n};
            int low = index[0] + m * (index[1] + m * index[2]);
            int high = low + m * m;
            int[] corners = {low, low + 1, low + m + 1, low + m, high, high + 1, high + m + 1, high + m};
            mesh.addCell(CellType.HEXAHEDRON, corners);
            for (int side = 0; side < 6; side++) {
                if (index[side / 2] == side % 2 * (n - 1)) {
                    int[] face = Arrays.stream(faces[side]).map(i -> corners[i]).toArray();
                    mesh.addFace(mesh.addPatch(sides.get(side % sides.size())), side + 1, face);
                }
            }
        }
        return mesh.build();
    }

    /** The unit cube as n by n by n hexahedra within one wall. */
    public static Mesh block(int n) {
        return block(n, point -> point, List.of(WALL));
    }

    /** A builder that holds a mesh's vertices and patches, and neither cells nor faces. */
    public static MeshBuilder verticesOf(Mesh mesh) {
        MeshBuilder builder = new MeshBuilder(mesh.unit());
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            builder.addVertex(mesh.point(vertex));
        }
        mesh.patches().forEach(builder::addPatch);
        return builder;
    }

    /** A mesh without its cells. */
    public static Mesh surfaceOf(Mesh mesh) {
        MeshBuilder builder = verticesOf(mesh);
        for (int face = 0; face < mesh.faceCount(); face++) {
            builder.addFace(mesh.facePatch(face), mesh.faceCadFace(face), face(mesh, face));
        }
        return builder.build();
    }

    /** The vertices of a boundary face. */
    public static int[] face(Mesh mesh, int face) {
        int[] vertices = new int[mesh.faceSize(face)];
        Arrays.setAll(vertices, corner -> mesh.faceVertex(face, corner));
        return vertices;
    }

    /** The signed volume of the cone from the origin to a flat face. */
    public static double coneVolume(Mesh mesh, int[] face) {
        double sum = 0;
        for (int i = 2; i < face.length; i++) {
            sum += mesh.point(face[0]).dot(mesh.point(face[i - 1]).cross(mesh.point(face[i])));
        }
        return sum / 6;
    }
}

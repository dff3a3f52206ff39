package org.nacre.viewer.render;

import java.util.Optional;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;

/** Meshes whose every figure is known. */
final class Blocks {
    private Blocks() {}

    /** A row of cubes along x. Its ends are the patches "low" and "high", and the rest is "sides". */
    static Mesh row(int cubes, Vec3 corner, double size) {
        return row(
                corner, size, IntStream.rangeClosed(0, cubes).asDoubleStream().toArray());
    }

    /** The same with blocks that end at given multiples of the size. */
    static Mesh row(Vec3 corner, double size, double... ends) {
        int cubes = ends.length - 1;
        var mesh = new MeshBuilder(Optional.empty());
        for (double i : ends) {
            mesh.addVertex(corner.plus(size, new Vec3(i, 0, 0)));
            mesh.addVertex(corner.plus(size, new Vec3(i, 1, 0)));
            mesh.addVertex(corner.plus(size, new Vec3(i, 1, 1)));
            mesh.addVertex(corner.plus(size, new Vec3(i, 0, 1)));
        }
        int end = 4 * cubes;
        mesh.addFace(mesh.addPatch(new Patch("low", Patch.Kind.WALL)), 0, 3, 2, 1, 0);
        mesh.addFace(mesh.addPatch(new Patch("high", Patch.Kind.OPEN)), 0, end, end + 1, end + 2, end + 3);
        int sides = mesh.addPatch(new Patch("sides", Patch.Kind.SYMMETRY));
        for (int v = 0; v < end; v += 4) {
            mesh.addCell(CellType.HEXAHEDRON, v, v + 1, v + 2, v + 3, v + 4, v + 5, v + 6, v + 7);
            for (int side = 0; side < 4; side++) {
                int next = (side + 1) % 4;
                mesh.addFace(sides, 0, v + side, v + next, v + 4 + next, v + 4 + side);
            }
        }
        return mesh.build();
    }

    /** A surface of one face: a regular polygon in the plane z = 0, with a corner at (1, 0, 0). */
    static Mesh polygon(int corners) {
        var mesh = new MeshBuilder(Optional.empty());
        int[] vertices = new int[corners];
        for (int i = 0; i < corners; i++) {
            double angle = 2 * Math.PI * i / corners;
            vertices[i] = mesh.addVertex(new Vec3(Math.cos(angle), Math.sin(angle), 0));
        }
        mesh.addFace(mesh.addPatch(new Patch("wall", Patch.Kind.WALL)), 0, vertices);
        return mesh.build();
    }
}

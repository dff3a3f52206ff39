package org.nacre.mesher.metric;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Workers;

/** Cubes of tetrahedra, and fields on them. */
public final class Boxes {
    /** The steps along the axes from a small cube's first corner, for each of its six tetrahedra. */
    private static final int[][] ORDERS = {{0, 1, 2}, {1, 2, 0}, {2, 0, 1}, {0, 2, 1}, {2, 1, 0}, {1, 0, 2}};

    private Boxes() {}

    /** One thread, which is never cancelled. */
    public static Workers serial() {
        return new Workers(1, () -> false);
    }

    /** The unit cube with n edges along each side, and the patches x0, x1, y0, y1, z0 and z1. */
    public static Mesh cube(int n) {
        return cube(n, point -> point, false);
    }

    /** Its image under a map. If zoned, the cells with x below a half form the zone left, and the others right. */
    public static Mesh cube(int n, UnaryOperator<Vec3> map, boolean zoned) {
        MeshBuilder builder = new MeshBuilder(Optional.empty());
        int[] strides = {1, n + 1, (n + 1) * (n + 1)};
        int count = strides[2] * (n + 1);
        IntStream.range(0, count)
                .forEach(v -> builder.addVertex(map.apply(
                        new Vec3(v % (n + 1), v / strides[1] % (n + 1), Math.floorDiv(v, strides[2])).times(1.0 / n))));
        for (int low = 0; low < count; low++) {
            int first = low;
            for (int k = 0; k < 6 && Arrays.stream(strides).allMatch(stride -> first / stride % (n + 1) < n); k++) {
                int second = low + strides[ORDERS[k][0]];
                int third = second + strides[ORDERS[k][1]];
                int[] tet = {low, k < 3 ? second : third, k < 3 ? third : second, third + strides[ORDERS[k][2]]};
                int cell = builder.addCell(CellType.TETRAHEDRON, tet);
                if (zoned) {
                    builder.setZone(cell, builder.addZone(2 * (low % (n + 1)) < n ? "left" : "right"));
                }
                addFaces(builder, tet, strides, n);
            }
        }
        return builder.build();
    }

    private static void addFaces(MeshBuilder builder, int[] tet, int[] strides, int n) {
        for (int side = 0; side < 4; side++) {
            int own = side;
            int[] face = IntStream.range(0, 3)
                    .map(i -> tet[TetGrid.sideCorner(own, i)])
                    .toArray();
            for (int wall = 0; wall < 6; wall++) {
                int stride = strides[wall / 2];
                int level = wall % 2 * n;
                if (Arrays.stream(face).allMatch(v -> v / stride % (n + 1) == level)) {
                    builder.addFace(
                            builder.addPatch(
                                    new Patch("xyz".charAt(wall / 2) + String.valueOf(wall % 2), Patch.Kind.WALL)),
                            0,
                            face);
                }
            }
        }
    }

    /** A scalar field at the vertices. */
    public static Field scalar(Mesh mesh, String name, ToDoubleFunction<Vec3> function) {
        return new Field(
                name,
                Field.Place.VERTEX,
                1,
                IntStream.range(0, mesh.vertexCount())
                        .mapToObj(mesh::point)
                        .mapToDouble(function)
                        .toArray());
    }

    /** A tensor at each vertex. */
    public static double[] tensors(Mesh mesh, Function<Vec3, Tensor> function) {
        double[] values = new double[Tensor.SIZE * mesh.vertexCount()];
        IntStream.range(0, mesh.vertexCount())
                .forEach(v -> function.apply(mesh.point(v)).put(values, v));
        return values;
    }

    /** The metric with one size along a direction, and another across it. */
    public static Tensor sheet(Vec3 normal, double thin, double wide) {
        return Tensor.isotropic(wide).plus(1 / (thin * thin) - 1 / (wide * wide), normal.unit());
    }
}

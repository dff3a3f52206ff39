package org.nacre.mesher.redistribute.cells;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.CellShape;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.redistribute.Settings;

/** Judges elements by their least scaled Jacobian, each against itself in the given mesh. */
final class Shapes {
    private final Mesh mesh;
    private final Workers workers;
    private final double[] given;
    private final double[] before;

    /** Refuses a mesh with an invalid element. */
    Shapes(Mesh mesh, double[] xyz, Workers workers) {
        this.mesh = mesh;
        this.workers = workers;
        given = xyz;
        before = all(xyz);
        for (int element = 0; element < before.length; element++) {
            if (!(before[element] > 0)) {
                throw new IllegalArgumentException(
                        "the mesh has an invalid element at " + Elements.middle(xyz, Elements.vertices(mesh, element)));
            }
        }
    }

    double least(double[] xyz) {
        return Arrays.stream(all(xyz)).min().orElse(1);
    }

    /** The elements with a chosen vertex that are out of shape. */
    int[] spoilt(double[] xyz, IntPredicate chosen) {
        return workers.filter(before.length, () -> {
            CellShape cell = new CellShape();
            return element -> {
                for (int vertex : Elements.vertices(mesh, element)) {
                    if (chosen.test(vertex)) {
                        return !(shape(element, xyz, cell) >= Settings.KEPT_SHAPE * before[element]);
                    }
                }
                return false;
            };
        });
    }

    private double[] all(double[] xyz) {
        double[] shapes = new double[Elements.count(mesh)];
        workers.forRanges(shapes.length, (from, to) -> {
            CellShape cell = new CellShape();
            for (int element = from; element < to; element++) {
                shapes[element] = shape(element, xyz, cell);
            }
        });
        return shapes;
    }

    /** A polyhedron has the least cosine between a face's normal and the way to it from the centre. */
    private double shape(int element, double[] xyz, CellShape cell) {
        int[][] rings = Elements.rings(mesh, element);
        if (mesh.cellCount() == 0) {
            return ofFace(rings[0], xyz);
        }
        cell.clear();
        double[] points = new double[3 * mesh.maxFaceSize()];
        for (int[] ring : rings) {
            for (int i = 0; i < ring.length; i++) {
                System.arraycopy(xyz, 3 * ring[i], points, 3 * i, 3);
            }
            cell.addFace(points, ring.length);
        }
        if (!cell.finish()) {
            return 0;
        }
        if (mesh.cellType(element) != CellType.POLYHEDRON) {
            return ofCorners(Elements.vertices(mesh, element), xyz);
        }
        return IntStream.range(0, rings.length)
                .mapToDouble(
                        f -> Math.cos(cell.faceArea(f).angle(cell.faceCentre(f).minus(cell.centre()))))
                .min()
                .orElseThrow();
    }

    private double ofFace(int[] ring, double[] xyz) {
        Vec3 normal = Elements.area(xyz, ring).unit();
        double least = normal.dot(Elements.area(given, ring)) > 0 ? 1 : 0;
        for (int i = 0; i < ring.length; i++) {
            Vec3 ahead = edge(xyz, ring[i], ring[(i + 1) % ring.length]);
            Vec3 back = edge(xyz, ring[i], ring[(i + ring.length - 1) % ring.length]);
            least = Math.min(least, ahead.cross(back).dot(normal));
        }
        return least;
    }

    private static double ofCorners(int[] vertices, double[] xyz) {
        boolean hasTop = vertices.length >= CellType.PRISM.vertexCount();
        int base = hasTop ? vertices.length / 2 : vertices.length - 1;
        double least = 1;
        for (int i = 0; i < base * (hasTop ? 2 : 1); i++) {
            int floor = i - i % base;
            Vec3 ahead = edge(xyz, vertices[i], vertices[floor + (i + 1) % base]);
            Vec3 back = edge(xyz, vertices[i], vertices[floor + (i + base - 1) % base]);
            Vec3 up = hasTop
                    ? edge(xyz, vertices[i % base], vertices[base + i % base])
                    : edge(xyz, vertices[i], vertices[base]);
            least = Math.min(least, ahead.cross(back).dot(up));
        }
        return least;
    }

    private static Vec3 edge(double[] xyz, int from, int to) {
        return Vec3.at(xyz, 3 * to).minus(Vec3.at(xyz, 3 * from)).unit();
    }
}

package org.nacre.mesher.quality;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.CellShape;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Workers;

/**
 * The last check before a volume mesh is written. A cell is valid if its volume is positive, its centre lies behind
 * each of its faces, and, if it is a standard cell, the edges at each corner make a right-handed frame.
 *
 * @param volume that of all cells
 * @param leastVolume that of the smallest
 */
public record CellCheck(double volume, double leastVolume) {
    /**
     * Checks every cell.
     *
     * @throws MeshingException at the first invalid one, with the nearest CAD face
     */
    public static CellCheck of(Mesh mesh, Workers workers) {
        double[] volumes = new double[mesh.cellCount()];
        int[] invalid = workers.filter(mesh.cellCount(), () -> {
            Shapes shapes = new Shapes(mesh);
            return cell -> {
                boolean valid = shapes.load(cell) && hasPositiveCorners(mesh, cell);
                volumes[cell] = shapes.shape.volume();
                return !valid;
            };
        });
        if (invalid.length > 0) {
            Shapes shapes = new Shapes(mesh);
            shapes.load(invalid[0]);
            Vec3 place = shapes.shape.centre();
            String cause =
                    invalid.length == 1 ? "One cell is invalid" : invalid.length + " cells are invalid, the first";
            throw new MeshingException(cause, place, nearestCadFace(mesh, place), "");
        }
        return new CellCheck(
                Arrays.stream(volumes).sum(), Arrays.stream(volumes).min().orElse(0));
    }

    private static boolean hasPositiveCorners(Mesh mesh, int cell) {
        CellType type = mesh.cellType(cell);
        boolean hasTop = type == CellType.PRISM || type == CellType.HEXAHEDRON;
        int base = hasTop ? type.vertexCount() / 2 : type.vertexCount() - 1;
        for (int i = 0; i < base; i++) {
            int after = (i + 1) % base;
            int before = (i + base - 1) % base;
            if (!isRightHanded(mesh, cell, i, after, before, hasTop ? base + i : base)
                    || (hasTop && !isRightHanded(mesh, cell, base + i, base + before, base + after, i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isRightHanded(Mesh mesh, int cell, int corner, int a, int b, int c) {
        Vec3 origin = mesh.point(mesh.cellVertex(cell, corner));
        Vec3 first = mesh.point(mesh.cellVertex(cell, a)).minus(origin);
        Vec3 second = mesh.point(mesh.cellVertex(cell, b)).minus(origin);
        return first.cross(second).dot(mesh.point(mesh.cellVertex(cell, c)).minus(origin)) > 0;
    }

    private static int nearestCadFace(Mesh mesh, Vec3 place) {
        return IntStream.range(0, mesh.faceCount())
                .filter(f -> mesh.faceCadFace(f) > 0)
                .boxed()
                .min(Comparator.comparingDouble(f -> Faces.middle(mesh, f).distance(place)))
                .map(mesh::faceCadFace)
                .orElse(0);
    }

    /** Feeds the cells of a mesh to one {@link CellShape}. */
    private static final class Shapes {
        private final Mesh mesh;
        private final CellShape shape = new CellShape();
        private final int[] vertices;
        private final double[] xyz;

        Shapes(Mesh mesh) {
            this.mesh = mesh;
            vertices = new int[mesh.maxFaceSize()];
            xyz = new double[3 * vertices.length];
        }

        boolean load(int cell) {
            shape.clear();
            for (int side = 0; side < mesh.cellFaceCount(cell); side++) {
                int size = mesh.cellFace(cell, side, vertices);
                for (int i = 0; i < size; i++) {
                    mesh.point(vertices[i]).store(xyz, 3 * i);
                }
                shape.addFace(xyz, size);
            }
            return shape.finish();
        }
    }
}

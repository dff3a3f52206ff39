package org.nacre.mesher.quality;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.CellShape;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Workers;

/**
 * Measures every cell of a volume mesh. A cell is valid if its volume is positive, its centre lies behind each of its
 * faces, and, if it is a standard cell, the edges at each corner make a right-handed frame.
 */
public final class CellCheck {
    /** The number of cells or faces that one task measures. */
    static final int BLOCK = 16384;

    private final Mesh mesh;
    private final double[] volumes;
    private final double[] centres;
    private final boolean[] invalid;
    private final Histogram aspectRatio;
    private final Histogram scaledJacobian;

    CellCheck(Mesh mesh, Workers workers, CellValues.Sink sink) {
        this.mesh = mesh;
        volumes = new double[mesh.cellCount()];
        centres = new double[3 * volumes.length];
        invalid = new boolean[volumes.length];
        List<List<Histogram>> blocks = workers.map((volumes.length + BLOCK - 1) / BLOCK, block -> measure(block, sink));
        aspectRatio = Histogram.sum(
                Measure.ASPECT_RATIO, blocks.stream().map(block -> block.get(0)).toList());
        scaledJacobian = Histogram.sum(
                Measure.SCALED_JACOBIAN,
                blocks.stream().map(block -> block.get(1)).toList());
    }

    /** Measures a mesh. */
    public static CellCheck of(Mesh mesh, Workers workers) {
        return new CellCheck(mesh, workers, CellValues.Sink.NONE);
    }

    /** Throws a {@link MeshingException} at the first invalid cell, with the nearest CAD face. */
    public void requireValid() {
        int count = invalidCount();
        if (count > 0) {
            Vec3 place = centre(IntStream.range(0, invalid.length)
                    .filter(cell -> invalid[cell])
                    .findFirst()
                    .orElseThrow());
            String cause = count == 1 ? "One cell is invalid" : count + " cells are invalid, the first";
            throw new MeshingException(cause, place, nearestCadFace(place), "");
        }
    }

    /** The number of cells that are not valid. */
    public int invalidCount() {
        return (int)
                IntStream.range(0, invalid.length).filter(cell -> invalid[cell]).count();
    }

    /** The volume of all cells. */
    public double volume() {
        return Arrays.stream(volumes).sum();
    }

    /** The volume of the smallest cell. */
    public double leastVolume() {
        return Arrays.stream(volumes).min().orElse(0);
    }

    /** The cells' aspect ratios. */
    public Histogram aspectRatio() {
        return aspectRatio;
    }

    /** The standard cells' scaled Jacobians. */
    public Histogram scaledJacobian() {
        return scaledJacobian;
    }

    double volume(int cell) {
        return volumes[cell];
    }

    Vec3 centre(int cell) {
        return Vec3.at(centres, 3 * cell);
    }

    private List<Histogram> measure(int block, CellValues.Sink sink) {
        Histogram aspects = new Histogram(Measure.ASPECT_RATIO);
        Histogram jacobians = new Histogram(Measure.SCALED_JACOBIAN);
        CellShape shape = new CellShape();
        int[] vertices = new int[mesh.maxFaceSize()];
        double[] xyz = new double[3 * vertices.length];
        for (int cell = block * BLOCK; cell < Math.min(volumes.length, (block + 1L) * BLOCK); cell++) {
            shape.clear();
            for (int side = 0; side < mesh.cellFaceCount(cell); side++) {
                int size = mesh.cellFace(cell, side, vertices);
                for (int i = 0; i < size; i++) {
                    mesh.point(vertices[i]).store(xyz, 3 * i);
                }
                shape.addFace(xyz, size);
            }
            invalid[cell] = !shape.finish();
            volumes[cell] = shape.volume();
            shape.centre().store(centres, 3 * cell);
            sink.put(Measure.ASPECT_RATIO, cell, aspects.add(shape.aspectRatio(), centre(cell)));
            if (mesh.cellType(cell) != CellType.POLYHEDRON) {
                double jacobian = scaledJacobian(cell);
                invalid[cell] |= !(jacobian > 0);
                sink.put(Measure.SCALED_JACOBIAN, cell, jacobians.add(jacobian, centre(cell)));
            }
        }
        return List.of(aspects, jacobians);
    }

    private double scaledJacobian(int cell) {
        CellType type = mesh.cellType(cell);
        boolean hasTop = type == CellType.PRISM || type == CellType.HEXAHEDRON;
        int base = hasTop ? type.vertexCount() / 2 : type.vertexCount() - 1;
        double least = type == CellType.TETRAHEDRON ? corner(cell, 3, 0, 2, 1) : 1;
        for (int i = 0; i < base; i++) {
            int after = (i + 1) % base;
            int before = (i + base - 1) % base;
            least = Math.min(least, corner(cell, i, after, before, hasTop ? base + i : base));
            least = hasTop ? Math.min(least, corner(cell, base + i, base + before, base + after, i)) : least;
        }
        return Math.min(
                1,
                least * (type == CellType.HEXAHEDRON ? 1 : type == CellType.PRISM ? 2 / Math.sqrt(3) : Math.sqrt(2)));
    }

    private double corner(int cell, int corner, int a, int b, int c) {
        Vec3 origin = mesh.point(mesh.cellVertex(cell, corner));
        Vec3 u = mesh.point(mesh.cellVertex(cell, a)).minus(origin);
        Vec3 v = mesh.point(mesh.cellVertex(cell, b)).minus(origin);
        Vec3 w = mesh.point(mesh.cellVertex(cell, c)).minus(origin);
        return u.cross(v).dot(w) / Math.sqrt(u.dot(u) * v.dot(v) * w.dot(w));
    }

    private int nearestCadFace(Vec3 place) {
        return IntStream.range(0, mesh.faceCount())
                .filter(f -> mesh.faceCadFace(f) > 0)
                .boxed()
                .min(Comparator.comparingDouble(f -> Faces.middle(mesh, f).distance(place)))
                .map(mesh::faceCadFace)
                .orElse(0);
    }
}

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
    private final int invalidCount;
    private final Histogram aspectRatio;
    private final Histogram scaledJacobian;

    CellCheck(Mesh mesh, Workers workers, CellValues.Sink sink) {
        this.mesh = mesh;
        volumes = new double[mesh.cellCount()];
        centres = new double[3 * volumes.length];
        invalid = new boolean[volumes.length];
        List<List<Histogram>> blocks = workers.map((volumes.length + BLOCK - 1) / BLOCK, block -> measure(block, sink));
        invalidCount = workers.filter(invalid.length, () -> cell -> invalid[cell]).length;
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
        return invalidCount;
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
        double[] xyz = new double[3 * Math.max(CellType.HEXAHEDRON.vertexCount(), vertices.length)];
        for (int cell = block * BLOCK; cell < Math.min(volumes.length, (block + 1L) * BLOCK); cell++) {
            shape.clear();
            for (int side = 0, sides = mesh.cellFaceCount(cell); side < sides; side++) {
                int size = mesh.cellFace(cell, side, vertices);
                gather(mesh, vertices, size, xyz);
                shape.addFace(xyz, size);
            }
            invalid[cell] = !shape.finish();
            volumes[cell] = shape.volume();
            Vec3 centre = shape.centre();
            centre.store(centres, 3 * cell);
            sink.put(Measure.ASPECT_RATIO, cell, aspects.add(shape.aspectRatio(), centre));
            if (mesh.cellType(cell) != CellType.POLYHEDRON) {
                double jacobian = scaledJacobian(cell, xyz);
                invalid[cell] |= !(jacobian > 0);
                sink.put(Measure.SCALED_JACOBIAN, cell, jacobians.add(jacobian, centre));
            }
        }
        return List.of(aspects, jacobians);
    }

    /** Copies the coordinates of a face's vertices. */
    static void gather(Mesh mesh, int[] vertices, int count, double[] xyz) {
        gather(mesh, vertices[0], xyz, 0);
        gather(mesh, vertices[1], xyz, 3);
        gather(mesh, vertices[2], xyz, 6);
        for (int i = 3; i < count; i++) {
            gather(mesh, vertices[i], xyz, 3 * i);
        }
    }

    private static void gather(Mesh mesh, int vertex, double[] xyz, int at) {
        xyz[at] = mesh.coordinate(vertex, 0);
        xyz[at + 1] = mesh.coordinate(vertex, 1);
        xyz[at + 2] = mesh.coordinate(vertex, 2);
    }

    private double scaledJacobian(int cell, double[] xyz) {
        CellType type = mesh.cellType(cell);
        for (int i = 0; i < type.vertexCount(); i++) {
            gather(mesh, mesh.cellVertex(cell, i), xyz, 3 * i);
        }
        boolean hasTop = type == CellType.PRISM || type == CellType.HEXAHEDRON;
        int base = hasTop ? type.vertexCount() / 2 : type.vertexCount() - 1;
        double least = type == CellType.TETRAHEDRON ? corner(xyz, 3, 0, 2, 1) : 1;
        for (int i = 0, before = base - 1; i < base; before = i++) {
            int after = i + 1 == base ? 0 : i + 1;
            least = Math.min(least, corner(xyz, i, after, before, hasTop ? base + i : base));
            least = hasTop ? Math.min(least, corner(xyz, base + i, base + before, base + after, i)) : least;
        }
        return Math.min(
                1,
                least * (type == CellType.HEXAHEDRON ? 1 : type == CellType.PRISM ? 2 / Math.sqrt(3) : Math.sqrt(2)));
    }

    /** The determinant of the unit edges from a corner to three others. */
    private static double corner(double[] xyz, int corner, int a, int b, int c) {
        double ux = xyz[3 * a] - xyz[3 * corner];
        double uy = xyz[3 * a + 1] - xyz[3 * corner + 1];
        double uz = xyz[3 * a + 2] - xyz[3 * corner + 2];
        double vx = xyz[3 * b] - xyz[3 * corner];
        double vy = xyz[3 * b + 1] - xyz[3 * corner + 1];
        double vz = xyz[3 * b + 2] - xyz[3 * corner + 2];
        double wx = xyz[3 * c] - xyz[3 * corner];
        double wy = xyz[3 * c + 1] - xyz[3 * corner + 1];
        double wz = xyz[3 * c + 2] - xyz[3 * corner + 2];
        return (wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx))
                / Math.sqrt(
                        (ux * ux + uy * uy + uz * uz) * (vx * vx + vy * vy + vz * vz) * (wx * wx + wy * wy + wz * wz));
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

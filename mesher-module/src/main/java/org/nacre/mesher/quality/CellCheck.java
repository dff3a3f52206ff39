package org.nacre.mesher.quality;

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

    private final List<Tally> blocks;

    CellCheck(Mesh mesh, Workers workers, CellValues.Sink sink) {
        this.mesh = mesh;
        volumes = new double[mesh.cellCount()];
        centres = new double[3 * volumes.length];
        blocks = workers.map((volumes.length + BLOCK - 1) / BLOCK, block -> {
            Tally tally = new Tally(sink);
            for (int cell = block * BLOCK, end = cell + Math.min(BLOCK, volumes.length - cell); cell < end; cell++) {
                tally.add(cell);
            }
            return tally;
        });
    }

    /** Measures a mesh. */
    public static CellCheck of(Mesh mesh, Workers workers) {
        return new CellCheck(mesh, workers, CellValues.Sink.NONE);
    }

    /** Throws a {@link MeshingException} at the first invalid cell, with the nearest CAD face. */
    public void requireValid() {
        int count = invalidCount();
        if (count > 0) {
            Vec3 place = centre(blocks.stream()
                    .filter(block -> block.invalidCount > 0)
                    .findFirst()
                    .orElseThrow()
                    .firstInvalid);
            String cause = count == 1 ? "One cell is invalid" : count + " cells are invalid, the first";
            throw new MeshingException(cause, place, nearestCadFace(place), "");
        }
    }

    /** The number of cells that are not valid. */
    public int invalidCount() {
        return blocks.stream().mapToInt(block -> block.invalidCount).sum();
    }

    /** The number of cells of a type. */
    @SuppressWarnings("EnumOrdinal") // an index within one run
    public int count(CellType type) {
        return blocks.stream().mapToInt(block -> block.counts[type.ordinal()]).sum();
    }

    /** The volume of all cells. */
    public double volume() {
        return blocks.stream().mapToDouble(block -> block.volume).sum();
    }

    /** The volume of the smallest cell. */
    public double leastVolume() {
        return blocks.stream().mapToDouble(block -> block.leastVolume).min().orElse(0);
    }

    /** The cells' aspect ratios. */
    public Histogram aspectRatio() {
        return Histogram.sum(
                Measure.ASPECT_RATIO,
                blocks.stream().map(block -> block.aspects).toList());
    }

    /** The standard cells' scaled Jacobians. */
    public Histogram scaledJacobian() {
        return Histogram.sum(
                Measure.SCALED_JACOBIAN,
                blocks.stream().map(block -> block.jacobians).toList());
    }

    double volume(int cell) {
        return volumes[cell];
    }

    /** Three coordinates for each cell. */
    double[] centres() {
        return centres;
    }

    Vec3 centre(int cell) {
        return Vec3.at(centres, 3 * cell);
    }

    private int nearestCadFace(Vec3 place) {
        return IntStream.range(0, mesh.faceCount())
                .filter(f -> mesh.faceCadFace(f) > 0)
                .boxed()
                .min(Comparator.comparingDouble(f -> Faces.middle(mesh, f).distance(place)))
                .map(mesh::faceCadFace)
                .orElse(0);
    }

    /** Measures one block of cells, and holds their sums and extremes. */
    private final class Tally {
        final Histogram aspects = new Histogram(Measure.ASPECT_RATIO);
        final Histogram jacobians = new Histogram(Measure.SCALED_JACOBIAN);
        final int[] counts = new int[CellType.values().length];
        double volume;
        double leastVolume = Double.POSITIVE_INFINITY;
        int invalidCount;
        int firstInvalid;

        private final CellValues.Sink sink;
        private final CellShape shape = new CellShape();
        private final int[] vertices = new int[mesh.maxFaceSize()];
        private final double[] xyz = new double[3 * Math.max(CellType.HEXAHEDRON.vertexCount(), vertices.length)];

        Tally(CellValues.Sink sink) {
            this.sink = sink;
        }

        @SuppressWarnings("EnumOrdinal")
        void add(int cell) {
            CellType type = mesh.cellType(cell);
            counts[type.ordinal()]++;
            boolean valid = type == CellType.POLYHEDRON ? measurePolyhedron(cell) : measureStandard(cell, type);
            volumes[cell] = shape.volume();
            volume += volumes[cell];
            leastVolume = volumes[cell] < leastVolume ? volumes[cell] : leastVolume;
            Vec3 centre = shape.centre();
            centre.store(centres, 3 * cell);
            sink.put(Measure.ASPECT_RATIO, cell, aspects.add(shape.aspectRatio(), centre));
            if (!valid && invalidCount++ == 0) {
                firstInvalid = cell;
            }
        }

        private boolean measurePolyhedron(int cell) {
            shape.clear();
            for (int side = 0, sides = mesh.cellFaceCount(cell); side < sides; side++) {
                int size = mesh.cellFace(cell, side, vertices);
                Faces.gather(mesh, vertices, size, xyz);
                shape.addFace(xyz, size);
            }
            return shape.finish();
        }

        private boolean measureStandard(int cell, CellType type) {
            for (int i = 0; i < type.vertexCount(); i++) {
                mesh.point(mesh.cellVertex(cell, i)).store(xyz, 3 * i);
            }
            boolean valid = shape.of(type, xyz);
            double jacobian = Jacobians.scaled(type, xyz);
            sink.put(Measure.SCALED_JACOBIAN, cell, jacobians.add(jacobian, shape.centre()));
            return valid && jacobian > 0;
        }
    }
}

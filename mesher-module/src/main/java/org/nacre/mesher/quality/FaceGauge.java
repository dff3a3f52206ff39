package org.nacre.mesher.quality;

import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.FaceShape;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Neighbours;

/** Measures the faces of a volume mesh one by one, as OpenFOAM's checkMesh does. Not for several threads at once. */
final class FaceGauge {
    final Histogram nonOrthogonality = new Histogram(Measure.NON_ORTHOGONALITY);
    final Histogram skewness = new Histogram(Measure.SKEWNESS);
    final Histogram volumeRatio = new Histogram(Measure.VOLUME_RATIO);

    private final Mesh mesh;
    private final Neighbours neighbours;
    private final CellCheck cells;
    private final CellValues.Sink sink;
    private final FaceShape shape = new FaceShape();

    private final int[] vertices;
    private final double[] xyz;

    FaceGauge(Mesh mesh, Neighbours neighbours, CellCheck cells, CellValues.Sink sink) {
        this.mesh = mesh;
        this.neighbours = neighbours;
        this.cells = cells;
        this.sink = sink;
        vertices = new int[mesh.maxFaceSize()];
        xyz = new double[3 * vertices.length];
    }

    /** Measures the faces that a cell owns: those on the boundary, and those that lead to a later cell. */
    void measure(int cell) {
        for (int side = 0; side < neighbours.sideCount(cell); side++) {
            int other = neighbours.across(cell, side);
            if (other < 0 || other > cell) {
                measure(cell, side, other < 0 ? FaceShape.BOUNDARY : other);
            }
        }
    }

    private void measure(int owner, int side, int neighbour) {
        int size = mesh.cellFace(owner, side, vertices);
        Faces.gather(mesh, vertices, size, xyz);
        shape.of(xyz, size, cells.centres(), owner, neighbour);

        Vec3 centre = shape.centre();
        double skew = skewness.add(shape.skewness(), centre);
        sink.put(Measure.SKEWNESS, owner, skew);
        if (neighbour != FaceShape.BOUNDARY) {
            double angle = nonOrthogonality.add(shape.degrees(), centre);
            double own = cells.volume(owner);
            double other = cells.volume(neighbour);
            double ratio = volumeRatio.add(own < other ? own / other : other / own, centre);
            sink.put(Measure.SKEWNESS, neighbour, skew);
            report(owner, angle, ratio);
            report(neighbour, angle, ratio);
        }
    }

    private void report(int cell, double angle, double ratio) {
        sink.put(Measure.NON_ORTHOGONALITY, cell, angle);
        sink.put(Measure.VOLUME_RATIO, cell, ratio);
    }
}

package org.nacre.mesher.quality;

import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.CellShape;
import org.nacre.mesher.numerics.FaceTable;

/** Measures the faces of a volume mesh one by one, as OpenFOAM's checkMesh does. Not for several threads at once. */
final class FaceGauge {
    final Histogram nonOrthogonality = new Histogram(Measure.NON_ORTHOGONALITY);
    final Histogram skewness = new Histogram(Measure.SKEWNESS);
    final Histogram volumeRatio = new Histogram(Measure.VOLUME_RATIO);

    private final Mesh mesh;
    private final FaceTable table;
    private final CellCheck cells;
    private final CellValues.Sink sink;
    private final CellShape shape = new CellShape();
    private final int[] vertices;
    private final double[] xyz;

    FaceGauge(Mesh mesh, FaceTable table, CellCheck cells, CellValues.Sink sink) {
        this.mesh = mesh;
        this.table = table;
        this.cells = cells;
        this.sink = sink;
        vertices = new int[mesh.maxFaceSize()];
        xyz = new double[3 * vertices.length];
    }

    void measure(int face) {
        int size = table.vertices(face, vertices);
        CellCheck.gather(mesh, vertices, size, xyz);
        shape.clear();
        shape.addFace(xyz, size);
        Vec3 centre = shape.faceCentre(0);
        Vec3 area = shape.faceArea(0);
        int owner = table.owner(face);
        Vec3 start = cells.centre(owner);
        Vec3 toFace = centre.minus(start);
        boolean inner = face < table.innerCount();
        Vec3 line = inner
                ? cells.centre(table.neighbour(face)).minus(start)
                : area.times(2 * area.dot(toFace) / area.dot(area));
        double along = area.dot(line);
        Vec3 miss = toFace.plus(-area.dot(toFace) / along, line);
        double extent = Math.max(
                0.2 * Math.sqrt(line.dot(line) * miss.dot(miss)),
                extent(size, centre.x(), centre.y(), centre.z(), miss.x(), miss.y(), miss.z()));
        double skew = skewness.add(extent == 0 ? 0 : miss.dot(miss) / extent, centre);
        sink.put(Measure.SKEWNESS, owner, skew);
        if (inner) {
            int neighbour = table.neighbour(face);
            double angle = nonOrthogonality.add(Angles.degrees(line.cross(area).length(), along), centre);
            double own = cells.volume(owner);
            double other = cells.volume(neighbour);
            double ratio = volumeRatio.add(own < other ? own / other : other / own, centre);
            sink.put(Measure.SKEWNESS, neighbour, skew);
            report(owner, angle, ratio);
            report(neighbour, angle, ratio);
        }
    }

    /** How far the face reaches from (x, y, z) along (u, v, w), times the length of that. */
    private double extent(int size, double x, double y, double z, double u, double v, double w) {
        double extent = 0;
        for (int i = 0; i < 3 * size; i += 3) {
            extent = Math.max(extent, Math.abs((xyz[i] - x) * u + (xyz[i + 1] - y) * v + (xyz[i + 2] - z) * w));
        }
        return extent;
    }

    private void report(int cell, double angle, double ratio) {
        sink.put(Measure.NON_ORTHOGONALITY, cell, angle);
        sink.put(Measure.VOLUME_RATIO, cell, ratio);
    }
}

package org.nacre.mesher.quality;

import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.FaceTable;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.CellShape;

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
        double skew = skewness.add(skew(size, centre, toFace.plus(-area.dot(toFace) / along, line), line), centre);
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

    private double skew(int size, Vec3 centre, Vec3 miss, Vec3 line) {
        double extent = 0.2 * line.length() * miss.length();
        for (int i = 0; i < 3 * size; i += 3) {
            double reach = Math.abs((xyz[i] - centre.x()) * miss.x()
                    + (xyz[i + 1] - centre.y()) * miss.y()
                    + (xyz[i + 2] - centre.z()) * miss.z());
            extent = reach > extent ? reach : extent;
        }
        return extent == 0 ? 0 : miss.dot(miss) / extent;
    }

    private void report(int cell, double angle, double ratio) {
        sink.put(Measure.NON_ORTHOGONALITY, cell, angle);
        sink.put(Measure.VOLUME_RATIO, cell, ratio);
    }
}

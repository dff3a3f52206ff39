package org.nacre.mesher.quality;

import java.util.List;
import java.util.function.IntFunction;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.FaceTable;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.CellShape;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Workers;

/**
 * What a finite-volume solver feels at the faces of a volume mesh.
 *
 * @param regions the number of parts that no face joins
 */
public record FaceCheck(Histogram nonOrthogonality, Histogram skewness, Histogram volumeRatio, int regions) {
    private static final List<Measure> MEASURES =
            List.of(Measure.NON_ORTHOGONALITY, Measure.SKEWNESS, Measure.VOLUME_RATIO);

    /**
     * Measures every face.
     *
     * @throws MeshingException if the cells and the boundary faces do not fit together
     */
    public static FaceCheck of(Mesh mesh, CellCheck cells, Workers workers) {
        return of(mesh, cells, workers, CellValues.Sink.NONE);
    }

    static FaceCheck of(Mesh mesh, CellCheck cells, Workers workers, CellValues.Sink sink) {
        FaceTable table = new FaceTable(mesh, workers::checkCancelled);
        List<List<Histogram>> blocks = workers.map(
                (table.count() + CellCheck.BLOCK - 1) / CellCheck.BLOCK,
                block -> measure(mesh, table, cells, block * CellCheck.BLOCK, sink));
        IntFunction<Histogram> sum = i -> Histogram.sum(
                MEASURES.get(i), blocks.stream().map(block -> block.get(i)).toList());
        DisjointSets regions = new DisjointSets(mesh.cellCount());
        for (int face = 0; face < table.innerCount(); face++) {
            regions.join(table.owner(face), table.neighbour(face));
        }
        return new FaceCheck(sum.apply(0), sum.apply(1), sum.apply(2), regions.count());
    }

    private static List<Histogram> measure(
            Mesh mesh, FaceTable table, CellCheck cells, int first, CellValues.Sink sink) {
        List<Histogram> histograms = MEASURES.stream().map(Histogram::new).toList();
        CellShape shape = new CellShape();
        int[] vertices = new int[mesh.maxFaceSize()];
        double[] xyz = new double[3 * vertices.length];
        for (int face = first; face < Math.min(table.count(), first + CellCheck.BLOCK); face++) {
            int size = table.vertices(face, vertices);
            for (int i = 0; i < size; i++) {
                mesh.point(vertices[i]).store(xyz, 3 * i);
            }
            shape.clear();
            shape.addFace(xyz, size);
            Vec3 centre = shape.faceCentre(0);
            Vec3 normal = shape.faceArea(0).unit();
            Vec3 toFace = centre.minus(cells.centre(table.owner(face)));
            boolean inner = face < table.innerCount();
            Vec3 line = inner
                    ? cells.centre(table.neighbour(face)).minus(cells.centre(table.owner(face)))
                    : normal.times(2 * normal.dot(toFace));
            Vec3 miss = toFace.plus(-normal.dot(toFace) / normal.dot(line), line);
            double extent = 0.2 * line.length() * miss.length();
            for (int i = 0; i < size; i++) {
                extent = Math.max(
                        extent, Math.abs(Vec3.at(xyz, 3 * i).minus(centre).dot(miss)));
            }
            double skewness = histograms.get(1).add(extent == 0 ? 0 : miss.dot(miss) / extent, centre);
            sink.put(Measure.SKEWNESS, table.owner(face), skewness);
            if (inner) {
                double own = cells.volume(table.owner(face));
                double other = cells.volume(table.neighbour(face));
                double angle = histograms.get(0).add(Math.toDegrees(line.angle(normal)), centre);
                double ratio = histograms.get(2).add(Math.min(own, other) / Math.max(own, other), centre);
                sink.put(Measure.SKEWNESS, table.neighbour(face), skewness);
                for (int cell : new int[] {table.owner(face), table.neighbour(face)}) {
                    sink.put(Measure.NON_ORTHOGONALITY, cell, angle);
                    sink.put(Measure.VOLUME_RATIO, cell, ratio);
                }
            }
        }
        return histograms;
    }
}

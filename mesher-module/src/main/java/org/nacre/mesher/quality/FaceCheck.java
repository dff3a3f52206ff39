package org.nacre.mesher.quality;

import java.util.List;
import java.util.function.Function;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.FaceTable;
import org.nacre.mesher.numerics.Workers;

/**
 * What a finite-volume solver feels at the faces of a volume mesh.
 *
 * @param regions the number of parts that no face joins
 */
public record FaceCheck(Histogram nonOrthogonality, Histogram skewness, Histogram volumeRatio, int regions) {

    /**
     * Measures every face.
     *
     * @throws MeshingException if the cells and the boundary faces do not fit together
     */
    public static FaceCheck of(Mesh mesh, CellCheck cells, Workers workers) {
        return of(mesh, cells, workers, CellValues.Sink.NONE);
    }

    static FaceCheck of(Mesh mesh, CellCheck cells, Workers workers, CellValues.Sink sink) {
        FaceTable table = new FaceTable(mesh, workers::forEach);
        int[] regions = {0};
        // The first task counts the regions, while the others measure a block of faces each.
        List<FaceGauge> blocks = workers.map(table.count() / CellCheck.BLOCK + 2, task -> {
            FaceGauge gauge = new FaceGauge(mesh, table, cells, sink);
            if (task == 0) {
                regions[0] = regions(mesh, table);
            } else {
                int end = Math.min(table.count(), task * CellCheck.BLOCK);
                for (int face = (task - 1) * CellCheck.BLOCK; face < end; face++) {
                    gauge.measure(face);
                }
            }
            return gauge;
        });
        return new FaceCheck(
                sum(blocks, gauge -> gauge.nonOrthogonality),
                sum(blocks, gauge -> gauge.skewness),
                sum(blocks, gauge -> gauge.volumeRatio),
                regions[0]);
    }

    private static int regions(Mesh mesh, FaceTable table) {
        DisjointSets regions = new DisjointSets(mesh.cellCount());
        for (int face = 0; face < table.innerCount(); face++) {
            regions.join(table.owner(face), table.neighbour(face));
        }
        return regions.count();
    }

    private static Histogram sum(List<FaceGauge> blocks, Function<FaceGauge, Histogram> part) {
        return Histogram.sum(
                part.apply(blocks.get(0)).measure(), blocks.stream().map(part).toList());
    }
}

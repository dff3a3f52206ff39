package org.nacre.mesher.quality;

import java.util.List;
import java.util.function.Function;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Neighbours;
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
        Neighbours neighbours = new Neighbours(mesh, workers::forEach);
        int[] regions = {0};
        // The first task counts the regions, while the others measure the faces of a block of cells each.
        List<FaceGauge> blocks = workers.map(mesh.cellCount() / CellCheck.BLOCK + 2, task -> {
            FaceGauge gauge = new FaceGauge(mesh, neighbours, cells, sink);
            if (task == 0) {
                regions[0] = regions(mesh, neighbours);
            } else {
                int end = Math.min(mesh.cellCount(), task * CellCheck.BLOCK);
                for (int cell = (task - 1) * CellCheck.BLOCK; cell < end; cell++) {
                    gauge.measure(cell);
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

    private static int regions(Mesh mesh, Neighbours neighbours) {
        DisjointSets regions = new DisjointSets(mesh.cellCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int side = 0; side < neighbours.sideCount(cell); side++) {
                int other = neighbours.across(cell, side);
                if (other >= 0 && other < cell) {
                    regions.join(other, cell);
                }
            }
        }
        return regions.count();
    }

    private static Histogram sum(List<FaceGauge> blocks, Function<FaceGauge, Histogram> part) {
        return Histogram.sum(
                part.apply(blocks.get(0)).measure(), blocks.stream().map(part).toList());
    }
}

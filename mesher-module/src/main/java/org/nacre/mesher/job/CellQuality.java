package org.nacre.mesher.job;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.CellValues;

/** The measures of {@link MeshCheck} cell by cell. In a surface mesh the faces stand for cells. */
public final class CellQuality {
    private final List<Measure> measures;
    private final CellValues values;

    /**
     * One way to judge a cell.
     *
     * @param key its name in reports, such as {@code skewness}
     * @param bounds those between the bins of its histogram, ascending
     */
    public record Measure(String key, String title, boolean lessIsBetter, List<Double> bounds) {}

    private CellQuality(Mesh mesh, Workers workers) {
        measures = measures(mesh);
        values = new CellValues(mesh, workers);
    }

    /** The measures that apply to a mesh. Nothing is measured yet. */
    public static List<Measure> measures(Mesh mesh) {
        return CellValues.measuresOf(mesh).stream()
                .map(m -> new Measure(m.key(), m.title(), m.lessIsBetter(), m.bounds()))
                .toList();
    }

    /**
     * Measures a mesh on all cores.
     *
     * @throws org.nacre.mesher.mesh.MeshingException if the cells and the boundary faces do not fit together
     * @throws java.util.concurrent.CancellationException if {@code cancelled} says so
     */
    public static CellQuality of(Mesh mesh, BooleanSupplier cancelled) {
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors(), cancelled)) {
            return new CellQuality(mesh, workers);
        }
    }

    /** One measure of each cell. For a measure of faces it is the worst of the cell's; where there is none, NaN. */
    public IntToDoubleFunction values(Measure measure) {
        int index = measures.indexOf(measure);
        Require.that(index >= 0, "this mesh has no measure " + measure.key());
        return cell -> values.value(index, cell);
    }
}

package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.metric.Hessians;
import org.nacre.mesher.metric.LpMetric;
import org.nacre.mesher.metric.TetGrid;
import org.nacre.mesher.metric.Window;
import org.nacre.mesher.numerics.Workers;

/** The metric that follows the fields of a steady solution, or of the windows of an unsteady one. */
final class SolutionMetric {
    private final Adaptation options;
    private final Workers workers;
    private final List<Window> windows = new ArrayList<>();

    /** The values of each variable, over all times. */
    private final List<DoubleSummaryStatistics> ranges = new ArrayList<>();

    private final List<String> names = new ArrayList<>();

    /** Reads the fields and recovers their Hessians. Takes the job's mesh, and its tetrahedra. */
    SolutionMetric(Run run, AdaptInput input, TetGrid grid) throws IOException {
        options = run.job().adaptation();
        workers = run.workers();
        if (options.windows().isEmpty()) {
            List<Field> fields = new ArrayList<>();
            for (FieldSource source : options.fields()) {
                fields.addAll(input.pick(source));
            }
            windows.add(new Window(grid));
            addSnapshot(input, fields);
        }
        for (TimeWindow window : options.windows()) {
            boolean own = window.isOn(run.job().input());
            AdaptInput source = own ? input : new AdaptInput(window.mesh().get(), workers);
            windows.add(new Window(own ? grid : TetGrid.of(source.mesh(), workers)));
            for (Path snapshot : window.snapshots()) {
                List<Field> fields = variables(source.read(snapshot), snapshot);
                Require.that(
                        names.isEmpty() || fields.size() == names.size(),
                        snapshot + " has " + fields.size() + " fields, and the first snapshot has " + names.size());
                addSnapshot(source, fields);
            }
        }
        IntStream.range(0, names.size())
                .filter(i -> range(i) == 0)
                .forEach(i -> run.warnings()
                        .accept("The field '" + names.get(i) + "' is constant, so it asks for no sizes."));
    }

    private List<Field> variables(List<Field> all, Path snapshot) {
        return options.fields().isEmpty()
                ? AdaptInput.select(all, "", snapshot)
                : options.fields().stream()
                        .flatMap(source -> AdaptInput.select(all, source.name(), snapshot).stream())
                        .toList();
    }

    private void addSnapshot(AdaptInput source, List<Field> fields) {
        Window window = windows.get(windows.size() - 1);
        for (int i = 0; i < fields.size(); i++) {
            double[] values = source.scalars(fields.get(i));
            if (i == names.size()) {
                names.add(fields.get(i).name());
                ranges.add(new DoubleSummaryStatistics());
            }
            Arrays.stream(values).forEach(ranges.get(i));
            boolean ofCells = fields.get(i).place() == Field.Place.CELL;
            window.add(
                    i,
                    ofCells || options.recovery() == Adaptation.Recovery.FIT
                            ? Hessians.fitted(window.grid(), values, ofCells, workers)
                            : Hessians.projected(window.grid(), values, workers),
                    workers);
        }
    }

    /** What differs only by rounding is constant. */
    private double range(int variable) {
        double range = ranges.get(variable).getMax() - ranges.get(variable).getMin();
        return range > 1e-13 * Math.abs(ranges.get(variable).getMax()) ? range : 0;
    }

    /** The names of the fields. */
    List<String> names() {
        return names;
    }

    /** The metric at each vertex of the job's mesh, whose box has some diagonal. */
    double[] metrics(LpMetric goal, double complexity, double diagonal) {
        double[] scales =
                IntStream.range(0, names.size()).mapToDouble(this::range).toArray();
        return goal.of(
                        windows.stream().map(Window::grid).toList(),
                        windows.stream()
                                .map(window -> window.curvature(scales, diagonal, workers))
                                .toList(),
                        complexity,
                        workers)
                .get(options.window() - 1);
    }
}

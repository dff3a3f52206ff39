package org.nacre.viewer.study;

import java.util.List;
import org.nacre.mesher.job.Job;

/** The options for structured grids on CAD faces. */
final class GridOptions {
    private GridOptions() {}

    static Option.Group<Job> group() {
        return new Option.Group<>("Grid", List.of());
    }
}

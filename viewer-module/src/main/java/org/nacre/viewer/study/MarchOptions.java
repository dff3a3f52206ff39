package org.nacre.viewer.study;

import java.util.List;
import org.nacre.mesher.job.Job;

/** The options for marching a volume grid. */
final class MarchOptions {
    private MarchOptions() {}

    static Option.Group<Job> group() {
        return new Option.Group<>("March", List.of());
    }
}

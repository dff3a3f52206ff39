package org.nacre.viewer.study;

import java.util.List;
import org.nacre.mesher.job.Job;

/** The options for redistribution. */
final class RedistributeOptions {
    private RedistributeOptions() {}

    static Option.Group<Job> group() {
        return new Option.Group<>("Redistribute", List.of());
    }
}

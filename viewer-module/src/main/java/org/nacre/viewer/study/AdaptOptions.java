package org.nacre.viewer.study;

import java.util.List;
import org.nacre.mesher.job.Job;

/** The options for adaptation. */
final class AdaptOptions {
    private AdaptOptions() {}

    static Option.Group<Job> group() {
        return new Option.Group<>("Adapt", List.of());
    }
}

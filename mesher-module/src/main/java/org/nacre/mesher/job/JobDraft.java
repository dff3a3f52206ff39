package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.List;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.ReadOptions;

/** The components of a job while one of them is changed. */
final class JobDraft {
    ReadOptions reading;
    Domain domain;
    List<PatchRule> patches;
    Sizes sizes;
    Layers layers;
    List<Path> outputs;
    int threads;
    Facets facets;
    List<PeriodicRule> periodic;
    Gridding gridding;
    Marching marching;
    Adaptation adaptation;
    Redistribution redistribution;
    private final Job original;

    JobDraft(Job job) {
        original = job;
        reading = job.reading();
        domain = job.domain();
        patches = job.patches();
        sizes = job.sizes();
        layers = job.layers();
        outputs = job.outputs();
        threads = job.threads();
        facets = job.facets();
        periodic = job.periodic();
        gridding = job.gridding();
        marching = job.marching();
        adaptation = job.adaptation();
        redistribution = job.redistribution();
    }

    Job job() {
        return new Job(
                original.task(),
                original.input(),
                reading,
                domain,
                patches,
                sizes,
                layers,
                outputs,
                threads,
                facets,
                periodic,
                gridding,
                marching,
                adaptation,
                redistribution);
    }
}

package org.nacre.mesher.job;

import java.io.IOException;
import java.util.Optional;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.redistribute.exchange.OpenMpi;
import org.nacre.mesher.redistribute.exchange.Together;

/** Runs a redistribution on the processes that {@code mpirun} has started. Open MPI is loaded only here. */
public final class Ranks {
    private Ranks() {}

    /**
     * Runs a job that redistributes a Plot3D grid. Every rank calls this once, with the same job, and gets the same
     * grid as {@link Job#run} does. With 0 threads, the ranks of a machine share its cores.
     *
     * <p>When any rank fails, all stop and earlier output files are as they were. The first rank then throws as
     * {@link Job#run} does, and the others return nothing.
     *
     * @return on the first rank, the summary, with an empty mesh, since no rank holds the grid; nothing on the others
     * @throws IOException also if Open MPI is missing, with what to install
     */
    public static Optional<JobResult> run(Job job, Progress progress) throws IOException {
        try (OpenMpi mpi = OpenMpi.start()) {
            int cores = Math.max(1, Runtime.getRuntime().availableProcessors() / mpi.neighbours());
            try (Workers workers = new Workers(job.threads() > 0 ? job.threads() : cores, progress::isCancelled)) {
                return Together.run(mpi, exchange -> new RankRun(job, progress, workers, exchange).result());
            }
        }
    }
}

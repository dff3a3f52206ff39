package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Workers;

/** One run of a job: the steps of its task, and then the files. */
final class Pipeline {
    private final Job job;
    private final List<String> warnings = new ArrayList<>();
    private final Run run;

    Pipeline(Job job, Progress progress, Workers workers) {
        this.job = job;
        run = new Run(job, workers, new Stages(progress), new Figures(), warnings::add);
    }

    JobResult run() throws IOException {
        long start = System.nanoTime();
        Mesh mesh = switch (job.task()) {
            case SURFACE, EXTRUDE, MESH -> new MeshRun(run).mesh();
            case GRID -> new GridRun(run).mesh();
            case MARCH -> new MarchRun(run).mesh();
            case ADAPT -> new AdaptRun(run).mesh();
            case REDISTRIBUTE -> new RedistributeRun(run).mesh();
        };
        run.figures().patches(mesh);
        DoubleConsumer writing = run.stages().begin("Writing", 1);
        List<Path> outputs = job.task() == Job.Task.REDISTRIBUTE ? SolutionFiles.withOutputs(job, mesh) : job.outputs();
        MeshFiles.write(mesh, outputs, run.workers()::isCancelled, run.warnings());
        writing.accept(1);
        run.figures().finish(mesh, outputs, (System.nanoTime() - start) / 1e9);
        return new JobResult(mesh, run.figures(), warnings);
    }

    long estimate() throws IOException {
        return switch (job.task()) {
            case SURFACE, EXTRUDE, MESH -> new MeshRun(run).estimate();
            default -> throw new IllegalArgumentException("only the tasks surface, extrude and mesh have an estimate");
        };
    }
}

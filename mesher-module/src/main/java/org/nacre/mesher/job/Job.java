package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Workers;

/**
 * Everything that decides a mesh and where it goes. Start from a factory, such as {@link #mesh}.
 *
 * <p>The same job gives the same mesh on any number of threads.
 *
 * @param input the CAD file, mesh or grid that the task starts from
 * @param outputs the files to write, whose extensions pick their formats; may be empty
 * @param threads 0 for all cores
 */
public record Job(
        Task task,
        Path input,
        ReadOptions reading,
        Domain domain,
        List<PatchRule> patches,
        Sizes sizes,
        Layers layers,
        List<Path> outputs,
        int threads,
        Facets facets,
        List<PeriodicRule> periodic,
        Gridding gridding,
        Marching marching,
        Adaptation adaptation,
        Redistribution redistribution) {
    /** What a job makes. */
    public enum Task {
        /** Triangles on a CAD model. */
        SURFACE,
        /** Layers of cells on every wall, and nothing beyond them. */
        EXTRUDE,
        /** Layers on every wall, and tetrahedra in the rest of the domain. */
        MESH,
        /** A structured grid on a CAD face. */
        GRID,
        /** A structured volume grid, marched from a surface grid. */
        MARCH,
        /** A mesh's tetrahedra, made anew to follow a metric or a solution. */
        ADAPT,
        /** A grid with its points moved to a solution's features. */
        REDISTRIBUTE
    }

    /** Copies the lists, and refuses a negative number of threads. */
    public Job {
        patches = List.copyOf(patches);
        outputs = List.copyOf(outputs);
        periodic = List.copyOf(periodic);
        Require.that(threads >= 0, "the number of threads cannot be " + threads);
    }

    /** A job that triangulates a CAD file, with every option automatic. */
    public static Job surface(Path input) {
        return automatic(Task.SURFACE, input);
    }

    /** A job that grows layers on a CAD file or a surface mesh, with every option automatic. */
    public static Job extrude(Path input) {
        return automatic(Task.EXTRUDE, input);
    }

    /** A job that meshes the inside of a CAD file or a closed surface mesh, with every option automatic. */
    public static Job mesh(Path input) {
        return automatic(Task.MESH, input);
    }

    /** A job that grids a face of a CAD file; see {@link Gridding}. */
    public static Job grid(Path input) {
        return automatic(Task.GRID, input);
    }

    /** A job that marches a volume grid from a surface grid, a CAD face or an airfoil; see {@link Marching}. */
    public static Job march(Path input) {
        return automatic(Task.MARCH, input);
    }

    /** A job that adapts a mesh to a metric or a field; see {@link Adaptation}. */
    public static Job adapt(Path input) {
        return automatic(Task.ADAPT, input);
    }

    /** A job that moves a grid's points to a solution's features; see {@link Redistribution}. */
    public static Job redistribute(Path input) {
        return automatic(Task.REDISTRIBUTE, input);
    }

    static Job automatic(Task task, Path input) {
        return new Job(
                task,
                input,
                ReadOptions.DEFAULTS,
                Domain.INSIDE,
                List.of(),
                Sizes.AUTOMATIC,
                Layers.AUTOMATIC,
                List.of(),
                0,
                Facets.AUTOMATIC,
                List.of(),
                Gridding.AUTOMATIC,
                Marching.AUTOMATIC,
                Adaptation.AUTOMATIC,
                Redistribution.AUTOMATIC);
    }

    /** This job with another unit, scale or time limit for its input. */
    public Job withReading(ReadOptions reading) {
        return changed(draft -> draft.reading = reading);
    }

    /** This job with other patches. Faces that no rule selects keep their name in the file, or form {@code wall}. */
    public Job withPatches(List<PatchRule> patches) {
        return changed(draft -> draft.patches = patches);
    }

    /** This job with a far field, a plane of symmetry, or both. */
    public Job withDomain(Domain domain) {
        return changed(draft -> draft.domain = domain);
    }

    /** This job with other sizes. */
    public Job withSizes(Sizes sizes) {
        return changed(draft -> draft.sizes = sizes);
    }

    /** This job with another stack. */
    public Job withLayers(Layers layers) {
        return changed(draft -> draft.layers = layers);
    }

    /** This job with other output files. */
    public Job withOutputs(List<Path> outputs) {
        return changed(draft -> draft.outputs = outputs);
    }

    /** This job on a number of threads. */
    public Job withThreads(int threads) {
        return changed(draft -> draft.threads = threads);
    }

    /** This job with other options for an input that is a mesh. */
    public Job withFacets(Facets facets) {
        return changed(draft -> draft.facets = facets);
    }

    /** This job with other periodic pairs of patches. */
    public Job withPeriodic(List<PeriodicRule> periodic) {
        return changed(draft -> draft.periodic = periodic);
    }

    /** This job with other options for structured grids on CAD faces. */
    public Job withGridding(Gridding gridding) {
        return changed(draft -> draft.gridding = gridding);
    }

    /** This job with other options for marching a volume grid. */
    public Job withMarching(Marching marching) {
        return changed(draft -> draft.marching = marching);
    }

    /** This job with other options for adaptation. */
    public Job withAdaptation(Adaptation adaptation) {
        return changed(draft -> draft.adaptation = adaptation);
    }

    /** This job with other options for redistribution. */
    public Job withRedistribution(Redistribution redistribution) {
        return changed(draft -> draft.redistribution = redistribution);
    }

    /**
     * Makes the mesh, checks it, and only then writes it. After any failure, earlier output files are as they were.
     *
     * @throws IOException if the input cannot be read or an output cannot be written
     * @throws IllegalArgumentException if an option does not fit the model
     * @throws MeshingException if no valid mesh was found
     * @throws CancellationException if {@code progress} cancelled the job
     */
    public JobResult run(Progress progress) throws IOException {
        try (Workers workers = workers(progress::isCancelled)) {
            return new Pipeline(this, progress, workers).run();
        }
    }

    /**
     * About how many cells the job makes, or faces if it makes none. It meshes the surface, and fails as {@link #run}
     * does.
     */
    public long estimateCells(BooleanSupplier cancelled) throws IOException {
        try (Workers workers = workers(cancelled)) {
            return new Pipeline(this, Progress.NONE, workers).estimate();
        }
    }

    private Workers workers(BooleanSupplier cancelled) {
        return new Workers(threads > 0 ? threads : Runtime.getRuntime().availableProcessors(), cancelled);
    }

    int layerCount() {
        return task == Task.SURFACE || layers.count() == 0 ? 0 : layers.greatestCount();
    }

    private Job changed(Consumer<JobDraft> change) {
        var draft = new JobDraft(this);
        change.accept(draft);
        return draft.job();
    }
}

package org.nacre.viewer.study;

import java.awt.EventQueue;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.JobResult;
import org.nacre.mesher.job.MeshCheck;
import org.nacre.mesher.job.Progress;
import org.nacre.mesher.job.Recipes;
import org.nacre.mesher.job.Sizes;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.viewer.render.Parts;
import org.nacre.viewer.render.Scene;
import org.openide.util.ChangeSupport;

/** An open model, the job on it, its latest mesh and the report. It runs one task at a time. */
public final class Study {
    /** Fine where the model is curved, and as coarse as may be elsewhere. */
    private static final Sizes PICTURE = Sizes.AUTOMATIC.withCurvature(32).withGradation(1.6);

    private final ChangeSupport changes = new ChangeSupport(this);
    private final Selection selection = new Selection(changes::fireChange);
    private final List<Note> report = new ArrayList<>();
    private final Setup setup;
    private Optional<Model> model = Optional.empty();
    private Optional<Scene> mesh = Optional.empty();
    private Optional<Task> task = Optional.empty();

    /** How the model was last read. */
    private ReadOptions reading;

    private Study(Job job, Optional<Path> recipe) {
        setup = new Setup(job, recipe, this::jobChanged);
        reading = job.reading();
    }

    /** A study of a CAD file, a mesh or a recipe. Only a recipe is read at once; {@link #open} reads the rest. */
    public static Study of(Path file) throws IOException {
        return isRecipe(file)
                ? new Study(Recipes.read(file), Optional.of(file))
                : new Study(Job.mesh(file), Optional.empty());
    }

    /** Whether a file is named like a recipe. */
    public static boolean isRecipe(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".toml");
    }

    /** The recipe if there is one, else the model. */
    public Path file() {
        return setup.recipe().orElse(setup.job().input());
    }

    /** That file's name. */
    public String name() {
        return file().toFile().getName();
    }

    /** The job. */
    public Setup setup() {
        return setup;
    }

    /** What is selected and hidden. */
    public Selection selection() {
        return selection;
    }

    /** The job's input, once it is read. A volume mesh is none. */
    public Optional<Model> model() {
        return model;
    }

    /** The model, if the job's patches are made of its faces, as the user says. */
    public Optional<Model> patchedModel() {
        return model.filter(read -> JobOptions.triangulates(setup.job()));
    }

    /** The mesh that was last made, or the one that was opened. */
    public Optional<Scene> mesh() {
        return mesh;
    }

    /** What there is to say, oldest first. */
    public List<Note> report() {
        return List.copyOf(report);
    }

    /** Whether a task is running. */
    public boolean isBusy() {
        return task.isPresent();
    }

    /** Calls a listener now, and after every change. */
    public void follow(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
        listener.run();
    }

    /** Reads the input, for the first time or again. */
    public void open() {
        Job job = setup.job();
        reading = job.reading();
        report.clear();
        start("Opening " + job.input().toFile().getName(), progress -> {
            if (!MeshFiles.canRead(job.input())) {
                openCad(job, progress);
                return;
            }
            Mesh read = Task.abandonable(() -> MeshFiles.read(job.input()), progress);
            var scene = new Scene(read);
            Optional<Model> surface = read.cellCount() == 0 ? Optional.of(Model.of(scene)) : Optional.empty();
            Job.Task suited = taskFor(read);
            deliver(() -> {
                model = surface;
                setup.suggest(suited);
                replaceMesh(
                        Optional.of(scene),
                        List.of(Note.plain(
                                "Opened a mesh of " + ModelFacts.of(scene).contents() + ".")));
            });
        });
    }

    /** Runs the job, which also writes its outputs. */
    public void run() {
        Job job = setup.job();
        start("Meshing " + name(), progress -> {
            JobResult result = job.run(progress);
            List<Note> notes = new ArrayList<>();
            result.summary().forEach(line -> notes.add(Note.plain(line)));
            result.warnings().forEach(line -> notes.add(Note.warning(line)));
            var scene = new Scene(result.mesh());
            deliver(() -> replaceMesh(
                    Optional.of(model.filter(read -> JobOptions.triangulates(job))
                            .map(read -> read.coloured(scene, job))
                            .orElse(scene)),
                    notes));
        });
    }

    /** Reports how many cells the job would make. */
    public void estimate() {
        Job job = setup.job();
        start(
                "Estimating " + name(),
                progress -> tell(Note.plain(String.format(
                        Locale.ROOT,
                        "This job will make about %,d %s.",
                        roughly(job.estimateCells(progress::isCancelled)),
                        job.task() == Job.Task.SURFACE ? "faces" : "cells"))));
    }

    /** Reports what {@code nacre check} does. */
    public void check() {
        Mesh checked = mesh.orElseThrow().mesh();
        start("Checking " + name(), progress -> {
            MeshCheck check = MeshCheck.of(checked, progress::isCancelled);
            deliver(() -> {
                check.summary().forEach(line -> report.add(Note.plain(line)));
                check.faults().forEach(fault -> report.add(Note.error(fault)));
                report.add(Note.plain(check.faults().isEmpty() ? "The mesh is valid." : "The mesh is not valid."));
            });
        });
    }

    /** Writes the mesh. */
    public void export(Path target) {
        Mesh written = mesh.orElseThrow().mesh();
        start("Writing " + target.getFileName(), progress -> {
            MeshFiles.write(written, List.of(target), progress::isCancelled, text -> tell(Note.warning(text)));
            tell(Note.plain("Wrote " + target));
        });
    }

    /** Stops the task, if there is one. */
    public void cancel() {
        task.ifPresent(Task::cancel);
    }

    /** Adds to the report, from any thread. */
    public void tell(Note note) {
        EventQueue.invokeLater(() -> {
            report.add(note);
            changes.fireChange();
        });
    }

    /** What is most often done to a mesh of this kind. */
    private static Job.Task taskFor(Mesh mesh) {
        if (mesh.cellCount() > 0) {
            boolean hasTetrahedra =
                    IntStream.range(0, mesh.cellCount()).anyMatch(cell -> mesh.cellType(cell) == CellType.TETRAHEDRON);
            return hasTetrahedra ? Job.Task.ADAPT : Job.Task.REDISTRIBUTE;
        }
        return mesh.blocks().isEmpty() ? Job.Task.MESH : Job.Task.MARCH;
    }

    private static long roughly(long count) {
        return new BigDecimal(count, new MathContext(2)).longValue();
    }

    private void openCad(Job job, Progress progress) throws IOException {
        CadModel cad = CadFiles.read(job.input(), job.reading(), progress::isCancelled);
        List<Note> notes = new ArrayList<>();
        notes.add(Note.plain("Opened " + ModelFacts.of(cad).contents()
                + ". Click faces to name patches, set up the job, and run it."));
        cad.defects().forEach(defect -> notes.add(Note.warning(defect)));
        Mesh triangles;
        try {
            triangles = Job.surface(job.input())
                    .withReading(job.reading())
                    .withSizes(PICTURE)
                    .run(progress)
                    .mesh();
        } catch (MeshingException e) {
            notes.add(Note.warning("the model cannot be drawn, but other sizes may mesh it. " + e.getMessage()));
            triangles = new MeshBuilder(cad.unit()).build();
        }
        Model read = Model.of(cad, triangles);
        deliver(() -> {
            model = Optional.of(read);
            replaceMesh(mesh, notes);
        });
    }

    private void replaceMesh(Optional<Scene> scene, List<Note> notes) {
        mesh = scene;
        report.clear();
        report.addAll(notes);
        selection.selectCells(Optional.empty());
        selection.select(Parts.NONE);
    }

    /** A CAD model is shown in the job's unit, so that places in reports can be found on it. */
    private void jobChanged() {
        if (!isBusy()
                && !setup.job().reading().equals(reading)
                && !MeshFiles.canRead(setup.job().input())) {
            open();
        }
        changes.fireChange();
    }

    @SuppressWarnings("ReferenceEquality") // earlier tasks may have left equal headings
    private void start(String title, Task.Work work) {
        var started = new Task(title);
        task = Optional.of(started);
        Note heading = Note.plain(title + "...");
        report.add(heading);
        started.start(work, failure -> {
            // The heading is gone if a result has replaced the report. Otherwise a cancel wins over finished work.
            boolean isPending = report.stream().anyMatch(note -> note == heading);
            if (failure.isPresent() || (started.isCancelled() && isPending)) {
                report.add(failure.orElse(Note.CANCELLED));
            } else {
                report.removeIf(note -> note == heading);
            }
            task = Optional.empty();
            jobChanged();
        });
        changes.fireChange();
    }

    /** How a task hands over its result from its own thread. */
    private void deliver(Runnable change) {
        EventQueue.invokeLater(() -> {
            if (!task.orElseThrow().isCancelled()) {
                change.run();
                changes.fireChange();
            }
        });
    }
}

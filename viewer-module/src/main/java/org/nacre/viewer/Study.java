package org.nacre.viewer;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.JobResult;
import org.nacre.mesher.job.Progress;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.viewer.render.Scene;
import org.openide.util.ChangeSupport;

/** An open model, its latest mesh and the report on it. It runs one task at a time. Use it on the event thread. */
final class Study {
    private final Path file;
    private final ChangeSupport changes = new ChangeSupport(this);
    private final List<Note> report = new ArrayList<>();
    private Optional<ModelFacts> facts = Optional.empty();
    private Optional<Scene> scene = Optional.empty();
    private Optional<Task> task = Optional.empty();

    Study(Path file) {
        this.file = file;
    }

    Path file() {
        return file;
    }

    String name() {
        return String.valueOf(file.getFileName() == null ? file : file.getFileName());
    }

    /** Whether the model is CAD, or a surface mesh already. */
    boolean isCad() {
        return !MeshFiles.canRead(file);
    }

    Optional<ModelFacts> facts() {
        return facts;
    }

    Optional<Scene> scene() {
        return scene;
    }

    List<Note> report() {
        return List.copyOf(report);
    }

    boolean isBusy() {
        return task.isPresent();
    }

    /** Calls a listener now, and after every change. */
    void follow(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
        listener.run();
    }

    /** Reads the model and shows it: a mesh as it is, and CAD as a surface mesh with automatic sizes. */
    void open() {
        replaceMesh("Opening " + name(), progress -> {
            if (isCad()) {
                learn(ModelFacts.of(CadFiles.read(file, ReadOptions.DEFAULTS, progress::isCancelled)));
                mesh(Job.surface(file), progress);
            } else {
                Mesh mesh = MeshFiles.read(file);
                learn(ModelFacts.of(mesh));
                show(mesh, List.of(Note.plain("This is the mesh in the file. Run grows layers on it.")));
            }
        });
    }

    void run(Settings settings) {
        replaceMesh("Meshing " + name(), progress -> mesh(settings.job(file), progress));
    }

    void export(Path target) {
        Mesh mesh = scene.orElseThrow().mesh();
        Task.Work write = progress -> {
            MeshFiles.write(mesh, List.of(target), progress::isCancelled, text -> tell(Note.warning(text)));
            tell(Note.plain("Wrote " + target));
        };
        start("Writing " + target.getFileName(), write, failure -> failure.ifPresent(report::add));
    }

    void cancel() {
        task.ifPresent(Task::cancel);
    }

    /** Adds to the report, from any thread. */
    void tell(Note note) {
        publish(() -> report.add(note));
    }

    private void replaceMesh(String title, Task.Work work) {
        report.clear();
        report.add(Note.plain(title + "..."));
        Optional<Scene> earlier = scene;
        start(title, work, failure -> {
            if (scene.equals(earlier)) { // a cancel wins even over a job that has just finished
                report.add(failure.orElse(Note.CANCELLED));
                earlier.ifPresent(shown -> report.add(Note.plain("The mesh shown is the earlier one.")));
            }
        });
    }

    private void start(String title, Task.Work work, Consumer<Optional<Note>> end) {
        var started = new Task(title);
        task = Optional.of(started);
        started.start(work, failure -> {
            end.accept(failure);
            task = Optional.empty();
            changes.fireChange();
        });
        changes.fireChange();
    }

    private void mesh(Job job, Progress progress) throws IOException {
        JobResult result = job.run(progress);
        List<Note> notes = new ArrayList<>();
        result.summary().forEach(line -> notes.add(Note.plain(line)));
        result.warnings().forEach(line -> notes.add(Note.warning(line)));
        show(result.mesh(), notes);
    }

    private void learn(ModelFacts learnt) {
        publish(() -> facts = Optional.of(learnt));
    }

    private void show(Mesh mesh, List<Note> notes) {
        var shown = new Scene(mesh);
        publish(() -> {
            if (task.orElseThrow().isCancelled()) {
                return;
            }
            scene = Optional.of(shown);
            report.clear();
            report.addAll(notes);
        });
    }

    /** How a task changes the study from its own thread. */
    private void publish(Runnable change) {
        EventQueue.invokeLater(() -> {
            change.run();
            changes.fireChange();
        });
    }
}

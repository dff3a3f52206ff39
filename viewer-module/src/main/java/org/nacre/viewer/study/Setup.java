package org.nacre.viewer.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.event.UndoableEditEvent;
import javax.swing.undo.AbstractUndoableEdit;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Recipes;
import org.openide.awt.UndoRedo;

/** The job that the user is setting up, its history, and the recipe that it is saved as. */
public final class Setup {
    private final UndoRedo.Manager history = new UndoRedo.Manager();
    private final Runnable onChange;
    private Job job;
    private Job saved;
    private Optional<Path> recipe;

    Setup(Job job, Optional<Path> recipe, Runnable onChange) {
        this.job = job;
        this.saved = job;
        this.recipe = recipe;
        this.onChange = onChange;
        history.setLimit(1000);
    }

    /** The job as it is now. */
    public Job job() {
        return job;
    }

    /** The file that it came from, or was last saved in. */
    public Optional<Path> recipe() {
        return recipe;
    }

    /** Whether closing would lose something. */
    public boolean isModified() {
        return !job.equals(saved);
    }

    /** Undoes and redoes the edits. */
    public UndoRedo history() {
        return history;
    }

    /**
     * Changes the job, as one step of its history.
     *
     * @throws IllegalArgumentException if the job refuses the change, which then leaves no trace
     */
    public void edit(String name, UnaryOperator<Job> change) {
        Job before = job;
        Job after = change.apply(before);
        if (!after.equals(before)) {
            history.undoableEditHappened(new UndoableEditEvent(this, new Step(name, before, after)));
            set(after);
        }
    }

    /** Takes the task that suits the input, unless a recipe or the user has had a say. This is no edit. */
    void suggest(Job.Task task) {
        if (recipe.isEmpty() && !isModified()) {
            saved = JobOptions.withTask(job, task);
            set(saved);
        }
    }

    /** Writes the recipe. */
    public void save(Path file) throws IOException {
        Recipes.write(job, file);
        recipe = Optional.of(file);
        saved = job;
        onChange.run();
    }

    private void set(Job changed) {
        job = changed;
        onChange.run();
    }

    @SuppressWarnings("serial") // never serialized
    private final class Step extends AbstractUndoableEdit {
        private final String name;
        private final Job before;
        private final Job after;

        Step(String name, Job before, Job after) {
            this.name = name;
            this.before = before;
            this.after = after;
        }

        @Override
        public String getPresentationName() {
            return name;
        }

        @Override
        public void undo() {
            super.undo();
            set(before);
        }

        @Override
        public void redo() {
            super.redo();
            set(after);
        }
    }
}

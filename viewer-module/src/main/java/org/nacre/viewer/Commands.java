package org.nacre.viewer;

import java.awt.event.ActionEvent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.ActionMap;
import org.nacre.mesher.job.Job;
import org.nacre.viewer.render.Parts;
import org.nacre.viewer.render.Snapshot;
import org.nacre.viewer.study.JobOptions;
import org.nacre.viewer.study.Note;
import org.nacre.viewer.study.PatchEdits;
import org.nacre.viewer.study.Selection;
import org.nacre.viewer.study.Study;
import org.nacre.viewer.study.Task;
import org.nacre.viewer.view.ViewPane;
import org.openide.awt.UndoRedo;

/** What each {@link Command} does to one study, and when it may. */
final class Commands {
    private final Study study;
    private final ActionMap actions;
    private final List<Runnable> updates = new ArrayList<>();

    Commands(Study study, ViewPane view, Saver saver, ActionMap actions) {
        this.study = study;
        this.actions = actions;
        Selection selection = study.selection();
        UndoRedo history = study.setup().history();

        Supplier<Job> job = study.setup()::job;
        BooleanSupplier hasMesh = () -> !study.isBusy() && study.mesh().isPresent();
        BooleanSupplier hasSelection = () -> !selection.parts().equals(Parts.NONE);
        add(Command.RUN, () -> !study.isBusy(), study::run);
        add(Command.CANCEL, study::isBusy, study::cancel);
        add(Command.ESTIMATE, () -> !study.isBusy() && JobOptions.triangulates(job.get()), study::estimate);
        add(
                Command.Y_PLUS,
                () -> study.model().isPresent() && JobOptions.hasLayers(job.get()),
                () -> new YPlusDialog(study).show());
        add(Command.CHECK, hasMesh, study::check);
        add(Command.EXPORT, hasMesh, () -> FileDialogs.askExport(study).ifPresent(study::export));
        add(Command.PICTURE, () -> study.model().isPresent() || study.mesh().isPresent(), () -> savePicture(view));
        add(Command.SAVE, () -> true, saver::trySave);
        add(Command.SAVE_AS, () -> true, saver::trySaveAs);
        add(Command.UNDO, history::canUndo, history::undo);
        add(Command.REDO, history::canRedo, history::redo);
        add(
                Command.NAME_PATCH,
                () -> study.patchedModel().isPresent()
                        && !selection.parts().faces().isEmpty(),
                () -> PatchDialog.show(study));
        add(
                Command.REMOVE_PATCH,
                () -> selection.parts().patches().stream().anyMatch(name -> PatchEdits.hasRule(job.get(), name)),
                this::removePatches);
        add(Command.HIDE, hasSelection, selection::hide);
        add(Command.ISOLATE, hasSelection, selection::isolate);
        add(Command.SHOW_ALL, selection::hidesAny, selection::showAll);
        add(Command.ZOOM, hasSelection, view::zoomToSelection);
        add(Command.FIT, () -> true, view::fit);
        Runnable update = () -> updates.forEach(Runnable::run);
        study.follow(update);
        history.addChangeListener(event -> update.run());
    }

    List<Action> get(Command... commands) {
        return Arrays.stream(commands)
                .map(command -> actions.get(command.key()))
                .toList();
    }

    private void add(Command command, BooleanSupplier isPossible, Runnable body) {
        Action action = new AbstractAction(command.label) {
            @Override
            public void actionPerformed(ActionEvent event) {
                if (isPossible.getAsBoolean()) {
                    body.run();
                }
            }
        };
        action.putValue(Action.SHORT_DESCRIPTION, command.help);
        actions.put(command.key(), action);
        updates.add(() -> action.setEnabled(isPossible.getAsBoolean()));
    }

    private void removePatches() {
        study.setup().edit("Remove Patch", job -> {
            Job rest = job;
            for (String name : study.selection().parts().patches()) {
                rest = PatchEdits.remove(rest, name);
            }
            return rest;
        });
        study.selection().select(Parts.NONE);
    }

    private void savePicture(ViewPane view) {
        FileDialogs.askTarget(study, "Save Picture", "Pictures", "png").ifPresent(file -> {
            try {
                Snapshot.write(view.picture(), file);
                study.tell(Note.plain("Wrote " + file));
            } catch (IOException e) {
                study.tell(Task.explain(e));
            }
        });
    }
}

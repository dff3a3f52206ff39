package org.nacre.viewer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.nacre.viewer.study.Note;
import org.nacre.viewer.study.Study;
import org.nacre.viewer.study.Task;
import org.netbeans.spi.actions.AbstractSavable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.Mutex;
import org.openide.util.UserCancelException;

/** Saves a study's recipe. While there are changes the platform knows of it, and so asks before it exits. */
final class Saver extends AbstractSavable {
    private final Study study;
    private boolean isClosed;

    Saver(Study study) {
        this.study = study;
    }

    /** Tells the platform whether there is something to save. */
    void update() {
        if (study.setup().isModified() && !isClosed) {
            register();
        } else {
            unregister();
        }
    }

    void close() {
        isClosed = true;
        update();
    }

    /** Offers to save any changes, and says whether the study may close. */
    boolean mayClose() {
        if (!study.setup().isModified()) {
            return true;
        }
        Object[] options = {"Save", "Discard", NotifyDescriptor.CANCEL_OPTION};
        Object answer = DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor(
                        "The job on " + study.name() + " has changed. Save it as a recipe?",
                        "Unsaved Changes",
                        NotifyDescriptor.YES_NO_CANCEL_OPTION,
                        NotifyDescriptor.QUESTION_MESSAGE,
                        options,
                        options[0]));
        return options[1].equals(answer) || (options[0].equals(answer) && trySave());
    }

    boolean trySave() {
        return study.setup().recipe().map(this::write).orElseGet(this::trySaveAs);
    }

    boolean trySaveAs() {
        Optional<Path> file = FileDialogs.askTarget(study, "Save Recipe", "Recipes", "toml");
        return file.isPresent() && write(file.get());
    }

    private boolean write(Path file) {
        try {
            study.setup().save(file);
            RecentFiles.add(file);
            study.tell(Note.plain("Saved " + file));
            return true;
        } catch (IOException e) {
            study.tell(Task.explain(e));
            return false;
        }
    }

    @Override
    protected void handleSave() throws IOException {
        if (!Mutex.EVENT.readAccess((Mutex.Action<Boolean>) this::trySave)) {
            throw new UserCancelException(study.name() + " was not saved");
        }
    }

    @Override
    protected String findDisplayName() {
        return "The job on " + study.name();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Saver saver && saver.study.equals(study);
    }

    @Override
    public int hashCode() {
        return study.hashCode();
    }
}

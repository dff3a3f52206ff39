package org.nacre.viewer;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JToolBar;
import javax.swing.UIManager;
import org.nacre.viewer.study.Html;
import org.nacre.viewer.study.Study;
import org.nacre.viewer.tree.TreePane;
import org.nacre.viewer.view.QualityPane;
import org.nacre.viewer.view.ViewPane;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.UndoRedo;
import org.openide.util.lookup.Lookups;
import org.openide.windows.TopComponent;

/** The tab of one study. It holds all that the study needs, so it asks nothing of the host's layout. */
@SuppressWarnings("serial") // never persisted
final class StudyWindow extends TopComponent {
    private static final int REPORT_HEIGHT = 235;

    private final Study study;
    private final Saver saver;

    private StudyWindow(Study study) {
        this.study = study;
        saver = new Saver(study);
        var view = new ViewPane(study);
        var commands = new Commands(study, view, saver, getActionMap());
        List<Action> menu = commands.get(
                Command.NAME_PATCH,
                Command.REMOVE_PATCH,
                Command.ZOOM,
                Command.HIDE,
                Command.ISOLATE,
                Command.SHOW_ALL);
        view.setMenu(menu);
        associateLookup(Lookups.fixed(study, getActionMap()));
        setName("Nacre");
        setLayout(new BorderLayout());
        add(toolBar(commands), BorderLayout.NORTH);
        JComponent right = split(JSplitPane.VERTICAL_SPLIT, 1, view.component(), reports(view));
        right.setMinimumSize(new Dimension());
        add(split(JSplitPane.HORIZONTAL_SPLIT, 0, new TreePane(study, menu), right));
        FileDrop.acceptOn(this);
        study.follow(this::follow);
    }

    /** Brings up a file's tab, and reads the model: for the first time, or again in case it has changed. */
    static void open(Path path) {
        Path file = path.toAbsolutePath();
        Optional<StudyWindow> opened = getRegistry().getOpened().stream()
                .filter(StudyWindow.class::isInstance)
                .map(StudyWindow.class::cast)
                .filter(window -> window.study.file().normalize().equals(file.normalize()))
                .findFirst();
        try {
            StudyWindow window = opened.isPresent() ? opened.get() : new StudyWindow(Study.of(file));
            window.open();
            window.requestActive();
            WelcomeWindow.closeAll();
            RecentFiles.add(file);
            if (!window.study.isBusy()) {
                window.study.open();
            }
        } catch (IOException e) {
            DialogDisplayer.getDefault()
                    .notifyLater(new NotifyDescriptor.Message(e.getMessage(), NotifyDescriptor.ERROR_MESSAGE));
        }
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_NEVER;
    }

    @Override
    public UndoRedo getUndoRedo() {
        return study.setup().history();
    }

    @Override
    public boolean canClose() {
        return saver.mayClose();
    }

    @Override
    protected void componentClosed() {
        study.cancel();
        saver.close();
    }

    private void follow() {
        String title = study.name() + (study.setup().isModified() ? " *" : "");
        setDisplayName(Html.plain(title));
        setHtmlDisplayName("<html>" + Html.escape(title));
        setToolTipText(study.file().toString());
        saver.update();
    }

    private static JComponent toolBar(Commands commands) {
        var bar = new JToolBar();
        bar.setFloatable(false);
        bar.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, 0, 1, 0, UIManager.getColor("controlShadow")),
                BorderFactory.createEmptyBorder(3, 6, 3, 6)));
        for (List<Action> group : List.of(
                commands.get(Command.SAVE, Command.UNDO, Command.REDO),
                commands.get(Command.NAME_PATCH, Command.Y_PLUS, Command.ESTIMATE),
                commands.get(Command.RUN, Command.CANCEL),
                commands.get(Command.CHECK, Command.EXPORT),
                commands.get(Command.ZOOM, Command.HIDE, Command.ISOLATE, Command.SHOW_ALL))) {
            if (bar.getComponentCount() > 0) {
                bar.addSeparator();
            }
            group.forEach(bar::add);
        }
        return bar;
    }

    private JComponent reports(ViewPane view) {
        var tabs = new JTabbedPane();
        tabs.addTab("Report", new ReportPane(study, view::goTo, () -> tabs.setSelectedIndex(0)).component());
        tabs.addTab("Quality", new QualityPane(study, view::goTo).component());
        tabs.setPreferredSize(new Dimension(0, REPORT_HEIGHT));
        return tabs;
    }

    private static JComponent split(int orientation, double firstsShare, JComponent first, JComponent second) {
        var split = new JSplitPane(orientation, true, first, second);
        split.setResizeWeight(firstsShare);
        split.setBorder(null);
        return split;
    }
}

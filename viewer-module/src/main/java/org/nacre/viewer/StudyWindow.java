package org.nacre.viewer;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.event.ActionEvent;
import java.nio.file.Path;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import org.openide.util.lookup.Lookups;
import org.openide.windows.TopComponent;

/** The tab of one open model: the form on the left, and the view above the report. */
@SuppressWarnings("serial") // never persisted
final class StudyWindow extends TopComponent {
    private static final int FORM_WIDTH = 280;
    private static final int REPORT_HEIGHT = 150;

    private final Study study;
    private final JobForm form;
    private final Action run;
    private final Action cancel;
    private final Action export;

    private StudyWindow(Study study) {
        this.study = study;
        form = new JobForm(study);
        var view = new ViewPane(study);
        run = action("nacre.run", "Run", () -> study.run(form.settings()));
        cancel = action("nacre.cancel", "Cancel", study::cancel);
        export = action(
                "nacre.export", "Export...", () -> FileDialogs.askExport(study).ifPresent(study::export));
        action("nacre.fit", "Fit", view::fit);
        form.onChange(this::enableActions);
        form.onEnter(() -> run.actionPerformed(new ActionEvent(this, ActionEvent.ACTION_PERFORMED, "")));
        associateLookup(Lookups.fixed(study, getActionMap()));
        setName("Nacre");
        setDisplayName(study.name());
        setHtmlDisplayName("<html>" + Html.escape(study.name()));
        setToolTipText(study.file().toString());
        setLayout(new BorderLayout());
        add(split(
                JSplitPane.HORIZONTAL_SPLIT,
                0,
                sidebar(),
                split(JSplitPane.VERTICAL_SPLIT, 1, view.component(), report())));
    }

    /** Brings up a file's tab, and reads the file: for the first time, or again in case it has changed. */
    static void open(Path path) {
        Path file = path.toAbsolutePath();
        StudyWindow window = getRegistry().getOpened().stream()
                .filter(StudyWindow.class::isInstance)
                .map(StudyWindow.class::cast)
                .filter(opened -> opened.study.file().normalize().equals(file.normalize()))
                .findFirst()
                .orElseGet(() -> new StudyWindow(new Study(file)));
        window.open();
        window.requestActive();
        WelcomeWindow.closeAll();
        if (!window.study.isBusy()) {
            window.study.open();
        }
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_NEVER;
    }

    @Override
    protected void componentClosed() {
        study.cancel();
    }

    private void enableActions() {
        run.setEnabled(!study.isBusy() && form.settings().problems().isEmpty());
        cancel.setEnabled(study.isBusy());
        export.setEnabled(!study.isBusy() && study.scene().isPresent());
    }

    /** Makes an action, and files it under the key by which the menus find it. */
    private Action action(String key, String label, Runnable body) {
        Action action = new AbstractAction(label) {
            @Override
            public void actionPerformed(ActionEvent event) {
                if (isEnabled()) {
                    body.run();
                }
            }
        };
        getActionMap().put(key, action);
        return action;
    }

    private JComponent sidebar() {
        var buttons = new JPanel(new GridLayout(1, 0, 6, 0));
        buttons.setBorder(BorderFactory.createEmptyBorder(8, 12, 12, 12));
        buttons.add(new JButton(run));
        buttons.add(new JButton(cancel));
        buttons.add(new JButton(export));
        var column = new JPanel(new BorderLayout());
        column.add(form.component());
        column.add(buttons, BorderLayout.SOUTH);
        var top = new JPanel(new BorderLayout());
        top.add(column, BorderLayout.NORTH);
        var scroller = new JScrollPane(top);
        scroller.setBorder(null);
        scroller.getVerticalScrollBar().setUnitIncrement(16);
        scroller.setPreferredSize(new Dimension(Math.max(FORM_WIDTH, top.getPreferredSize().width + 16), 0));
        scroller.setMinimumSize(scroller.getPreferredSize());
        return scroller;
    }

    private JComponent report() {
        JComponent report = new ReportPane(study).component();
        report.setPreferredSize(new Dimension(0, REPORT_HEIGHT));
        return report;
    }

    private static JComponent split(int orientation, double firstsShare, JComponent first, JComponent second) {
        var split = new JSplitPane(orientation, true, first, second);
        split.setResizeWeight(firstsShare);
        split.setBorder(null);
        return split;
    }
}

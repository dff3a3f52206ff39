package org.nacre.viewer;

import java.awt.Cursor;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.nacre.viewer.study.Html;
import org.openide.windows.TopComponent;

/** Says how to begin, when the application starts with no file. */
@SuppressWarnings("serial") // never persisted
final class WelcomeWindow extends TopComponent {
    private WelcomeWindow() {
        setName("Welcome");
        setLayout(new GridBagLayout());
        var title = new JLabel("Open a model to mesh it");
        title.setFont(title.getFont().deriveFont(Font.PLAIN, 22));
        var open = new JButton("Open Model...");
        open.addActionListener(new OpenAction());
        var below = new GridBagConstraints();
        below.gridx = 0;
        below.insets = new Insets(8, 0, 8, 0);
        add(title, below);
        add(new JLabel("CAD as STEP, IGES or BREP, a mesh, or a recipe. You can drop it here."), below);
        add(open, below);
        below.insets = new Insets(0, 0, 0, 0);
        for (Path file : RecentFiles.list()) {
            var recent = new JButton(Html.plain(file.toFile().getName()));
            recent.setToolTipText(file.toString());
            recent.setContentAreaFilled(false);
            recent.setBorderPainted(false);
            recent.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
            recent.addActionListener(event -> StudyWindow.open(file));
            add(recent, below);
        }
        FileDrop.acceptOn(this);
    }

    static void openOne() {
        closeAll();
        var window = new WelcomeWindow();
        window.open();
        window.requestActive();
    }

    static void closeAll() {
        List.copyOf(getRegistry().getOpened()).stream()
                .filter(WelcomeWindow.class::isInstance)
                .forEach(TopComponent::close);
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_NEVER;
    }
}

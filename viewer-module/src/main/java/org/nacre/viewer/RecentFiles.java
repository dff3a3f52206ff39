package org.nacre.viewer;

import java.awt.event.ActionEvent;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import org.nacre.viewer.study.Html;
import org.openide.util.NbPreferences;
import org.openide.util.actions.Presenter;

/** The files that were last opened or saved, and their menu. */
@SuppressWarnings("serial") // never serialized
public final class RecentFiles extends AbstractAction implements Presenter.Menu {
    private static final int MOST = 10;
    private static final String KEY = "recent";

    static void add(Path file) {
        List<Path> files = Stream.concat(Stream.of(file), list().stream())
                .distinct()
                .limit(MOST)
                .toList();
        for (int i = 0; i < MOST; i++) {
            preferences().put(KEY + i, i < files.size() ? files.get(i).toString() : "");
        }
    }

    /** The newest first. */
    static List<Path> list() {
        return IntStream.range(0, MOST)
                .mapToObj(i -> new File(preferences().get(KEY + i, "")))
                .filter(File::exists)
                .map(File::toPath)
                .toList();
    }

    private static Preferences preferences() {
        return NbPreferences.forModule(RecentFiles.class);
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        list().stream().findFirst().ifPresent(StudyWindow::open);
    }

    @Override
    public JMenuItem getMenuPresenter() {
        var menu = new JMenu("Open Recent Model");
        menu.addMenuListener(new MenuListener() {
            @Override
            public void menuSelected(MenuEvent event) {
                menu.removeAll();
                for (Path file : list()) {
                    JMenuItem item = menu.add(Html.plain(file.toFile().getName()));
                    item.setToolTipText(file.toString());
                    item.addActionListener(chosen -> StudyWindow.open(file));
                }
                if (menu.getItemCount() == 0) {
                    menu.add("None").setEnabled(false);
                }
            }

            @Override
            public void menuDeselected(MenuEvent event) {}

            @Override
            public void menuCanceled(MenuEvent event) {}
        });
        return menu;
    }
}

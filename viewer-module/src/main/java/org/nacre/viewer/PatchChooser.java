package org.nacre.viewer;

import java.awt.Dimension;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JToolBar;
import org.nacre.mesher.mesh.Patch;

/** A button that drops a list of patches to tick. A patch stays hidden, by name, from one mesh to the next. */
final class PatchChooser {
    private static final int MAX_HEIGHT = 400;

    private final JButton button = new JButton();
    private final Set<String> hidden = new HashSet<>();
    private final Runnable onChange;
    private List<String> names = List.of();

    PatchChooser(JToolBar bar, Runnable onChange) {
        this.onChange = onChange;
        button.setToolTipText("Choose which patches to show");
        button.addActionListener(event -> dropList());
        bar.add(button);
        relabel();
    }

    Set<String> hidden() {
        return Set.copyOf(hidden);
    }

    void setPatches(List<Patch> patches) {
        names = patches.stream().map(Patch::name).toList();
        hidden.retainAll(names);
        relabel();
    }

    private void relabel() {
        button.setText((hidden.isEmpty() ? "Patches" : "Patches (" + hidden.size() + " hidden)") + " ▾");
        button.setEnabled(!names.isEmpty());
    }

    private void dropList() {
        Box list = Box.createVerticalBox();
        list.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 30));
        names.forEach(name -> list.add(tickBox(name)));
        var scroller = new JScrollPane(list);
        scroller.setBorder(null);
        scroller.getVerticalScrollBar().setUnitIncrement(16);
        Dimension size = list.getPreferredSize();
        scroller.setPreferredSize(size.height > MAX_HEIGHT ? new Dimension(size.width + 20, MAX_HEIGHT) : size);
        var popup = new JPopupMenu();
        popup.add(scroller);
        popup.show(button, 0, button.getHeight());
    }

    private JCheckBox tickBox(String name) {
        var box = new JCheckBox("", !hidden.contains(name));
        box.putClientProperty("html.disable", true);
        box.setText(name);
        box.addActionListener(event -> {
            if (!hidden.remove(name)) {
                hidden.add(name);
            }
            relabel();
            onChange.run();
        });
        return box;
    }
}

package org.nacre.viewer.view;

import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.nacre.cad.geometry.Vec3;
import org.nacre.viewer.study.Html;

/** The controls above the picture that choose the model or the mesh, its colours, and the side to look from. */
final class ViewBar {
    private final JToolBar bar = new JToolBar();
    private final JToggleButton model = new JToggleButton("Model", true);
    private final JToggleButton mesh = new JToggleButton("Mesh");
    private final JComboBox<Colour> colours = new JComboBox<>();
    private final JCheckBox edges = new JCheckBox("Edges", true);
    private boolean isShowing;

    private record Colour(String key, String title) {
        @Override
        public String toString() {
            return Html.plain(title);
        }
    }

    ViewBar(Runnable onChange, Consumer<Vec3> lookFrom, Runnable fit) {
        bar.setFloatable(false);
        bar.setBorder(BorderFactory.createEmptyBorder(3, 8, 3, 8));
        var group = new ButtonGroup();
        for (JToggleButton button : List.of(model, mesh)) {
            group.add(button);
            bar.add(button);
            button.addActionListener(event -> onChange.run());
        }
        bar.addSeparator();
        var views = new JButton("View ▾");
        views.addActionListener(event -> views(lookFrom).show(views, 0, views.getHeight()));
        bar.add(views);
        var fitter = new JButton("Fit");
        fitter.setToolTipText("Bring everything into sight; a double click does too");
        fitter.addActionListener(event -> fit.run());
        bar.add(fitter);
        bar.addSeparator();
        bar.add(new JLabel("Colour "));
        colours.setPreferredSize(new Dimension(170, colours.getPreferredSize().height));
        colours.setMaximumSize(colours.getPreferredSize());
        colours.setMaximumRowCount(20);
        colours.addItem(new Colour("patch", "Patch"));
        colours.addActionListener(event -> {
            if (!isShowing) {
                onChange.run();
            }
        });
        bar.add(colours);
        edges.addActionListener(event -> onChange.run());
        bar.add(edges);
        bar.addSeparator();
    }

    JToolBar bar() {
        return bar;
    }

    boolean showsMesh() {
        return mesh.isSelected();
    }

    void showMesh(boolean shown) {
        (shown ? mesh : model).setSelected(true);
    }

    String colour() {
        return colours.getItemAt(colours.getSelectedIndex()).key();
    }

    boolean edges() {
        return edges.isSelected();
    }

    void enable(boolean hasModel, boolean hasMesh) {
        model.setEnabled(hasModel);
        mesh.setEnabled(hasMesh);
        colours.setEnabled(showsMesh());
        edges.setEnabled(showsMesh());
    }

    /** Offers some colourings, and chooses one if it is among them. The listener is not called. */
    void offer(Map<String, String> titles, String chosen) {
        isShowing = true;
        colours.removeAllItems();
        titles.forEach((key, title) -> colours.addItem(new Colour(key, title)));
        colours.setSelectedIndex(Math.max(0, List.copyOf(titles.keySet()).indexOf(chosen)));
        isShowing = false;
    }

    /** The direction along an axis, or with a sign of -1 against it. */
    static Vec3 side(int axis, int sign) {
        return new Vec3(axis == 0 ? sign : 0, axis == 1 ? sign : 0, axis == 2 ? sign : 0);
    }

    private static JPopupMenu views(Consumer<Vec3> lookFrom) {
        var menu = new JPopupMenu();
        menu.add("Isometric").addActionListener(event -> lookFrom.accept(new Vec3(1, 1, 1)));
        for (int axis = 0; axis < 3; axis++) {
            for (int sign : new int[] {1, -1}) {
                Vec3 side = side(axis, sign);
                menu.add("From " + (sign > 0 ? "+" : "−") + "XYZ".charAt(axis))
                        .addActionListener(event -> lookFrom.accept(side));
            }
        }
        return menu;
    }
}

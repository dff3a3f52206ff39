package org.nacre.viewer;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.viewer.render.Cut;

/** The buttons and the slider that place the cut. The slider spans the mesh's box. */
final class CutControls {
    private static final int STEPS = 1000;

    private final JToggleButton off = new JToggleButton("Off", true);
    private final List<JToggleButton> axes = new ArrayList<>();
    private final JSlider slider = new JSlider(0, STEPS);
    private final JCheckBox flip = new JCheckBox("Flip");

    CutControls(JToolBar bar, Runnable onChange) {
        var group = new ButtonGroup();
        bar.add(new JLabel("Cut "));
        group.add(off);
        bar.add(off);
        for (String name : List.of("X", "Y", "Z")) {
            var axis = new JToggleButton(name);
            axis.setToolTipText("Cut across the " + name + " axis, leaving whole cells");
            axes.add(axis);
            group.add(axis);
            bar.add(axis);
            axis.addActionListener(event -> onChange.run());
        }
        slider.setToolTipText("Where the cut is");
        slider.setMaximumSize(new Dimension(260, slider.getPreferredSize().height));
        flip.setToolTipText("Keep the other side");
        bar.add(slider);
        bar.add(flip);
        off.addActionListener(event -> onChange.run());
        off.addItemListener(event -> enablePosition());
        slider.addChangeListener(event -> onChange.run());
        flip.addActionListener(event -> onChange.run());
        enablePosition();
    }

    Optional<Cut> cutThrough(Box box) {
        Vec3 point =
                box.min().plus((double) slider.getValue() / STEPS, box.max().minus(box.min()));
        return IntStream.range(0, 3)
                .filter(axis -> axes.get(axis).isSelected())
                .mapToObj(axis -> new Cut(axis, point.get(axis), flip.isSelected()))
                .findFirst();
    }

    /** Turns the cut on, across the longest side of a box, unless it is on already. The listener is not called. */
    void turnOn(Box box) {
        if (off.isSelected()) {
            Vec3 sides = box.max().minus(box.min());
            int longest = IntStream.range(0, 3)
                    .boxed()
                    .max(Comparator.comparingDouble(sides::get))
                    .orElseThrow();
            axes.get(longest).setSelected(true);
        }
    }

    private void enablePosition() {
        slider.setEnabled(!off.isSelected());
        flip.setEnabled(!off.isSelected());
    }
}

package org.nacre.viewer.view;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.viewer.render.Cut;
import org.nacre.viewer.render.Legend;
import org.nacre.viewer.study.Texts;

/** The controls that place the cut. The slider spans the mesh, in steps that are finest at the walls. */
final class CutControls {
    private static final int STEPS = 500;

    private final JToggleButton off = new JToggleButton("Off", true);
    private final List<JToggleButton> axes = new ArrayList<>();
    private final JSlider slider = new JSlider(-STEPS, STEPS, 0);
    private final JTextField position = new JTextField(6);
    private final JCheckBox flip = new JCheckBox("Flip");
    private final Runnable onChange;
    private Box whole = new Box(Vec3.ZERO, Vec3.ZERO);
    private Box walls = whole;
    private Optional<Cut> cut = Optional.empty();
    private boolean isShowing;

    /** A new cut takes away the side that {@code viewer} points to. */
    CutControls(JToolBar bar, Supplier<Vec3> viewer, Runnable onChange) {
        this.onChange = onChange;
        var group = new ButtonGroup();
        bar.add(new JLabel("Cut "));
        group.add(off);
        bar.add(off);
        off.addActionListener(event -> change(Optional.empty()));
        for (String name : List.of("X", "Y", "Z")) {
            int axis = axes.size();
            var button = new JToggleButton(name);
            button.setToolTipText("Cut across the " + name + " axis, leaving whole cells");
            button.addActionListener(event -> change(Optional.of(
                    new Cut(axis, walls.centre().get(axis), viewer.get().get(axis) < 0))));
            axes.add(button);
            group.add(button);
            bar.add(button);
        }
        slider.setToolTipText("Where the cut is");
        slider.setPreferredSize(new Dimension(120, slider.getPreferredSize().height));
        slider.addChangeListener(event -> {
            if (!isShowing) {
                change(cut.map(old -> new Cut(old.axis(), place(old.axis(), slider.getValue()), old.keepsAbove())));
            }
        });
        position.setToolTipText("Where the cut is; type a number and press Enter");
        position.getAccessibleContext().setAccessibleName("Position of the cut");
        position.setMaximumSize(position.getPreferredSize());
        position.addActionListener(event -> typed());
        flip.setToolTipText("Keep the other side");
        flip.addActionListener(event -> change(cut.map(old -> new Cut(old.axis(), old.position(), flip.isSelected()))));
        bar.add(slider);
        bar.add(position);
        bar.add(flip);
        set(cut);
    }

    Optional<Cut> cut() {
        return cut;
    }

    void span(Box whole, Box walls) {
        this.whole = whole;
        this.walls = walls;
    }

    void setEnabled(boolean enabled) {
        off.setEnabled(enabled);
        axes.forEach(button -> button.setEnabled(enabled));
        List.of(slider, position, flip).forEach(control -> control.setEnabled(enabled && cut.isPresent()));
    }

    /** Shows a cut. The listener is not called. */
    void set(Optional<Cut> shown) {
        cut = shown;
        isShowing = true;
        shown.map(given -> axes.get(given.axis())).orElse(off).setSelected(true);
        position.setText(
                shown.map(given -> Legend.number(rounded(given.position()))).orElse(""));
        shown.ifPresent(given -> {
            flip.setSelected(given.keepsAbove());
            int step = -STEPS;
            while (step < STEPS && place(given.axis(), step) < given.position()) {
                step++;
            }
            slider.setValue(step);
        });
        setEnabled(off.isEnabled());
        isShowing = false;
    }

    /** The middle of a symmetric body is 0, and not what rounding has left of it. */
    private double rounded(double position) {
        return Math.abs(position) < 1e-12 * walls.diagonal() ? 0 : position;
    }

    private void change(Optional<Cut> changed) {
        set(changed);
        onChange.run();
    }

    private void typed() {
        try {
            double typed = Texts.number(position.getText());
            change(Double.isFinite(typed) ? cut.map(old -> new Cut(old.axis(), typed, old.keepsAbove())) : cut);
        } catch (IllegalArgumentException notANumber) {
            set(cut);
        }
    }

    /** Steps grow geometrically from the middle of the walls to the ends of the mesh. */
    private double place(int axis, int step) {
        double middle = walls.centre().get(axis);
        double reach = (step < 0 ? whole.min() : whole.max()).get(axis) - middle;
        double near = walls.diagonal() / 2;
        double share = (double) Math.abs(step) / STEPS;
        return near > 0
                ? middle + Math.copySign(near * Math.expm1(share * Math.log1p(Math.abs(reach) / near)), reach)
                : middle;
    }
}

package org.nacre.viewer.view;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.awt.event.HierarchyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.ListSelectionModel;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.job.CellQuality;
import org.nacre.mesher.job.CellQuality.Measure;
import org.nacre.viewer.render.Band;
import org.nacre.viewer.render.Legend;
import org.nacre.viewer.render.Scene;
import org.nacre.viewer.study.Study;

/** A histogram whose bars show their cells alone, beside the worst cells, each of which leads to its place. */
public final class QualityPane {
    private static final int WORST = 100;

    private final Study study;
    private final Drawer drawer;
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JComboBox<Choice> measures = new JComboBox<>();
    private final JToggleButton onlyWorst = new JToggleButton("Show only the worst " + WORST);
    private final JList<Bar> bars = new JList<>();
    private final JList<Spot> spots = new JList<>();
    private Optional<Scene> mesh = Optional.empty();

    private record Choice(Measure measure) {
        @Override
        public String toString() {
            return measure.title();
        }
    }

    private record Spot(double value, Vec3 place) {
        @Override
        public String toString() {
            return Legend.number(value) + "  at " + place;
        }
    }

    private record Findings(Scene scene, List<Bar> bars, List<Spot> spots) {}

    /** A pane that measures a study's mesh when it comes into sight. */
    public QualityPane(Study study, Consumer<Vec3> goTo) {
        this.study = study;
        drawer = new Drawer(study, "Measuring cells");
        var controls = new JPanel(new FlowLayout(FlowLayout.LEADING, 8, 3));
        measures.setPreferredSize(new Dimension(160, measures.getPreferredSize().height));
        controls.add(measures);
        controls.add(onlyWorst);
        var hint = new JLabel("Click a bar to see its cells alone, or a bad cell to go there");
        hint.setEnabled(false);
        controls.add(hint);
        var lists = new JPanel(new GridLayout(1, 2));
        for (JList<?> list : List.of(bars, spots)) {
            list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
            lists.add(new JScrollPane(list));
        }
        bars.getAccessibleContext().setAccessibleName("Histogram");
        spots.getAccessibleContext().setAccessibleName("Worst cells");
        bars.setCellRenderer(new Bar.Painter());
        panel.add(controls, BorderLayout.NORTH);
        panel.add(lists);
        bars.addListSelectionListener(event -> Optional.ofNullable(bars.getSelectedValue())
                .ifPresent(bar -> study.selection().selectCells(Optional.of(bar.band()))));
        spots.addListSelectionListener(event ->
                Optional.ofNullable(spots.getSelectedValue()).map(Spot::place).ifPresent(goTo));
        onlyWorst.addActionListener(
                event -> study.selection().selectCells(worst().filter(band -> onlyWorst.isSelected())));
        measures.addActionListener(event -> {
            study.selection().selectCells(worst().filter(band -> onlyWorst.isSelected()));
            measure();
        });
        panel.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0
                    && bars.getModel().getSize() == 0) {
                measure();
            }
        });
        study.follow(this::follow);
    }

    /** The component to put in a window. */
    public JComponent component() {
        return panel;
    }

    private void follow() {
        if (!study.mesh().equals(mesh)) {
            mesh = study.mesh();
            onlyWorst.setSelected(false);
            bars.setListData(new Bar[0]);
            spots.setListData(new Spot[0]);
            measures.removeAllItems();
            CellQuality.measures(mesh.orElseThrow().mesh()).forEach(measure -> measures.addItem(new Choice(measure)));
        }
        Optional<Band> shown = study.selection().cells();
        onlyWorst.setEnabled(mesh.isPresent());
        onlyWorst.setSelected(shown.isPresent() && shown.equals(worst()));
        if (!shown.equals(Optional.ofNullable(bars.getSelectedValue()).map(Bar::band))) {
            bars.clearSelection();
        }
    }

    private Optional<Band> worst() {
        return Optional.ofNullable(measures.getItemAt(measures.getSelectedIndex()))
                .map(choice -> Band.worst(choice.measure(), WORST));
    }

    private void measure() {
        if (panel.isShowing()) {
            mesh.ifPresent(scene -> worst().ifPresent(band -> drawer.request(() -> find(scene, band), this::show)));
        }
    }

    private static Findings find(Scene scene, Band worst) {
        IntToDoubleFunction values = scene.quality(worst.measure());
        return new Findings(
                scene,
                Bar.of(scene, worst.measure()),
                scene.cellsOf(worst).stream()
                        .map(cell -> new Spot(values.applyAsDouble(cell), scene.centre(cell)))
                        .toList());
    }

    private void show(Findings found) {
        if (mesh.equals(Optional.of(found.scene()))) {
            bars.setListData(found.bars().toArray(Bar[]::new));
            spots.setListData(found.spots().toArray(Spot[]::new));
        }
    }
}

package org.nacre.viewer;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.mesher.job.Layers;
import org.openide.util.ChangeSupport;

/** The model's facts and the options of a job. It explains a bad value as it is typed. */
final class JobForm {
    private record Choice<T>(String label, T value) {
        @Override
        public String toString() {
            return label;
        }
    }

    private final Study study;
    private final ChangeSupport changes = new ChangeSupport(this);
    private final FormLayout form = new FormLayout();
    private final JLabel contents = new JLabel();
    private final JLabel extent = new JLabel();
    private final JComboBox<Choice<Boolean>> extrudes = new JComboBox<>();
    private final JComboBox<Choice<Optional<LengthUnit>>> unit = new JComboBox<>();
    private final JComboBox<Choice<Layers.Side>> side = new JComboBox<>();
    private final Map<Field, NumberInput> inputs = new EnumMap<>(Field.class);

    JobForm(Study study) {
        this.study = study;
        fillChoices();
        form.heading("Model");
        form.line(contents);
        form.line(extent);
        form.heading("Job");
        form.input("Task", extrudes);
        form.input("Unit", unit);
        form.heading("Surface");
        addInputs(false);
        form.heading("Layers");
        addInputs(true);
        form.input("Side", side);
        extrudes.addActionListener(event -> update());
        unit.addActionListener(event -> update());
        study.follow(this::update);
    }

    JComponent component() {
        return form.panel();
    }

    /** Calls a listener whenever the settings may have changed. */
    void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    /** Calls a listener when Enter is pressed in a field. */
    void onEnter(Runnable listener) {
        inputs.values().forEach(input -> input.onEnter(listener));
    }

    Settings settings() {
        Map<Field, String> texts = new EnumMap<>(Field.class);
        inputs.forEach((field, input) -> texts.put(field, input.text()));
        return Settings.parse(chosen(extrudes), chosen(unit), chosen(side), texts);
    }

    private void fillChoices() {
        extrudes.addItem(new Choice<>("Layers", true));
        if (study.isCad()) {
            extrudes.addItem(new Choice<>("Surface only", false));
        }
        unit.addItem(new Choice<>("As in the file", Optional.empty()));
        unit.setToolTipText("The unit of the mesh, and of the lengths below");
        LengthUnit.known().forEach(known -> unit.addItem(new Choice<>(known.symbol(), Optional.of(known))));
        side.addItem(new Choice<>("Outwards", Layers.Side.OUT));
        side.addItem(new Choice<>("Inwards", Layers.Side.IN));
        side.setToolTipText("Outwards for the flow round a body, inwards for the flow through it");
    }

    private void addInputs(boolean ofLayers) {
        for (Field field : Field.values()) {
            if (field.isOfLayers() == ofLayers) {
                inputs.put(field, new NumberInput(field, form, this::update));
            }
        }
    }

    private void update() {
        Optional<ModelFacts> facts = study.facts();
        contents.setText(facts.map(ModelFacts::contents).orElse(study.isBusy() ? "Reading..." : "Not read"));
        extent.setText(facts.map(known -> known.extent(chosen(unit))).orElse(" "));
        side.setEnabled(chosen(extrudes));
        inputs.forEach((field, input) -> input.setEnabled(field.isOfLayers() ? chosen(extrudes) : study.isCad()));
        Optional<LengthUnit> lengths = chosen(unit).or(() -> facts.flatMap(ModelFacts::unit));
        Map<Field, String> problems = settings().problems();
        inputs.forEach((field, input) -> {
            input.setUnit(lengths.map(LengthUnit::symbol));
            input.setProblem(Optional.ofNullable(problems.get(field)));
        });
        changes.fireChange();
    }

    private static <T> T chosen(JComboBox<Choice<T>> box) {
        return box.getItemAt(box.getSelectedIndex()).value();
    }
}

package org.nacre.viewer;

import java.awt.Graphics;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** A row of the form: a field that reads "automatic" while it is empty, with room below to say what is wrong. */
final class NumberInput implements DocumentListener {
    private static final int PROBLEM_WIDTH = 190;

    private final Field field;
    private final Runnable onEdit;
    private final JTextField text;
    private final JLabel problem = new JLabel();
    private final JLabel label;

    NumberInput(Field field, FormLayout form, Runnable onEdit) {
        this.field = field;
        this.onEdit = onEdit;
        text = new HintedField(field.hint());
        label = form.input(field.label, text);
        form.line(problem);
        problem.setForeground(ReportPane.colour(Note.Kind.ERROR));
        problem.setVisible(false);
        text.setToolTipText(field.help);
        text.getDocument().addDocumentListener(this);
    }

    /** What was typed; nothing if the field does not apply. */
    String text() {
        return text.isEnabled() ? text.getText() : "";
    }

    void setEnabled(boolean enabled) {
        text.setEnabled(enabled);
    }

    void onEnter(Runnable action) {
        text.addActionListener(event -> action.run());
    }

    void setUnit(Optional<String> symbol) {
        label.setText(field.label
                + symbol.filter(s -> field.isLength()).map(s -> " (" + s + ")").orElse(""));
    }

    void setProblem(Optional<String> message) {
        problem.setVisible(message.isPresent());
        message.ifPresent(m -> problem.setText("<html><body width=" + PROBLEM_WIDTH + ">" + Html.escape(m)));
    }

    @Override
    public void insertUpdate(DocumentEvent event) {
        onEdit.run();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
        onEdit.run();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {
        onEdit.run();
    }

    /** Paints the hint itself, because a host may have any look and feel. */
    @SuppressWarnings("serial") // never serialized
    private static final class HintedField extends JTextField {
        private final JLabel hint;

        HintedField(String hint) {
            super(10);
            this.hint = new JLabel(hint);
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            if (getText().isEmpty() && isEnabled()) {
                Graphics inside = graphics.create(getInsets().left + 1, 0, getWidth(), getHeight());
                hint.setForeground(UIManager.getColor("TextField.inactiveForeground"));
                hint.setSize(getSize());
                hint.paint(inside);
                inside.dispose();
            }
        }
    }
}

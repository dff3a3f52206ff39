package org.nacre.viewer;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.nacre.viewer.study.Note;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;

/** A dialog of labelled inputs, which says below them what they come to, or what is wrong, as the user types. */
final class FormDialog implements DocumentListener {
    private final JPanel panel = new JPanel(new GridBagLayout());
    private final JTextArea outcome = new JTextArea();
    private final DialogDescriptor dialog;
    private Supplier<String> judge = () -> "";
    private int row;

    FormDialog(String title) {
        dialog = new DialogDescriptor(panel, title);
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
    }

    JTextField field(String label, String text) {
        var field = new JTextField(text, 16);
        field.selectAll();
        field.getDocument().addDocumentListener(this);
        input(label, field);
        return field;
    }

    void input(String text, JComponent input) {
        var label = new JLabel(text);
        label.setLabelFor(input);
        place(label, 0, 1, new Insets(3, 0, 3, 10));
        place(input, 1, 1, new Insets(3, 0, 3, 0));
        row++;
    }

    /**
     * Shows the dialog, and says whether it was accepted.
     *
     * @param judge says what the inputs come to, or throws {@link IllegalArgumentException} to refuse them
     */
    boolean ask(int lines, Supplier<String> judge) {
        this.judge = judge;
        outcome.setEditable(false);
        outcome.setFocusable(false);
        outcome.setOpaque(false);
        outcome.setLineWrap(true);
        outcome.setWrapStyleWord(true);
        outcome.setFont(panel.getFont());
        outcome.setPreferredSize(new Dimension(
                380, (lines + 1) * panel.getFontMetrics(panel.getFont()).getHeight()));
        place(outcome, 0, 2, new Insets(8, 0, 0, 0));
        update();
        return DialogDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog));
    }

    private void update() {
        try {
            outcome.setText(judge.get());
            outcome.setForeground(ReportPane.colour(Note.Kind.PLAIN));
            dialog.setValid(true);
        } catch (IllegalArgumentException e) {
            outcome.setText(e.getMessage());
            outcome.setForeground(ReportPane.colour(Note.Kind.ERROR));
            dialog.setValid(false);
        }
    }

    private void place(JComponent content, int column, int span, Insets insets) {
        int fill = GridBagConstraints.HORIZONTAL;
        panel.add(
                content,
                new GridBagConstraints(column, row, span, 1, column, 0, GridBagConstraints.WEST, fill, insets, 0, 0));
    }

    @Override
    public void insertUpdate(DocumentEvent event) {
        update();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
        update();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {
        update();
    }
}

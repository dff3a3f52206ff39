package org.nacre.viewer;

import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Lays out a form from the top down, with labels on the left. */
final class FormLayout {
    private final JPanel panel = new JPanel(new GridBagLayout());
    private int row;

    FormLayout() {
        panel.setBorder(BorderFactory.createEmptyBorder(0, 12, 8, 12));
    }

    JPanel panel() {
        return panel;
    }

    void heading(String text) {
        var label = new JLabel(text);
        label.setFont(label.getFont().deriveFont(Font.BOLD));
        place(label, 0, 2, new Insets(12, 0, 3, 0));
        row++;
    }

    void line(JComponent content) {
        place(content, 0, 2, new Insets(1, 0, 1, 0));
        row++;
    }

    /** Adds a labelled input, and returns its label, which is enabled when the input is. */
    JLabel input(String text, JComponent input) {
        var label = new JLabel(text);
        label.setLabelFor(input);
        input.addPropertyChangeListener("enabled", event -> label.setEnabled(input.isEnabled()));
        place(label, 0, 1, new Insets(2, 0, 2, 10));
        place(input, 1, 1, new Insets(2, 0, 2, 0));
        row++;
        return label;
    }

    private void place(JComponent content, int column, int span, Insets insets) {
        int fill = GridBagConstraints.HORIZONTAL;
        panel.add(
                content,
                new GridBagConstraints(column, row, span, 1, column, 0, GridBagConstraints.WEST, fill, insets, 0, 0));
    }
}

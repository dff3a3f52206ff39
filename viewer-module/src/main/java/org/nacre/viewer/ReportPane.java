package org.nacre.viewer;

import java.awt.Color;
import java.awt.Font;
import java.awt.Insets;
import java.util.List;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.UIManager;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;

/** Shows a study's summary, warnings and errors as text that can be copied. */
final class ReportPane {
    private final JTextPane text = new JTextPane();
    private final JScrollPane scroller = new JScrollPane(text);

    ReportPane(Study study) {
        text.setEditable(false);
        text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, text.getFont().getSize()));
        text.setMargin(new Insets(6, 10, 6, 10));
        text.getAccessibleContext().setAccessibleName("Report");
        scroller.setBorder(null);
        study.follow(() -> show(study.report()));
    }

    JComponent component() {
        return scroller;
    }

    /** The host's colour for a kind of note. */
    static Color colour(Note.Kind kind) {
        String key = switch (kind) {
            case PLAIN -> "TextPane.foreground";
            case WARNING -> "nb.warningForeground";
            case ERROR -> "nb.errorForeground";
        };
        return Objects.requireNonNullElse(UIManager.getColor(key), Color.DARK_GRAY);
    }

    private void show(List<Note> notes) {
        text.setText(String.join("\n", notes.stream().map(Note::text).toList()));
        int start = 0;
        for (Note note : notes) {
            var style = new SimpleAttributeSet();
            StyleConstants.setForeground(style, colour(note.kind()));
            text.getStyledDocument().setCharacterAttributes(start, note.text().length(), style, true);
            start += note.text().length() + 1;
        }
    }
}

package org.nacre.viewer;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Font;
import java.awt.Insets;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.UIManager;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import org.nacre.cad.geometry.Vec3;
import org.nacre.viewer.study.Note;
import org.nacre.viewer.study.Study;

/** Shows a study's summary, warnings and errors as text that can be copied. Every place in it is a link. */
final class ReportPane extends MouseAdapter {
    private static final Color LINK = new Color(0x2675BF);

    private final JTextPane text = new JTextPane();
    private final JScrollPane scroller = new JScrollPane(text);
    private final Consumer<Vec3> goTo;
    private List<Note> shown = List.of();

    ReportPane(Study study, Consumer<Vec3> goTo, Runnable onNews) {
        this.goTo = goTo;
        text.setEditable(false);
        text.setBackground(new Color(new JList<>().getBackground().getRGB()));
        text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, text.getFont().getSize()));
        text.setMargin(new Insets(6, 10, 6, 10));
        text.getAccessibleContext().setAccessibleName("Report");
        text.setDropTarget(null);
        text.addMouseListener(this);
        text.addMouseMotionListener(this);
        scroller.setBorder(null);
        study.follow(() -> {
            if (!study.report().equals(shown)) {
                show(study.report());
                if (scroller.getParent() != null) {
                    onNews.run();
                }
            }
        });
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

    @Override
    public void mouseClicked(MouseEvent event) {
        linkAt(event).ifPresent(goTo);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        text.setCursor(Cursor.getPredefinedCursor(linkAt(event).isPresent() ? Cursor.HAND_CURSOR : Cursor.TEXT_CURSOR));
    }

    private Optional<Vec3> linkAt(MouseEvent event) {
        var character = text.getStyledDocument().getCharacterElement(text.viewToModel2D(event.getPoint()));
        return Optional.ofNullable((Vec3) character.getAttributes().getAttribute(Vec3.class));
    }

    private void show(List<Note> notes) {
        shown = notes;
        text.setText(String.join("\n", notes.stream().map(Note::text).toList()));
        int start = 0;
        for (Note note : notes) {
            var style = new SimpleAttributeSet();
            StyleConstants.setForeground(style, colour(note.kind()));
            text.getStyledDocument().setCharacterAttributes(start, note.text().length() + 1, style, true);
            for (Note.Link link : note.links()) {
                StyleConstants.setForeground(style, LINK);
                StyleConstants.setUnderline(style, true);
                style.addAttribute(Vec3.class, link.place());
                text.getStyledDocument()
                        .setCharacterAttributes(start + link.start(), link.end() - link.start(), style, true);
            }
            start += note.text().length() + 1;
        }
    }
}

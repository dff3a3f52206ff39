package org.nacre.viewer.tree;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;
import org.nacre.mesher.job.Job;
import org.nacre.viewer.study.Option;
import org.nacre.viewer.study.Setup;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.nodes.PropertySupport;

/** An option of the job in the property sheet. A refused value is explained, and leaves the job as it was. */
final class OptionProperty extends PropertySupport.ReadWrite<String> {
    private final Setup setup;
    private final Option<Job> option;

    OptionProperty(Setup setup, Option<Job> option) {
        super(option.name(), String.class, option.name(), option.help());
        this.setup = setup;
        this.option = option;
        setValue("suppressCustomEditor", true);
    }

    @Override
    public String getValue() {
        return option.getter().apply(setup.job());
    }

    @Override
    public void setValue(String text) {
        try {
            if (!text.equals(getValue())) {
                setup.edit(option.name(), job -> option.setter().apply(job, text));
            }
        } catch (IllegalArgumentException e) {
            var message = new NotifyDescriptor.Message(
                    option.name() + " was not changed: " + e.getMessage() + ".", NotifyDescriptor.WARNING_MESSAGE);
            DialogDisplayer.getDefault().notifyLater(message);
        }
    }

    @Override
    public PropertyEditor getPropertyEditor() {
        return new Editor();
    }

    /** Offers the choices, and says in grey what no text stands for. */
    private final class Editor extends PropertyEditorSupport {
        @Override
        public String @Nullable [] getTags() {
            return option.choices().isEmpty() ? null : option.choices().toArray(String[]::new);
        }

        @Override
        public String getAsText() {
            return getValue() instanceof String text ? text : "";
        }

        @Override
        public void setAsText(String text) {
            setValue(text);
        }

        @Override
        public boolean isPaintable() {
            return "".equals(getValue());
        }

        @Override
        public void paintValue(Graphics graphics, Rectangle box) {
            var hint = new JLabel(option.hint().apply(setup.job()));
            hint.setFont(graphics.getFont());
            hint.setForeground(new Color(0x8A949E));
            hint.setSize(box.getSize());
            Graphics inside = graphics.create(box.x, box.y, box.width, box.height);
            hint.paint(inside);
            inside.dispose();
        }
    }
}

package org.nacre.viewer.tree;

import java.awt.Image;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.Action;
import org.nacre.viewer.render.Parts;
import org.nacre.viewer.study.Html;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Sheet;

/** A node of the tree. It asks for its looks and properties when it needs them, so that it can follow the job. */
final class Item extends AbstractNode {
    private final Parts parts;
    private final Supplier<Image> icon;
    private Supplier<String> remark = () -> "";
    private Supplier<List<Sheet.Set>> sets = List::of;
    private List<Action> actions = List.of();

    /** An item whose selection selects some parts. */
    Item(String name, Children children, Parts parts, Supplier<Image> icon) {
        super(children);
        this.parts = parts;
        this.icon = icon;
        setName(name);
        setDisplayName(Html.plain(name));
    }

    /** Sets what is written in grey after the name. */
    Item remark(Supplier<String> text) {
        remark = text;
        return this;
    }

    Item properties(Supplier<List<Sheet.Set>> properties) {
        sets = properties;
        return this;
    }

    Item actions(List<Action> menu) {
        actions = menu;
        return this;
    }

    Parts parts() {
        return parts;
    }

    void refresh() {
        fireIconChange();
        fireDisplayNameChange(null, null);
        firePropertyChange(null, null, null);
    }

    @Override
    public String getHtmlDisplayName() {
        return Html.escape(getName()) + "&nbsp;&nbsp;<font color='#7A848E'>" + Html.escape(remark.get()) + "</font>";
    }

    @Override
    public Image getIcon(int type) {
        return icon.get();
    }

    @Override
    public Image getOpenedIcon(int type) {
        return icon.get();
    }

    @Override
    public Action[] getActions(boolean context) {
        return actions.toArray(Action[]::new);
    }

    @Override
    protected Sheet createSheet() {
        var sheet = new Sheet();
        sets.get().forEach(sheet::put);
        return sheet;
    }
}

package org.nacre.viewer.tree;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.beans.PropertyVetoException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.mesh.Patch;
import org.nacre.viewer.render.Parts;
import org.nacre.viewer.render.Scene;
import org.nacre.viewer.study.JobOptions;
import org.nacre.viewer.study.Model;
import org.nacre.viewer.study.Option;
import org.nacre.viewer.study.Study;
import org.openide.explorer.ExplorerManager;
import org.openide.explorer.propertysheet.PropertySheetView;
import org.openide.explorer.view.BeanTreeView;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;

/** The tree above the property sheet. Its selection is the study's; with nothing selected it shows the job. */
@SuppressWarnings("serial") // never serialized
public final class TreePane extends JPanel implements ExplorerManager.Provider {
    private final ExplorerManager manager = new ExplorerManager();
    private final BeanTreeView tree = new BeanTreeView();
    private final Study study;
    private final Items items;
    private Children patches = new Children.Array();
    private final List<Item> tops = new ArrayList<>();

    /** What the nodes stand for. */
    private Optional<Model> model = Optional.empty();

    private List<Option.Group<Job>> options = List.of();
    private Optional<Scene> mesh = Optional.empty();
    private Job job;
    private boolean isFollowing;

    /** A tree whose faces and patches have some actions in their menus. */
    public TreePane(Study study, List<Action> menu) {
        super(new BorderLayout());
        this.study = study;
        items = new Items(study, menu);
        job = study.setup().job();
        tree.setRootVisible(false);
        tree.setDragSource(false);
        tree.setDropTarget(false);
        tree.setBorder(null);
        tree.setPreferredSize(new Dimension(350, 170));
        var sheet = new PropertySheetView();
        sheet.setPreferredSize(new Dimension(350, 500));
        var split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, tree, sheet);
        split.setResizeWeight(0.3);
        split.setBorder(null);
        add(split);
        setMinimumSize(new Dimension(220, 0));
        manager.addPropertyChangeListener(event -> {
            if (ExplorerManager.PROP_SELECTED_NODES.equals(event.getPropertyName())) {
                // The sheet hears next. It shows nodes after a delay and ignores those that it shows already, so
                // unless it is emptied, going to a node and straight back would leave it on the wrong one.
                sheet.setNodes(new Node[0]);
                if (!isFollowing) {
                    study.selection().select(selectedParts());
                }
            }
        });
        study.follow(this::follow);
    }

    @Override
    public ExplorerManager getExplorerManager() {
        return manager;
    }

    private void follow() {
        isFollowing = true;
        try {
            List<String> names = items.patches().stream().map(Patch::name).toList();
            List<String> shown = children(patches).map(Item::getName).toList();
            boolean isNew = !study.model().equals(model)
                    || !JobOptions.groups(study.setup().job()).equals(options);
            if (isNew) {
                rebuild();
            }
            if (isNew || !names.equals(shown)) {
                patches.remove(patches.getNodes());
                patches.add(items.patches().stream().map(items::patch).toArray(Node[]::new));
                tree.expandNode(tops.get(1));
            }
            if (!study.setup().job().equals(job) || !study.mesh().equals(mesh)) {
                job = study.setup().job();
                mesh = study.mesh();
                tops.forEach(Item::refresh);
                leaves().forEach(Item::refresh);
            }
            if (manager.getSelectedNodes().length == 0
                    || !selectedParts().equals(study.selection().parts())) {
                select(study.selection().parts());
            }
        } finally {
            isFollowing = false;
        }
    }

    private void rebuild() {
        model = study.model();
        options = JobOptions.groups(study.setup().job());
        patches = new Children.Array();
        tops.clear();
        tops.add(items.top());
        tops.add(new Item("Patches", patches, Parts.NONE, () -> Icons.patch(Icons.GREY)));
        model.ifPresent(read -> tops.addAll(items.shapes(read)));
        var root = new Children.Array();
        root.add(tops.toArray(Node[]::new));
        manager.setRootContext(new AbstractNode(root));
    }

    private void select(Parts parts) {
        Set<Parts> seen = new HashSet<>(); // a face between two solids has two nodes
        Node[] nodes = leaves().filter(
                        leaf -> parts.patches().containsAll(leaf.parts().patches())
                                && parts.faces().containsAll(leaf.parts().faces())
                                && seen.add(leaf.parts()))
                .toArray(Node[]::new);
        try {
            manager.setSelectedNodes(nodes.length > 0 ? nodes : new Node[] {tops.get(0)});
        } catch (PropertyVetoException e) {
            throw new IllegalStateException("the tree refused a selection", e);
        }
    }

    private Parts selectedParts() {
        Set<String> names = new HashSet<>();
        Set<Integer> faces = new HashSet<>();
        for (Node node : manager.getSelectedNodes()) {
            if (node instanceof Item item) {
                names.addAll(item.parts().patches());
                faces.addAll(item.parts().faces());
            }
        }
        return new Parts(names, faces);
    }

    private Stream<Item> leaves() {
        return tops.stream().flatMap(top -> children(top.getChildren()));
    }

    private static Stream<Item> children(Children children) {
        return Arrays.stream(children.getNodes()).map(Item.class::cast);
    }
}

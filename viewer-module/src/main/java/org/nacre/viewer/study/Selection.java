package org.nacre.viewer.study;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nacre.viewer.render.Band;
import org.nacre.viewer.render.Parts;

/** What is selected and what is hidden, which the tree, the view and the histograms share. */
public final class Selection {
    private final Runnable onChange;
    private Parts selected = Parts.NONE;
    private Parts hidden = Parts.NONE;
    private Optional<Parts> isolated = Optional.empty();
    private Optional<Band> cells = Optional.empty();

    Selection(Runnable onChange) {
        this.onChange = onChange;
    }

    /** The selected faces and patches. */
    public Parts parts() {
        return selected;
    }

    /** The cells that are shown alone, if any are. */
    public Optional<Band> cells() {
        return cells;
    }

    /** Selects only these. */
    public void select(Parts parts) {
        if (!parts.equals(selected)) {
            selected = parts;
            onChange.run();
        }
    }

    /** Adds parts to the selection, or takes out those that are in it. */
    public void toggle(Parts parts) {
        select(new Parts(toggled(selected.patches(), parts.patches()), toggled(selected.faces(), parts.faces())));
    }

    /** Shows some cells alone, or all again. */
    public void selectCells(Optional<Band> band) {
        if (!band.equals(cells)) {
            cells = band;
            onChange.run();
        }
    }

    /** Hides what is selected. */
    public void hide() {
        hidden = new Parts(union(hidden.patches(), selected.patches()), union(hidden.faces(), selected.faces()));
        selected = Parts.NONE;
        onChange.run();
    }

    /** Hides all but what is selected. */
    public void isolate() {
        isolated = Optional.of(selected);
        hidden = Parts.NONE;
        selected = Parts.NONE;
        onChange.run();
    }

    /** Hides nothing. */
    public void showAll() {
        hidden = Parts.NONE;
        isolated = Optional.empty();
        cells = Optional.empty();
        onChange.run();
    }

    /** Whether {@link #showAll} would change anything. */
    public boolean hidesAny() {
        return !hidden.equals(Parts.NONE) || isolated.isPresent() || cells.isPresent();
    }

    /** The parts that have been hidden by name. */
    public Parts hidden() {
        return hidden;
    }

    /** The only parts to show, if some have been isolated. */
    public Optional<Parts> isolated() {
        return isolated;
    }

    private static <T> Set<T> union(Set<T> first, Set<T> second) {
        Set<T> all = new HashSet<>(first);
        all.addAll(second);
        return all;
    }

    private static <T> Set<T> toggled(Set<T> first, Set<T> second) {
        return union(first, second).stream()
                .filter(item -> first.contains(item) != second.contains(item))
                .collect(Collectors.toSet());
    }
}

package org.nacre.viewer.tree;

import java.util.List;
import java.util.function.Supplier;
import org.nacre.mesher.job.Job;
import org.nacre.viewer.study.Html;
import org.nacre.viewer.study.Option;
import org.nacre.viewer.study.Setup;
import org.openide.nodes.Node;
import org.openide.nodes.PropertySupport;
import org.openide.nodes.Sheet;

/** Makes the parts of property sheets. */
final class Sheets {
    private Sheets() {}

    static List<Sheet.Set> of(Setup setup, List<Option.Group<Job>> groups) {
        return groups.stream()
                .map(group -> set(
                        group.title(),
                        group.options().stream()
                                .map(option -> new OptionProperty(setup, option))
                                .toArray(Node.Property<?>[]::new)))
                .toList();
    }

    static Sheet.Set set(String title, Node.Property<?>... properties) {
        var set = new Sheet.Set();
        set.setName(title);
        set.setDisplayName(title);
        set.setShortDescription("Select a line to see what it means.");
        set.put(properties);
        return set;
    }

    /** A line that cannot be edited. */
    static Node.Property<String> fact(String name, String help, Supplier<String> value) {
        var property = new PropertySupport.ReadOnly<String>(name, String.class, name, help) {
            @Override
            public String getValue() {
                return Html.plain(value.get());
            }
        };
        property.setValue("suppressCustomEditor", true);
        return property;
    }
}

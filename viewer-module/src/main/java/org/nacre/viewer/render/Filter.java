package org.nacre.viewer.render;

import java.util.Optional;
import java.util.Set;

/**
 * Which part of a mesh to show.
 *
 * @param hiddenPatches the names of the patches that are not drawn
 */
public record Filter(Optional<Cut> cut, Set<String> hiddenPatches) {
    /** Shows the whole boundary. */
    public static final Filter NONE = new Filter(Optional.empty(), Set.of());

    /** Copies the set. */
    public Filter {
        hiddenPatches = Set.copyOf(hiddenPatches);
    }
}

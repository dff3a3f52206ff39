package org.nacre.viewer.render;

import java.util.Set;

/** Parts of a boundary: whole patches by name, and faces of the model by number. */
public record Parts(Set<String> patches, Set<Integer> faces) {
    /** No part. */
    public static final Parts NONE = new Parts(Set.of(), Set.of());

    /** Copies the sets. */
    public Parts {
        patches = Set.copyOf(patches);
        faces = Set.copyOf(faces);
    }
}

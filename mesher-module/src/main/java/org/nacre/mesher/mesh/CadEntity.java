package org.nacre.mesher.mesh;

import java.util.Optional;

/**
 * The part of a CAD model that a vertex lies on.
 *
 * @param dimension 0 for a corner, 1 for an edge, 2 for a face
 * @param id the index of the corner or edge in the model's lists, or the number of the face
 */
public record CadEntity(int dimension, int id) {
    /** Refuses another dimension or a negative id. */
    public CadEntity {
        if (dimension < 0 || dimension > 2 || id < 0) {
            throw new IllegalArgumentException("no CAD entity has dimension " + dimension + " and id " + id);
        }
    }

    /** Packs this into a positive number, so that 0 can stand for none. */
    int code() {
        return 4 * id + dimension + 1;
    }

    static Optional<CadEntity> decode(int code) {
        return code == 0 ? Optional.empty() : Optional.of(new CadEntity(code % 4 - 1, code / 4));
    }
}

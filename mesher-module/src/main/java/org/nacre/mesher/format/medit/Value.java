package org.nacre.mesher.format.medit;

import java.util.List;
import org.nacre.mesher.mesh.Field;

/** The types of the values in a solution, and where their numbers belong in a {@link Field}. */
enum Value {
    SCALAR(1, 1, List.of(0), List.of(0)),
    VECTOR(2, 3, List.of(0, 1), List.of(0, 1, 2)),
    /** The file has the lower triangle by rows. */
    SYMMETRIC(3, 6, List.of(0, 3, 1), List.of(0, 3, 1, 5, 4, 2)),
    MATRIX(4, 9, List.of(0, 1, 3, 4), List.of(0, 1, 2, 3, 4, 5, 6, 7, 8));

    final int code;
    final int width;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<List<Integer>> components;

    Value(int code, int width, List<Integer> inPlane, List<Integer> inSpace) {
        this.code = code;
        this.width = width;
        components = List.of(inPlane, inSpace);
    }

    /** The field's component for each number in a file of two or three dimensions. */
    int[] components(int dimension) {
        return components.get(dimension - 2).stream()
                .mapToInt(component -> component)
                .toArray();
    }
}

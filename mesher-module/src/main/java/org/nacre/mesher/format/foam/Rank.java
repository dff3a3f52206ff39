package org.nacre.mesher.format.foam;

import java.util.Optional;
import java.util.stream.Stream;
import org.nacre.mesher.mesh.Field;

/** The kinds of value that an OpenFOAM field has, and where their numbers belong in a {@link Field}. */
enum Rank {
    SCALAR("scalar", 1),
    SPHERICAL("sphericalTensor", 1),
    VECTOR("vector", 3),
    SYMMETRIC("symmTensor", 6),
    TENSOR("tensor", 9);

    /** The file has the upper triangle by rows. */
    private static final int[] TRIANGLE = {0, 3, 5, 1, 4, 2};

    final String word;
    final int width;

    Rank(String word, int width) {
        this.word = word;
        this.width = width;
    }

    /** That of a class of cell fields, such as {@code volVectorField}. */
    static Optional<Rank> ofClass(String name) {
        return Stream.of(values())
                .filter(rank -> name.equalsIgnoreCase("vol" + rank.word + "Field"))
                .findFirst();
    }

    /** That of a word such as {@code List<vector>}. */
    static Optional<Rank> ofList(String word) {
        return Stream.of(values()).filter(rank -> word.equals(rank.list())).findFirst();
    }

    String list() {
        return "List<" + word + ">";
    }

    /** The field's component for a number of the file. */
    int component(int index) {
        return this == SYMMETRIC ? TRIANGLE[index] : index;
    }
}

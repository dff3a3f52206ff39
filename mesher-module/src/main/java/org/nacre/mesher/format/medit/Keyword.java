package org.nacre.mesher.format.medit;

import java.util.List;
import java.util.stream.Stream;

/** The start of a section: its name in a text file and its number in a binary one. */
record Keyword(String name, int code) {
    static final Keyword DIMENSION = new Keyword("Dimension", 3);
    static final Keyword VERTICES = new Keyword("Vertices", 4);
    static final Keyword END = new Keyword("End", 54);
    static final Keyword AT_VERTICES = new Keyword("SolAtVertices", 62);

    /** The elements of each shape. */
    static final List<Keyword> ELEMENTS = List.of(
            new Keyword("Triangles", 6),
            new Keyword("Quadrilaterals", 7),
            new Keyword("Tetrahedra", 8),
            new Keyword("Pyramids", 49),
            new Keyword("Prisms", 9),
            new Keyword("Hexahedra", 10));

    /** The values at the elements of each shape. */
    static final List<Keyword> AT_ELEMENTS = List.of(
            new Keyword("SolAtTriangles", 64),
            new Keyword("SolAtQuadrilaterals", 65),
            new Keyword("SolAtTetrahedra", 66),
            new Keyword("SolAtPyramids", 26),
            new Keyword("SolAtPrisms", 67),
            new Keyword("SolAtHexahedra", 68));

    static Stream<Keyword> all() {
        return Stream.of(List.of(DIMENSION, VERTICES, END, AT_VERTICES), ELEMENTS, AT_ELEMENTS)
                .flatMap(List::stream);
    }
}

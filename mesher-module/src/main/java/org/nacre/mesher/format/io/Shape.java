package org.nacre.mesher.format.io;

import java.util.List;
import java.util.Optional;
import org.nacre.mesher.mesh.CellType;

/** The faces and cells that formats give by a type and a list of corners. */
public enum Shape {
    /** A face of three corners. */
    TRIANGLE(0, 3, CellType.POLYHEDRON),
    /** A face of four. */
    QUADRILATERAL(1, 4, CellType.POLYHEDRON),
    /** The cell of that name. */
    TETRAHEDRON(2, 4, CellType.TETRAHEDRON),
    /** The cell of that name. */
    PYRAMID(3, 5, CellType.PYRAMID),
    /** The cell of that name. */
    PRISM(4, 6, CellType.PRISM),
    /** The cell of that name. */
    HEXAHEDRON(5, 8, CellType.HEXAHEDRON);

    /** The shapes of faces. */
    public static final List<Shape> FACES = List.of(TRIANGLE, QUADRILATERAL);

    /** The shapes of cells. */
    public static final List<Shape> CELLS = List.of(TETRAHEDRON, PYRAMID, PRISM, HEXAHEDRON);

    /** All, in the order of the tables that {@link #in} and {@link #find} take. */
    public static final List<Shape> ALL = List.of(values());

    /** The number of corners. */
    public final int corners;

    final int index;
    final CellType cell;

    Shape(int index, int corners, CellType cell) {
        this.index = index;
        this.corners = corners;
        this.cell = cell;
    }

    /** The shape of a standard cell. */
    public static Shape of(CellType type) {
        return switch (type) {
            case TETRAHEDRON -> TETRAHEDRON;
            case PYRAMID -> PYRAMID;
            case PRISM -> PRISM;
            case HEXAHEDRON -> HEXAHEDRON;
            case POLYHEDRON -> throw new IllegalArgumentException("a polyhedron has no fixed shape");
        };
    }

    /** The shape of a face of three or four corners. */
    public static Shape ofFace(int corners) {
        return FACES.get(corners - 3);
    }

    /** The shape that has a code in a format's table. */
    public static <T> Optional<Shape> find(List<T> table, T code) {
        int at = table.indexOf(code);
        return at < 0 ? Optional.empty() : Optional.of(ALL.get(at));
    }

    /** This shape's entry in a format's table. */
    public <T> T in(List<T> table) {
        return table.get(index);
    }

    /** Whether it is a face and not a cell. */
    public boolean isFace() {
        return cell == CellType.POLYHEDRON;
    }
}

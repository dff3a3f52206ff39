package org.nacre.mesher.mesh;

import java.util.Map;
import java.util.Objects;

/** Named numbers, the same count of them for each vertex, each cell or each boundary face of a mesh. */
public final class Field {
    /** What a field's items are. */
    public enum Place {
        /** The vertices. */
        VERTEX,
        /** The cells. */
        CELL,
        /** The boundary faces. */
        FACE
    }

    private final String name;
    private final Place place;
    private final int components;
    private final double[] values;
    private final Map<String, String> notes;

    /**
     * Copies values.
     *
     * @param components 1 for a scalar, 3 for a vector, 6 for a symmetric tensor (xx, yy, zz, xy, yz, xz), 9 for any
     *     tensor by rows, or any other positive number
     * @param values all components of the first item, then those of the second, and so on
     */
    public Field(String name, Place place, int components, double[] values) {
        this(name, place, components, values.clone(), Map.of());
    }

    private Field(String name, Place place, int components, double[] values, Map<String, String> notes) {
        if (components < 1 || values.length % components != 0) {
            throw new IllegalArgumentException("the " + values.length + " values of the field '" + name
                    + "' do not make items of " + components + " components");
        }
        this.name = name;
        this.place = place;
        this.components = components;
        this.values = values;
        this.notes = Map.copyOf(notes);
    }

    /** This field with a copy of other values, as for another mesh. */
    public Field withValues(double[] others) {
        return new Field(name, place, components, others.clone(), notes);
    }

    /** What a reader keeps for its format's writer, such as boundary conditions. Keys start with the format's name. */
    public Map<String, String> notes() {
        return notes;
    }

    /** This field with other notes. */
    public Field withNotes(Map<String, String> others) {
        return new Field(name, place, components, values, others);
    }

    /** The name. */
    public String name() {
        return name;
    }

    /** What the items are. */
    public Place place() {
        return place;
    }

    /** The number of values for each item. */
    public int components() {
        return components;
    }

    /** One value of a vertex, a cell or a boundary face. */
    public double value(int item, int component) {
        return values[components * item + Objects.checkIndex(component, components)];
    }

    void checkCount(int count) {
        if (values.length / components != count) {
            throw new IllegalArgumentException(
                    "the field '" + name + "' has " + values.length / components + " items, and needs " + count);
        }
    }
}

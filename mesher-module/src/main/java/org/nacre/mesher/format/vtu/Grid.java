package org.nacre.mesher.format.vtu;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nacre.mesher.mesh.Field;

/** The arrays of a file that bear on its mesh. Nothing has checked that they fit each other. */
final class Grid {
    /** An array of point or cell data that is a field. */
    record Data(String name, Field.Place place, long width, DoubleArrayList values) {}

    final List<Data> data = new ArrayList<>();
    final DoubleArrayList points = new DoubleArrayList();
    /** The arrays of the cells and of their data, by name. */
    final Map<String, IntArrayList> arrays = new HashMap<>();

    final Map<String, DoubleArrayList> fields = new LinkedHashMap<>();
    int pointCount;
    int cellCount;

    IntArrayList array(String name) throws IOException {
        IntArrayList array = arrays.get(name);
        if (array == null) {
            throw new IOException("it lacks the array '" + name + "'");
        }
        return array;
    }

    /** An array that must have a value for each cell. */
    IntArrayList perCell(String name) throws IOException {
        IntArrayList array = array(name);
        if (array.size() != cellCount) {
            throw new IOException(
                    "the array '" + name + "' has " + array.size() + " values for " + cellCount + " cells");
        }
        return array;
    }

    /** A value of an array, at a place that the file gave. */
    int get(String name, int at) throws IOException {
        IntArrayList array = array(name);
        if (at < 0 || at >= array.size()) {
            throw new IOException("it needs value " + at + " of the array '" + name + "', which has " + array.size());
        }
        return array.getInt(at);
    }

    /** A stretch of an array, at a place that the file gave. */
    int[] slice(String name, int from, long to) throws IOException {
        IntArrayList array = array(name);
        checkStretch(name, array, from, to);
        int[] values = new int[(int) to - from];
        array.getElements(from, values, 0, values.length);
        return values;
    }

    static void checkStretch(String name, IntArrayList array, int from, long to) throws IOException {
        if (from < 0 || to < from || to > array.size()) {
            throw new IOException(
                    "it runs from " + from + " to " + to + " in the array '" + name + "', which has " + array.size());
        }
    }

    int checkPoint(int point) throws IOException {
        if (point < 0 || point >= pointCount) {
            throw new IOException("it has the point " + point + ", but there are " + pointCount + " points");
        }
        return point;
    }
}

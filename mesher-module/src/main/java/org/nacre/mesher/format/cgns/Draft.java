package org.nacre.mesher.format.cgns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.NameRule;

/**
 * A node of a file that is being put together: an HDF5 group with a name, a label and a type, and maybe an array.
 *
 * <p>jhdf can write HDF5, but does not record the order of a group's links, and without that the CGNS library of
 * version 4, as VTK has it, finds no nodes.
 */
final class Draft {
    /** A name has at most 32 bytes, is no path, and neither starts with a dot nor has blanks at its ends. */
    static final NameRule NAMES = new NameRule(Pattern.compile("/|^[ .]| $"), 32);

    private static final int NAME_BYTES = 33;
    private static final int SUPERBLOCK = 48;

    private final String name;
    private final String label;
    private final Map<String, Data> arrays = new LinkedHashMap<>();
    private final List<Draft> children = new ArrayList<>();
    /** Where the headers of the arrays and then of the children are. */
    private long[] addresses = {};

    private Draft(String name, String label) {
        this.name = name;
        this.label = label;
    }

    static Draft root(double version) {
        Draft root = new Draft("HDF5 MotherNode", "Root Node of HDF5 File");
        root.arrays.put(" format", Data.text("IEEE_LITTLE_32\0"));
        root.arrays.put(" hdf5version", Data.text("HDF5 Version 1.8.0" + "\0".repeat(15)));
        root.add("CGNSLibraryVersion", "CGNSLibraryVersion_t", Data.floats(version));
        return root;
    }

    Draft add(String childName, String childLabel) {
        Draft child = new Draft(childName, childLabel);
        children.add(child);
        return child;
    }

    Draft add(String childName, String childLabel, Data data) {
        Draft child = add(childName, childLabel);
        child.arrays.put(" data", data);
        return child;
    }

    Draft add(String childName, String childLabel, String text) {
        return add(childName, childLabel, Data.text(text));
    }

    Draft array(String childName, Data data) {
        return add(childName, "DataArray_t", data);
    }

    void location(String where) {
        add("GridLocation", "GridLocation_t", where);
    }

    void range(int[] from, int[] to) {
        add("PointRange", "IndexRange_t", Data.rows(from, to));
    }

    void list(String childName, int[] items) {
        add(childName, "IndexArray_t", Data.integers(items).inRowsOf(1));
    }

    /** Writes the file whose root this is. */
    void writeFile(BinaryOutput out) throws IOException {
        long end = place(SUPERBLOCK);
        out.bytes(new Header.Bytes()
                .put(1, 0x89)
                .put("HDF\r\n\u001A\n")
                .put(1, 2, 8, 8, 0)
                .put(8, 0, Header.NOWHERE, end, SUPERBLOCK)
                .sealed());
        write(out);
    }

    /** Lays out this node and all below it from an address on, and returns their end. */
    private long place(long start) {
        addresses = new long[arrays.size() + children.size()];
        long at = start + header().length;
        int link = 0;
        for (Data data : arrays.values()) {
            addresses[link++] = at;
            at += Header.dataset(data, 0).bytes().length + (long) data.count() * data.width();
        }
        for (Draft child : children) {
            addresses[link++] = at;
            at = child.place(at);
        }
        return at;
    }

    private byte[] header() {
        Header header = Header.group(addresses.length);
        header.attribute("name", name, NAME_BYTES);
        header.attribute("label", label, NAME_BYTES);
        Data data = arrays.get(" data");
        header.attribute("type", data == null ? "MT" : data.type(), 3);
        header.attribute("flags", 1);
        List<String> names = Stream.concat(
                        arrays.keySet().stream(), children.stream().map(child -> child.name))
                .toList();
        for (int link = 0; link < addresses.length; link++) {
            header.link(link, names.get(link), addresses[link]);
        }
        return header.bytes();
    }

    private void write(BinaryOutput out) throws IOException {
        out.bytes(header());
        int link = 0;
        for (Data data : arrays.values()) {
            out.bytes(Header.dataset(
                            data, addresses[link++] + Header.dataset(data, 0).bytes().length)
                    .bytes());
            for (int i = 0, count = data.count(); i < count; i++) {
                data.item().write(out, i);
            }
        }
        for (Draft child : children) {
            child.write(out);
        }
    }
}

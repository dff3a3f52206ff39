package org.nacre.mesher.format.vtu;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.nacre.mesher.format.io.BinaryOutput;

/** The arrays of a VTK XML file. Their sizes are given first, so that their values can be streamed afterwards. */
final class AppendedData {
    /** Writes the values of an array. */
    interface Values {
        void write(BinaryOutput out) throws IOException;
    }

    private record Block(String section, String attributes, long bytes, Values values) {}

    /**
     * In the order of storage, which is the reverse of that of declaration. While meshio reads, it rewrites each
     * offset and looks for the next from the top; in the plain order it can then hit on one that it has rewritten.
     */
    private final List<Block> blocks = new ArrayList<>();

    /** Adds an array. Sections must be added in the order in which they will be declared. */
    void add(String section, String name, String type, int components, long bytes, Values values) {
        String attributes = "type=\"" + type + "\" Name=\"" + Tag.escape(name) + "\""
                + (components > 1 ? " NumberOfComponents=\"" + components + "\"" : "");
        blocks.add(0, new Block(section, attributes, bytes, values));
    }

    void addInts(String section, String name, int count, Values values) {
        add(section, name, "Int32", 1, (long) Integer.BYTES * count, values);
    }

    /** The XML element that points to a section's arrays. */
    String declare(String section) {
        StringBuilder arrays = new StringBuilder();
        long offset = 0;
        for (Block block : blocks) {
            if (block.section.equals(section)) {
                arrays.insert(
                        0, "  <DataArray " + block.attributes + " format=\"appended\" offset=\"" + offset + "\"/>\n");
            }
            offset += Long.BYTES + block.bytes;
        }
        return "<" + section + ">\n" + arrays + "</" + section + ">\n";
    }

    void write(BinaryOutput out) throws IOException {
        out.text("<AppendedData encoding=\"raw\">\n_");
        for (Block block : blocks) {
            out.int64(block.bytes);
            block.values.write(out);
        }
        out.text("\n</AppendedData>\n");
    }
}

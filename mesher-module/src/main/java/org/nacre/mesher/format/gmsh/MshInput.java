package org.nacre.mesher.format.gmsh;

import java.io.IOException;
import java.nio.ByteOrder;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.format.io.Words;

/** The numbers of an MSH file, as text or in binary, whichever its first section says. */
final class MshInput {
    final ByteInput bytes;
    final Words words;
    /** Whether the version is 2, which has no entities. */
    final boolean legacy;

    final boolean binary;
    private final int sizeBytes;

    /** Reads the first section. */
    MshInput(ByteInput bytes) throws IOException {
        this.bytes = bytes;
        words = new Words(bytes, "\"", false);
        String first = words.word();
        while (first.equals("$Comments")) {
            bytes.skipPast("$EndComments");
            first = words.word();
        }
        if (!first.equals("$MeshFormat")) {
            throw words.unexpected(first, "'$MeshFormat', which starts a file of Gmsh");
        }
        String version = words.word();
        legacy = version.matches("2(\\.[012]0*)?");
        if (!legacy && !version.matches("4\\.10*")) {
            throw bytes.error("the version is " + TextInput.quote(version) + "; save the mesh as MSH 4.1 or 2.2");
        }
        binary = words.below(2, words.integer(), "the file type") == 1;
        sizeBytes = words.count(words.integer());
        if (binary) {
            if (sizeBytes != Long.BYTES && (legacy || sizeBytes != Integer.BYTES)) {
                throw words.unexpected(String.valueOf(sizeBytes), "a data size of 8");
            }
            startData();
            int one = integer();
            if (one != 1 && Integer.reverseBytes(one) != 1) {
                throw bytes.error("the mark of the byte order is garbled");
            }
            bytes.order(one == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        }
        words.expect("$EndMeshFormat");
    }

    /** Passes the end of the line that binary data follows. */
    void startData() throws IOException {
        if (binary) {
            words.until("\n");
            bytes.next();
        }
    }

    int integer() throws IOException {
        long value = binary ? bytes.integer(Integer.BYTES) : words.integer();
        if (value != (int) value) {
            throw words.unexpected(String.valueOf(value), "a number of 32 bits");
        }
        return (int) value;
    }

    /** The tag of a node or an element, or another number that is as wide. */
    long tag() throws IOException {
        return binary ? bytes.integer(legacy ? Integer.BYTES : sizeBytes) : words.integer();
    }

    int count() throws IOException {
        return words.count(tag());
    }

    double real() throws IOException {
        return binary ? bytes.real(Double.BYTES) : words.real();
    }

    void skipReals(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            if (binary) {
                bytes.integer(Double.BYTES);
            } else {
                words.word();
            }
        }
    }

    /** Takes a count and that many integers, and returns the first of them, or 0. */
    int firstOfList() throws IOException {
        int count = count();
        int first = count > 0 ? integer() : 0;
        for (int i = 1; i < count; i++) {
            integer();
        }
        return first;
    }

    /** Takes the counts that open the nodes or the elements, and returns that of blocks or, in version 2, of items. */
    int openSection() throws IOException {
        if (legacy) {
            int items = words.count(words.integer());
            startData();
            return items;
        }
        startData();
        int blocks = count();
        count();
        tag();
        tag();
        return blocks;
    }
}

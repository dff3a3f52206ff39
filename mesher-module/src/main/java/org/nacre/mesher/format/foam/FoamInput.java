package org.nacre.mesher.format.foam;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.Words;

/** The lists and dictionaries of one OpenFOAM file, as text or in binary, whichever its header says. */
final class FoamInput {
    /** Reads one item of a list. */
    interface Item {
        void read() throws IOException;
    }

    /** Reads the value of a dictionary's entry, up to its end. */
    interface Entry {
        void read(String keyword) throws IOException;
    }

    /** The limit for labels that only their width bounds. */
    static final int ANY = Integer.MAX_VALUE;

    private static final int UNCOUNTED = -1;

    final ByteInput bytes;
    final Words words;
    /** The class that the header names. */
    final String type;

    /** Whether lists of numbers are binary. */
    final boolean binary;

    private final int labelBytes;
    private final int scalarBytes;

    /** Reads the header. */
    FoamInput(ByteInput bytes) throws IOException {
        this.bytes = bytes;
        words = new Words(bytes, "(){};\"", true);
        words.expect("FoamFile");
        Map<String, String> header = dictionary();
        type = header.getOrDefault("class", "");
        String format = header.getOrDefault("format", "ascii");
        binary = format.equals("binary");
        if (!binary && !format.equals("ascii")) {
            throw words.unexpected(format, "the format ascii or binary");
        }
        String arch = header.getOrDefault("arch", "");
        if (binary && arch.matches(".*(label|scalar)=(?!32\\b|64\\b).*")) {
            throw words.unexpected(arch, "labels and scalars of 32 or 64 bits");
        }
        labelBytes = arch.contains("label=64") ? Long.BYTES : Integer.BYTES;
        scalarBytes = arch.contains("scalar=32") ? Float.BYTES : Double.BYTES;
        bytes.order(arch.contains("MSB") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    /** Each keyword of a dictionary, with the first word of its value. */
    Map<String, String> dictionary() throws IOException {
        Map<String, String> values = new HashMap<>();
        dictionary(keyword -> values.put(keyword, value()));
        return values;
    }

    void dictionary(Entry entry) throws IOException {
        words.expect('{');
        while (!words.accept('}')) {
            if (words.peek() == '#') {
                throw words.unexpected(words.word(), "a keyword, because directives are not supported");
            }
            if (!words.accept(';')) {
                entry.read(token());
            }
        }
    }

    /** Takes a value, which ends with a semicolon or is a dictionary, and returns its first word. */
    String value() throws IOException {
        boolean isDictionary = words.peek() == '{';
        String first = "";
        int depth = 0;
        do {
            int c = words.peek();
            if (depth == 0 && c == ';') {
                break;
            }
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            String token = token();
            if (depth < 0) {
                throw words.unexpected(token, "';'");
            }
            first = first.isEmpty() ? token : first;
        } while (depth > 0 || !isDictionary);
        return first;
    }

    private String token() throws IOException {
        if (words.accept('"')) {
            String text = words.until("\"");
            words.expect('"');
            return text;
        }
        if (words.peek() < 0) {
            throw words.unexpected("", "the rest of a dictionary");
        }
        return words.word();
    }

    /** The name before a dictionary, which may have brackets in it. */
    String name() throws IOException {
        String name = words.peek() == '"' ? token() : words.until(" \t\r\n{};/");
        if (name.isEmpty()) {
            throw words.unexpected(words.word(), "a name");
        }
        return name;
    }

    /** Reads a list whose items start with text. */
    void list(Item item) throws IOException {
        items(count(), item);
    }

    /** Reads a list of vectors, and hands over each in an array that the next one overwrites. */
    void vectors(double[] vector, Item item) throws IOException {
        items(numberCount(), () -> {
            if (!binary) {
                words.expect('(');
            }
            for (int axis = 0; axis < 3; axis++) {
                vector[axis] = real();
            }
            if (!binary) {
                words.expect(')');
            }
            item.read();
        });
    }

    /** Takes a number of a list. */
    double real() throws IOException {
        return binary ? bytes.real(scalarBytes) : words.real();
    }

    /** Replaces the contents of a list with labels below a limit.
     *
     * @param mostRepeats bounds the short form {@code count{label}}, whose size the file's does not
     */
    IntArrayList labels(IntArrayList into, int limit, String what, int mostRepeats) throws IOException {
        into.clear();
        int count = numberCount();
        if (count != UNCOUNTED && words.accept('{')) {
            words.below(mostRepeats + 1L, count, "a count");
            int label = words.below(limit, words.integer(), what);
            words.expect('}');
            for (int i = 0; i < count; i++) {
                into.add(label);
            }
        } else if (binary && count > 0) {
            words.expect('(');
            for (int i = 0; i < count; i++) {
                into.add(words.below(limit, bytes.integer(labelBytes), what));
            }
            words.expect(')');
        } else {
            items(count, () -> into.add(words.below(limit, words.integer(), what)));
        }
        return into;
    }

    private int count() throws IOException {
        return words.peek() == '(' ? UNCOUNTED : words.count(words.integer());
    }

    /** A list of binary numbers cannot do without its count. */
    private int numberCount() throws IOException {
        return binary ? words.count(words.integer()) : count();
    }

    private void items(int count, Item item) throws IOException {
        if (count == 0 && words.peek() != '(') {
            return;
        }
        words.expect('(');
        for (int i = 0; count == UNCOUNTED ? words.peek() != ')' : i < count; i++) {
            item.read();
        }
        words.expect(')');
    }
}

package org.nacre.mesher.format.medit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.FreeText;
import org.nacre.mesher.format.io.NumberInput;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.format.io.TextInput;

/** The sections of a Medit file, of which the content says whether it is text or binary. */
final class MeditInput {
    /** Reads the sections that it knows. */
    interface Sections {
        /** Reads a section's body, or returns false to have it passed over. */
        boolean read(Keyword keyword, MeditInput in) throws IOException;
    }

    /** Sections that hold neither vertices, faces nor cells. Any other that is unknown might. */
    private static final Pattern IGNORED = Pattern.compile(
            "(?i)(Required|Corners|Ridges|Edges|Normal|Tangent|SubDomain|\\w+OnGeometric|Identifier|Geometry"
                    + "|BoundingBox|Angle|Cracked"
                    + "|Equivalence|Parallel|Periodic|Time|Iterations|\\w*SolAt|Physics)\\w*");

    /** Counts, vertices, references and reals. */
    final NumberInput numbers;

    /** The numbers that have 32 bits in every version. */
    final NumberInput small;

    /** The file's length. */
    final long size;

    int dimension = 3;

    private final ByteInput bytes;
    private final FreeText text;
    private final int positionBytes;

    private MeditInput(ByteInput bytes, boolean binary, long size) throws IOException {
        this.size = size;
        this.bytes = bytes;
        text = new FreeText(bytes);
        small = binary ? NumberInput.binary(bytes, Integer.BYTES, Double.BYTES) : text;
        if (binary) {
            int one = small.tag();
            if (one != 1 && Integer.reverseBytes(one) != 1) {
                throw bytes.error("it does not start as a Medit file does");
            }
            bytes.order(one == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        } else {
            String first = text.word();
            if (!first.equalsIgnoreCase("MeshVersionFormatted")) {
                throw text.unexpected(first, "'MeshVersionFormatted'");
            }
        }
        int version = small.tag();
        if (version < 0 || version > 4) {
            throw bytes.error("the version is " + version + ", and the last known is 4");
        }
        positionBytes = version >= 3 ? Long.BYTES : Integer.BYTES;
        numbers = binary ? NumberInput.binary(bytes, version == 4 ? 8 : 4, version == 1 ? 4 : 8) : text;
    }

    /** Solutions are often saved without {@code End}, but in a mesh only that shows that no cells are missing. */
    static void read(Path file, boolean needsEnd, Sections sections) throws IOException {
        boolean binary = !TextInput.looksLikeText(file);
        try (InputStream stream = Source.open(file)) {
            MeditInput in = new MeditInput(new ByteInput(stream, binary), binary, Source.size(file));
            boolean more = true;
            while (more) {
                more = binary ? in.binarySection(sections) : in.textSection(sections);
                more &= needsEnd || (binary ? in.bytes.peek(0) : in.text.peek()) >= 0;
            }
        }
    }

    private boolean read(Optional<Keyword> keyword, Sections sections) throws IOException {
        if (keyword.equals(Optional.of(Keyword.DIMENSION))) {
            dimension = small.dimension();
            return true;
        }
        return keyword.isPresent() && sections.read(keyword.get(), this);
    }

    private boolean textSection(Sections sections) throws IOException {
        String word = text.word();
        String name = word.equalsIgnoreCase("Hexaedra") ? "Hexahedra" : word;
        Optional<Keyword> keyword = Keyword.all()
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst();
        if (keyword.isEmpty() && !IGNORED.matcher(word).matches()) {
            throw text.unexpected(word, word.isEmpty() ? "'End'" : "a known section of first-order elements");
        }
        if (keyword.equals(Optional.of(Keyword.END))) {
            return false;
        }
        if (!read(keyword, sections)) {
            while (text.peek() >= 0 && !text.atKeyword()) {
                if (text.word().startsWith("\"")) {
                    text.restOfLine();
                }
            }
        }
        return true;
    }

    private boolean binarySection(Sections sections) throws IOException {
        int code = small.tag();
        if (code == Keyword.END.code()) {
            return false;
        }
        if (Set.of(24, 27, 30, 33).contains(code) || (code >= 86 && code <= 103 && code != 92 && code != 93)) {
            throw bytes.error("it has elements of a higher order; only those of the first can be read");
        }
        long next = bytes.integer(positionBytes);
        boolean taken = read(Keyword.all().filter(known -> known.code() == code).findFirst(), sections);
        if (next == 0 && taken && bytes.peek(0) < 0) {
            return false;
        }
        if (!taken) {
            if (next < bytes.offset()) {
                throw bytes.error("the section " + code + " claims to end at offset " + next);
            }
            bytes.pass(next - bytes.offset());
        }
        return true;
    }
}

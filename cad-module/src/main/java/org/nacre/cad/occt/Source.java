package org.nacre.cad.occt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The content of a CAD file, in the one form that OpenCASCADE reads well, however the file was saved. */
final class Source {
    /** The formats, named as the native library knows them. */
    enum Format {
        BREP,
        IGES,
        STEP
    }

    /** How far into a file its format must show. */
    private static final int HEAD = 4096;

    private static final String BINARY_BREP = "Open CASCADE Topology V";
    private static final Pattern BREP_START = Pattern.compile("CASCADE Topology V\\d[^\n]*");
    private static final Pattern STEP_START = Pattern.compile("(?<!END-)ISO-10303-21\\s*;");
    private static final String STEP_END = "END-ISO-10303-21";

    final Format format;
    final byte[] content;

    private Source(Format format, byte[] content) {
        this.format = format;
        this.content = content;
    }

    static Source of(byte[] file) throws Refusal {
        String rawHead = new String(file, 0, Math.min(file.length, HEAD), ISO_8859_1);
        if (rawHead.stripLeading().startsWith(BINARY_BREP)) {
            return new Source(Format.BREP, Arrays.copyOfRange(file, rawHead.indexOf(BINARY_BREP), file.length));
        }
        String text = Text.plain(file);
        if (text.isBlank()) {
            throw new Refusal("it is empty");
        }
        String head = text.substring(0, Math.min(text.length(), HEAD));
        if (IgesRecords.startIn(head)) {
            return new Source(Format.IGES, IgesRecords.complete(text).getBytes(ISO_8859_1));
        }
        Matcher step = STEP_START.matcher(head);
        if (step.find()) {
            return step(text.substring(step.start()));
        }
        Matcher brep = BREP_START.matcher(head);
        if (brep.find()) {
            return new Source(
                    Format.BREP, (brep.group().strip() + text.substring(brep.end()) + "\n").getBytes(ISO_8859_1));
        }
        throw new Refusal("it does not begin like a STEP, IGES or BREP file");
    }

    private static Source step(String text) throws Refusal {
        int end = text.lastIndexOf(STEP_END);
        if (end < 0) {
            throw new Refusal("it is cut short: it does not end with " + STEP_END);
        }
        return new Source(Format.STEP, Text.toUtf8(text.substring(0, end) + STEP_END + ";"));
    }
}

package org.nacre.mesher.format.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** Reads a text file line by line and word by word, in any of the encodings that {@link Lines} knows. */
public final class TextInput implements Closeable {

    private static final int SAMPLE_LENGTH = 256;
    private static final int QUOTED_LENGTH = 40;

    private final Lines lines;

    private String line = "";
    private int at;

    /** Opens a file, before its first line. */
    public TextInput(Path file) throws IOException {
        lines = Lines.open(file);
    }

    /** Whether the start of a file is free of control characters, as that of a binary file hardly ever is. */
    public static boolean looksLikeText(Path file) throws IOException {
        try (Lines start = Lines.open(file)) {
            return start.peek(SAMPLE_LENGTH).chars().allMatch(c -> (c >= ' ' && c != '\uFFFD') || isBlank((char) c));
        }
    }

    /** The whole text of a small file, with a line feed after each line. */
    public static String whole(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Lines all = Lines.open(file)) {
            for (String next = all.next(); next != null; next = all.next()) {
                text.append(next.startsWith("\uFEFF") ? next.substring(1) : next)
                        .append('\n');
            }
        }
        return text.toString();
    }

    /** Moves to the next line that is not blank, and says whether there is one. */
    public boolean nextLine() throws IOException {
        for (String next = lines.next(); next != null; next = lines.next()) {
            line = next;
            at = 0;
            if (hasWord()) {
                return true;
            }
        }
        at = line.length();
        return false;
    }

    /** Whether the line has another word. */
    public boolean hasWord() {
        while (at < line.length() && isBlank(line.charAt(at))) {
            at++;
        }
        return at < line.length();
    }

    /** The next word of the line; empty if there is none. */
    public String word() {
        if (!hasWord()) {
            return "";
        }
        int start = at;
        while (at < line.length() && !isBlank(line.charAt(at))) {
            at++;
        }
        return line.substring(start, at);
    }

    /** Takes the rest of the line, without blanks at its ends. */
    public String rest() {
        int start = hasWord() ? at : line.length();
        int end = line.length();
        while (end > start && isBlank(line.charAt(end - 1))) {
            end--;
        }
        at = line.length();
        return line.substring(start, end);
    }

    /** Byte order marks and the end mark of DOS count as blanks: files that were joined have them in the middle. */
    private static boolean isBlank(char c) {
        return (c <= ' ' || c >= 0x80)
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == 0x1A);
    }

    /** The value of a word that must be a finite number. It may have a decimal comma. */
    public double number(String word) throws IOException {
        double value = Decimals.parse(word.replace(',', '.'));
        if (!Double.isFinite(value)) {
            throw unexpected(word, "a finite number");
        }
        return value;
    }

    /** The number of the current line, from 1. */
    public long lineNumber() {
        return lines.number();
    }

    /** A failure on the current line. */
    public IOException error(String cause) {
        return new IOException("line " + lineNumber() + ": " + cause);
    }

    /** The failure of finding a word, or none, in place of something else. */
    public IOException unexpected(String word, String expected) {
        return error("expected " + expected + ", but found " + (word.isEmpty() ? "the end of the line" : quote(word)));
    }

    /** Text from a file, made fit for a message. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "'" + shown.replaceAll("\\p{C}", "?") + "'";
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}

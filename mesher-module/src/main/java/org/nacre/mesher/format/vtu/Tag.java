package org.nacre.mesher.format.vtu;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.Words;

/**
 * A tag of XML. A parser of the JDK would not do, because raw appended data is not XML. Document types are refused, so
 * there are no entities but the five that are built in.
 *
 * @param closes whether it is an end tag
 * @param empty whether it is a whole element
 */
record Tag(String name, Map<String, String> attributes, boolean closes, boolean empty) {
    /** The characters that end a word. */
    static final String PUNCTUATION = "<>/=\"'";

    private static final Pattern REFERENCE =
            Pattern.compile("&(?:#(\\d{1,7})|#x(\\p{XDigit}{1,6})|(lt|gt|amp|quot|apos));");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    /** Reads the next tag, past any text, comments and declarations. */
    static Tag next(ByteInput in, Words words) throws IOException {
        while (true) {
            in.skipPast("<");
            if (in.skip("?")) {
                in.skipPast("?>");
            } else if (in.skip("!--")) {
                in.skipPast("-->");
            } else if (in.skip("!")) {
                throw in.error("document types, entities and CDATA are not allowed");
            } else {
                return read(words);
            }
        }
    }

    private static Tag read(Words words) throws IOException {
        boolean closes = words.accept('/');
        String name = words.word();
        Map<String, String> attributes = new HashMap<>();
        while (words.peek() != '>' && words.peek() != '/') {
            String key = words.word();
            words.expect('=');
            char quote = words.peek() == '\'' ? '\'' : '"';
            words.expect(quote);
            attributes.put(key, unescape(words.until(String.valueOf(quote))));
            words.expect(quote);
        }
        boolean empty = words.accept('/');
        words.expect('>');
        return new Tag(name, attributes, closes, empty);
    }

    /** Text as it must stand in an attribute. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String unescape(String text) {
        return REFERENCE.matcher(text).replaceAll(match -> {
            if (match.group(3) != null) {
                return ENTITIES.get(match.group(3));
            }
            int code = match.group(1) != null ? Integer.parseInt(match.group(1)) : Integer.parseInt(match.group(2), 16);
            return Matcher.quoteReplacement(Character.isValidCodePoint(code) ? Character.toString(code) : "?");
        });
    }

    /** The value of an attribute; empty if there is none. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** The value of an attribute that must be a whole number and not negative. */
    long number(String attribute, ByteInput in) throws IOException {
        String value = get(attribute).strip();
        if (!value.matches("\\d{1,18}")) {
            throw in.error("<" + name + "> needs a whole number for " + attribute);
        }
        return Long.parseLong(value);
    }
}

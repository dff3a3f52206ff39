package org.nacre.cad.occt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Decodes text whose encoding is not declared. */
final class Text {
    private Text() {}

    /** Reads UTF-8 where the bytes are valid as such, and else the Western code page of Windows. */
    static String decode(byte[] bytes) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** Turns a {@link #plain} text into UTF-8 line by line, since an editor may have saved some in another encoding. */
    static byte[] toUtf8(String plain) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(plain.length());
        plain.lines().forEach(line -> {
            boolean ascii = line.chars().allMatch(c -> c < 0x80);
            bytes.writeBytes((ascii ? line : decode(line.getBytes(ISO_8859_1))).getBytes(UTF_8));
            bytes.write('\n');
        });
        return bytes.toByteArray();
    }

    /**
     * The text of a file with one char for each byte, no byte-order mark, and a line feed at each line's end. UTF-16
     * becomes UTF-8 first.
     */
    static String plain(byte[] content) {
        byte[] bytes = content;
        if (content.length >= 2 && (content[0] == (byte) 0xFF || (content[0] != 0 && content[1] == 0))) {
            bytes = new String(content, UTF_16LE).getBytes(UTF_8);
        } else if (content.length >= 2 && (content[0] == (byte) 0xFE || (content[0] == 0 && content[1] != 0))) {
            bytes = new String(content, UTF_16BE).getBytes(UTF_8);
        }
        String text = new String(bytes, ISO_8859_1);
        String mark = new String("\uFEFF".getBytes(UTF_8), ISO_8859_1);
        return text.substring(text.startsWith(mark) ? mark.length() : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}

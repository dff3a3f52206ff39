package org.nacre.mesher.format.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.nacre.mesher.mesh.Patch;

/**
 * What a format allows in the name of a patch or a zone.
 *
 * @param forbidden each match becomes an underscore; one of no length inserts it
 * @param maxBytes the greatest length in UTF-8
 */
public record NameRule(Pattern forbidden, int maxBytes) {
    /** Allows all but control characters. */
    public static final NameRule ANY_TEXT = new NameRule(Pattern.compile("\\p{Cc}"), Integer.MAX_VALUE);

    /** Control characters, halves of surrogate pairs and the like, which no format takes. */
    private static final Pattern NOT_TEXT = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    /** The patches' names as the format allows them, all different. A name that is allowed is never changed. */
    public List<String> names(List<Patch> patches, Consumer<String> warnings) {
        return names("patch", patches.stream().map(Patch::name).toList(), List.of(), warnings);
    }

    /** The same for the names of cell zones. */
    public List<String> zoneNames(List<String> zones, Consumer<String> warnings) {
        return names("zone", zones, List.of(), warnings);
    }

    /** The same for any things, whose names must also differ from some that are reserved. */
    public List<String> names(
            String noun, List<String> wanted, Collection<String> reserved, Consumer<String> warnings) {
        Set<String> taken = new HashSet<>(wanted);
        taken.addAll(reserved);
        Set<String> used = new HashSet<>(reserved);
        List<String> names = new ArrayList<>();
        for (String original : wanted) {
            String name = original.isEmpty() ? noun : mend(original);
            if (!name.equals(original) || !used.add(name)) {
                name = unused(name, taken);
                taken.add(name);
                warnings.accept(
                        "the " + noun + " '" + NOT_TEXT.matcher(original).replaceAll("?") + "' is written as '" + name
                                + "', because the format does not allow its name");
            }
            names.add(name);
        }
        return names;
    }

    /** An allowed name as it is or, if that is taken, with a number at its end. */
    public String unused(String name, Collection<String> taken) {
        String candidate = name;
        for (int number = 2; taken.contains(candidate); number++) {
            String suffix = "_" + number;
            candidate = shorten(name, maxBytes - suffix.length()) + suffix;
        }
        return candidate;
    }

    private String mend(String name) {
        String text = NOT_TEXT.matcher(name).replaceAll("_");
        return shorten(forbidden.matcher(text).replaceAll("_"), maxBytes);
    }

    /** Cuts between characters, which is where an encoder stops when it runs out of room. */
    private static String shorten(String name, int bytes) {
        CharBuffer characters = CharBuffer.wrap(name);
        ByteBuffer room = ByteBuffer.allocate(Math.min(bytes, 3 * name.length()));
        StandardCharsets.UTF_8.newEncoder().encode(characters, room, true);
        return name.substring(0, characters.position());
    }
}

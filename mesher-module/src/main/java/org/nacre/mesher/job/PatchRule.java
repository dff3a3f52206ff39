package org.nacre.mesher.job;

import java.util.Arrays;
import java.util.List;
import org.nacre.mesher.mesh.Patch;

/**
 * Gives some faces a patch. Of several rules that select a face, the last wins.
 *
 * @param faces each a face's number, a range such as {@code 3-7}, a name in the file, or a plane such as {@code y=0}.
 *     The plane of a patch that is no wall also takes the free edges in it, and holds the layers there
 */
public record PatchRule(Patch patch, List<String> faces) {
    /** Refuses an empty name or selection, with an {@link IllegalArgumentException}. */
    public PatchRule {
        faces = List.copyOf(faces);
        Require.that(!patch.name().isBlank(), "a patch needs a name");
        Require.that(
                !faces.isEmpty() && faces.stream().noneMatch(String::isBlank),
                "the patch '" + patch.name() + "' needs faces: numbers, ranges, names or planes such as y=0");
    }

    /**
     * Reads {@code NAME[:KIND]=FACES}, where KIND is wall, open or symmetry, and FACES is a list with commas.
     *
     * @throws IllegalArgumentException if the text has another form
     */
    public static PatchRule parse(String text) {
        int equals = text.indexOf('=');
        Require.that(equals >= 0, "'" + text + "' is not of the form NAME[:KIND]=FACES, such as inlet:open=x=0");
        int colon = text.lastIndexOf(':', equals);
        String word = colon < 0 ? "wall" : text.substring(colon + 1, equals).strip();
        Patch.Kind kind = Arrays.stream(Patch.Kind.values())
                .filter(candidate ->
                        candidate != Patch.Kind.PERIODIC && candidate.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("'" + word + "' is no kind of patch; use wall, open or symmetry"));
        return new PatchRule(
                new Patch(text.substring(0, colon < 0 ? equals : colon).strip(), kind),
                Arrays.stream(text.substring(equals + 1).split(",", -1))
                        .map(String::strip)
                        .toList());
    }
}

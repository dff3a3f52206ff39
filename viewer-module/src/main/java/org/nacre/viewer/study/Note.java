package org.nacre.viewer.study;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.nacre.cad.geometry.Vec3;

/**
 * A line of a study's report.
 *
 * @param place that of a failure, with more digits than the text has
 */
public record Note(Kind kind, String text, Optional<Vec3> place) {
    static final Note CANCELLED = plain("Cancelled.");

    private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?(?:e[-+]?\\d+)?)";
    private static final Pattern PLACE = Pattern.compile("\\(" + NUMBER + ", " + NUMBER + ", " + NUMBER + "\\)");

    /** How much a note matters. */
    public enum Kind {
        PLAIN,
        WARNING,
        ERROR
    }

    /** A stretch of the text that names a place. */
    public record Link(int start, int end, Vec3 place) {}

    /** A note that is neither a warning nor an error. */
    public static Note plain(String text) {
        return new Note(Kind.PLAIN, text, Optional.empty());
    }

    static Note warning(String text) {
        return new Note(Kind.WARNING, "Warning: " + text, Optional.empty());
    }

    static Note error(String text) {
        return new Note(Kind.ERROR, "Error: " + text, Optional.empty());
    }

    /** The places that the text names. */
    public List<Link> links() {
        return PLACE.matcher(text).results().map(this::link).toList();
    }

    private Link link(MatchResult match) {
        var written = new Vec3(
                Double.parseDouble(match.group(1)),
                Double.parseDouble(match.group(2)),
                Double.parseDouble(match.group(3)));
        return new Link(
                match.start(),
                match.end(),
                place.filter(exact -> exact.toString().equals(match.group())).orElse(written));
    }
}

package org.nacre.viewer;

/** A line of a study's report. */
record Note(Kind kind, String text) {
    static final Note CANCELLED = plain("Cancelled.");

    /** How much a note matters. */
    enum Kind {
        PLAIN,
        WARNING,
        ERROR
    }

    static Note plain(String text) {
        return new Note(Kind.PLAIN, text);
    }

    static Note warning(String text) {
        return new Note(Kind.WARNING, "Warning: " + text);
    }

    static Note error(String text) {
        return new Note(Kind.ERROR, "Error: " + text);
    }
}

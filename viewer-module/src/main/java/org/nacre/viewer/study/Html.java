package org.nacre.viewer.study;

/** Keeps text as text where Swing would read it as HTML. */
public final class Html {
    private Html() {}

    /** For use inside HTML. */
    public static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** For a label that is HTML only if it begins with a tag. */
    public static String plain(String text) {
        return text.startsWith("<") ? "\u200B" + text : text;
    }
}

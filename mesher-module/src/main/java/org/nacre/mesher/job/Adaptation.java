package org.nacre.mesher.job;

/** The options for adaptation. */
public record Adaptation() {
    /** Every option automatic. */
    public static final Adaptation AUTOMATIC = new Adaptation();
}

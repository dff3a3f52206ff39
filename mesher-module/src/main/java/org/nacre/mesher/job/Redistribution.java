package org.nacre.mesher.job;

/** The options for redistribution. */
public record Redistribution() {
    /** Every option automatic. */
    public static final Redistribution AUTOMATIC = new Redistribution();
}

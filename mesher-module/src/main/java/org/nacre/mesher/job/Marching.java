package org.nacre.mesher.job;

/** The options for marching a volume grid. */
public record Marching() {
    /** Every option automatic. */
    public static final Marching AUTOMATIC = new Marching();
}

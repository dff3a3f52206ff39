package org.nacre.mesher.job;

/** The options for structured grids on CAD faces. */
public record Gridding() {
    /** Every option automatic. */
    public static final Gridding AUTOMATIC = new Gridding();
}

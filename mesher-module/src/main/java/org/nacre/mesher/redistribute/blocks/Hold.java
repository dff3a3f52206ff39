package org.nacre.mesher.redistribute.blocks;

import org.nacre.mesher.numerics.IndexBox;

/**
 * Points that must not move along some axes (the subregions of section 6).
 *
 * @param axes a bit for each such axis
 */
public record Hold(IndexBox points, int axes) {
    /** The bits of all three axes. */
    public static final int STILL = 7;
}

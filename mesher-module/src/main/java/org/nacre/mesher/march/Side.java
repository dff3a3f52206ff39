package org.nacre.mesher.march;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.nacre.mesher.mesh.Block;

/**
 * One of the four sides of a surface block.
 *
 * @param block counted from 0
 */
public record Side(int block, Which which) {
    /** The index that is at its least or greatest along a side. */
    public enum Which {
        /** The first i. */
        IMIN,
        /** The last i. */
        IMAX,
        /** The first j. */
        JMIN,
        /** The last j. */
        JMAX;

        /** Whether the side runs along j. */
        boolean holdsI() {
            return this == IMIN || this == IMAX;
        }

        boolean isHigh() {
            return this == IMAX || this == JMAX;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The sides of some blocks, in order. */
    public static List<Side> all(int blocks) {
        return IntStream.range(0, blocks)
                .boxed()
                .flatMap(block -> Arrays.stream(Which.values()).map(which -> new Side(block, which)))
                .toList();
    }

    /** The number of points along this side of a block. */
    int count(Block of) {
        return which.holdsI() ? of.nj() : of.ni();
    }

    /** The index of a point along this side of a block, some rows inside it. */
    int point(Block of, int along, int depth) {
        int across = which.isHigh() ? (which.holdsI() ? of.ni() : of.nj()) - 1 - depth : depth;
        return which.holdsI() ? of.index(across, along, 0) : of.index(along, across, 0);
    }

    /** The form that users write, with blocks counted from 1. */
    @Override
    public String toString() {
        return (block + 1) + ":" + which;
    }
}

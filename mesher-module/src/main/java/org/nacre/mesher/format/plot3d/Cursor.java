package org.nacre.mesher.format.plot3d;

import java.io.IOException;
import org.nacre.mesher.format.io.NumberInput;

/** A file's numbers, of which some can be passed over. */
interface Cursor extends NumberInput {
    /** Passes over numbers that are known to be there. */
    void skip(long integers, long reals) throws IOException;
}

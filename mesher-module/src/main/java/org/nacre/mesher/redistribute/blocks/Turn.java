package org.nacre.mesher.redistribute.blocks;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How the axes of one piece lie in another: one of the 48 symmetries of a cube.
 *
 * @param code three bits for each axis: the axis that it becomes, and 4 if it is reversed
 */
record Turn(int code) {
    static final Turn NONE = new Turn(1 << 3 | 2 << 6);

    static final List<Turn> ALL = IntStream.range(0, 1 << 9)
            .mapToObj(Turn::new)
            .filter(turn -> (1 << turn.axis(0) | 1 << turn.axis(1) | 1 << turn.axis(2)) == 7)
            .toList();

    int axis(int from) {
        return (code >> (3 * from)) & 3;
    }

    int sign(int from) {
        return ((code >> (3 * from)) & 4) == 0 ? 1 : -1;
    }

    /** This turn, and another after it. */
    Turn then(Turn next) {
        int both = 0;
        for (int from = 0; from < 3; from++) {
            both |= (next.axis(axis(from)) | (sign(from) == next.sign(axis(from)) ? 0 : 4)) << (3 * from);
        }
        return new Turn(both);
    }

    /** Turns a vector in place. */
    void apply(double[] vector) {
        double x = vector[0];
        double y = vector[1];
        double z = vector[2];
        vector[axis(0)] = sign(0) * x;
        vector[axis(1)] = sign(1) * y;
        vector[axis(2)] = sign(2) * z;
    }
}

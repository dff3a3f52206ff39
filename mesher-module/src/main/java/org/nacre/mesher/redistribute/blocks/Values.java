package org.nacre.mesher.redistribute.blocks;

import java.util.List;

/** Numbers at the points of this rank's pieces, however they are stored. */
interface Values {
    double get(int local, int index);

    void set(int local, int index, double value);

    static Values of(List<double[]> arrays) {
        return new Values() {
            @Override
            public double get(int local, int index) {
                return arrays.get(local)[index];
            }

            @Override
            public void set(int local, int index, double value) {
                arrays.get(local)[index] = value;
            }
        };
    }

    static Values ofBytes(List<byte[]> arrays) {
        return new Values() {
            @Override
            public double get(int local, int index) {
                return arrays.get(local)[index];
            }

            @Override
            public void set(int local, int index, double value) {
                arrays.get(local)[index] = (byte) value;
            }
        };
    }
}

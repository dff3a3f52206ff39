package org.nacre.mesher.march;

import org.nacre.mesher.mesh.Block;

/** How far each point of a surface goes in each layer. */
public interface Steps {
    /** The number of layers. */
    int count();

    /** The height of a layer, counted from 0, at the point of a block with that {@link Block#index}. */
    double length(int block, int point, int layer);

    /** The same heights everywhere. */
    static Steps of(double... heights) {
        double[] own = heights.clone();
        return new Steps() {
            @Override
            public int count() {
                return own.length;
            }

            @Override
            public double length(int block, int point, int layer) {
                return own[layer];
            }
        };
    }
}

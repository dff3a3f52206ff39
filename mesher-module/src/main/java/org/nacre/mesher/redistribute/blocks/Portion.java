package org.nacre.mesher.redistribute.blocks;

import java.util.List;

/**
 * What one rank holds of a grid: an array for each of its boxes.
 *
 * @param xyz three coordinates for each point
 * @param solution {@code width} values for each point
 * @param blanking one value for each point, as in Plot3D; an empty list if the grid has none
 */
public record Portion(List<double[]> xyz, List<double[]> solution, int width, List<double[]> blanking) {
    Portion with(List<double[]> values) {
        return new Portion(xyz, values, width, blanking);
    }
}

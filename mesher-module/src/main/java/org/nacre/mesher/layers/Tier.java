package org.nacre.mesher.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Some levels in a row that have the same faces. Unless the front is adapted, a stack is one tier. */
final class Tier {
    final Wall wall;
    final Rim rim;

    /** The number of layers below the first level. */
    final int firstLayer;

    final List<double[]> levels = new ArrayList<>();

    /** How the first level follows from the last of the tier below. */
    final Optional<FrontChange> change;

    Tier(Wall wall, Rim rim, int firstLayer, Optional<FrontChange> change) {
        this.wall = wall;
        this.rim = rim;
        this.firstLayer = firstLayer;
        this.change = change;
        levels.add(wall.points());
    }

    double[] top() {
        return levels.get(levels.size() - 1);
    }
}

package org.nacre.viewer.render;

import java.util.Objects;

/**
 * Takes away the cells on one side of a plane. A cell goes or stays whole, as the mean of its vertices does.
 *
 * @param axis the plane's normal: 0, 1 or 2 for x, y or z
 * @param position the plane's coordinate on that axis
 * @param keepsAbove whether the side with the higher coordinates stays, or the other
 */
public record Cut(int axis, double position, boolean keepsAbove) {
    /** Refuses an axis that does not exist. */
    public Cut {
        Objects.checkIndex(axis, 3);
    }

    boolean keeps(double coordinate) {
        return keepsAbove ? coordinate >= position : coordinate <= position;
    }
}

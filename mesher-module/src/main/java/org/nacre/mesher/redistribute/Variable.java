package org.nacre.mesher.redistribute;

import java.util.List;

/** A scalar or a vector of the flow, as a function of the values that the solution has at a point. */
public record Variable(List<Component> components) {
    /** One number of a variable. */
    public interface Component {
        /** Its value at the point whose values start at an offset. */
        double at(double[] values, int offset);
    }
}

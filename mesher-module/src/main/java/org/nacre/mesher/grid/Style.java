package org.nacre.mesher.grid;

/** How the inner points of a grid are found. The exported options have enums of their own, so that these may change. */
public record Style(Method method, Control control, Orthogonality orthogonality) {
    /** The elliptic system with the algebraic grid's control functions. */
    public static final Style USUAL = new Style(Method.ELLIPTIC, Control.ALGEBRAIC, Orthogonality.NONE);

    /** The last step. */
    public enum Method {
        /** Linear transfinite interpolation. */
        LINEAR,
        /** Cubic Hermite transfinite interpolation. */
        HERMITE,
        /** The elliptic system, from the linear grid. */
        ELLIPTIC
    }

    /** Where the elliptic system's control functions come from.  */
    public enum Control {
        /** The linear grid. */
        ALGEBRAIC,
        /** The spacing on the borders. */
        BOUNDARY,
        /** They are zero. */
        NONE
    }

    /** How the elliptic system makes lines meet the borders at right angles. */
    public enum Orthogonality {
        /** It does not. */
        NONE,
        /** The points of the borders slide. */
        NEUMANN,
        /** They stay, and the control functions change. */
        DIRICHLET
    }
}

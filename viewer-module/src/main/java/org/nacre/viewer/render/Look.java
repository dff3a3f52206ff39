package org.nacre.viewer.render;

import java.util.Optional;

/**
 * What to show of a mesh, and how. Start from {@link #PLAIN}.
 *
 * @param colour one of the keys of {@link Scene#colours}
 * @param isolated the only parts of the boundary to draw
 * @param band with one, only its cells are drawn, inside the outline of the boundary
 * @param edges whether to draw the edges of every face, or only the outlines of patches and CAD faces
 */
public record Look(
        String colour,
        Optional<Cut> cut,
        Parts hidden,
        Optional<Parts> isolated,
        Parts selected,
        Optional<Band> band,
        boolean edges) {
    /** The whole boundary with its edges, coloured by patch. */
    public static final Look PLAIN =
            new Look("patch", Optional.empty(), Parts.NONE, Optional.empty(), Parts.NONE, Optional.empty(), true);

    /** This look with another colouring. */
    public Look withColour(String colour) {
        return new Look(colour, cut, hidden, isolated, selected, band, edges);
    }

    /** This look with a cut. */
    public Look withCut(Cut cut) {
        return new Look(colour, Optional.of(cut), hidden, isolated, selected, band, edges);
    }

    /** This look without some parts. */
    public Look withHidden(Parts hidden) {
        return new Look(colour, cut, hidden, isolated, selected, band, edges);
    }

    /** This look with other parts hidden, isolated and selected. */
    public Look withParts(Parts hidden, Optional<Parts> isolated, Parts selected) {
        return new Look(colour, cut, hidden, isolated, selected, band, edges);
    }

    /** This look with only the cells of a band. */
    public Look withBand(Band band) {
        return new Look(colour, cut, hidden, isolated, selected, Optional.of(band), edges);
    }

    /** This look with or without the edges of every face. */
    public Look withEdges(boolean edges) {
        return new Look(colour, cut, hidden, isolated, selected, band, edges);
    }
}

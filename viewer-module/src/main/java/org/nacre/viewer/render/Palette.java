package org.nacre.viewer.render;

import java.awt.Color;
import java.util.List;

/** The colours of a picture. */
public final class Palette {
    /** Behind the mesh. */
    public static final Color BACKGROUND = new Color(0xFAFBFC);

    /** The faces that a cut lays bare. */
    static final Color CUT = new Color(0xF2EEE4);

    /** Text on the background. */
    static final Color INK = new Color(0x22303C);

    /** Okabe and Ito's colours, which stay apart under every common kind of colour blindness. */
    private static final List<Color> PATCHES = List.of(
            new Color(0x56B4E9),
            new Color(0xE69F00),
            new Color(0x009E73),
            new Color(0xCC79A7),
            new Color(0xF0E442),
            new Color(0x0072B2),
            new Color(0xD55E00));

    private Palette() {}

    /** The colour of the patch with an index. After seven patches they come again darker, and then repeat. */
    public static Color patch(int index) {
        Color colour = PATCHES.get(index % PATCHES.size());
        return index / PATCHES.size() % 2 == 0 ? colour : colour.darker();
    }
}

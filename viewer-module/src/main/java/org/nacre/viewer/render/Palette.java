package org.nacre.viewer.render;

import java.awt.Color;
import java.util.List;
import org.nacre.mesher.job.CellQuality;

/** The colours of a picture. */
public final class Palette {
    /** Behind the mesh. */
    public static final Color BACKGROUND = new Color(0xFAFBFC);

    /** The faces that a cut lays bare. */
    static final Color CUT = new Color(0xF2EEE4);

    /** What the user has selected. No patch has it, and it is darker than any. */
    public static final Color SELECTED = new Color(0x7A1FD0);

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

    /** From violet to yellow, like viridis. It grows lighter all the way, so it reads without any sense of hue. */
    private static final List<Color> RAMP = List.of(
            new Color(0x4C1A70), new Color(0x3C5C9A), new Color(0x269A94), new Color(0x72CF62), new Color(0xFBEA4A));

    private Palette() {}

    /** The colour map, from 0 to 1. */
    static Color ramp(double share) {
        double at = Math.max(0, Math.min(share, 1)) * (RAMP.size() - 1);
        int index = Math.min((int) at, RAMP.size() - 2);
        Color low = RAMP.get(index);
        Color high = RAMP.get(index + 1);
        return new Color(
                (int) Math.round(low.getRed() + (at - index) * (high.getRed() - low.getRed())),
                (int) Math.round(low.getGreen() + (at - index) * (high.getGreen() - low.getGreen())),
                (int) Math.round(low.getBlue() + (at - index) * (high.getBlue() - low.getBlue())));
    }

    /** The colour of a bin of a histogram: the worse, the darker. */
    public static Color quality(CellQuality.Measure measure, int bin) {
        double share = (double) bin / measure.bounds().size();
        return ramp(measure.lessIsBetter() ? 1 - share : share);
    }

    /** The colour of the patch with an index. After seven patches they come again darker, and then repeat. */
    public static Color patch(int index) {
        Color colour = PATCHES.get(index % PATCHES.size());
        return index / PATCHES.size() % 2 == 0 ? colour : colour.darker();
    }
}

package org.nacre.viewer.render;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/**
 * What the colours of a picture mean.
 *
 * @param isScale whether the keys are marks on a continuous scale, from its top to its bottom
 */
public record Legend(String title, List<Key> keys, boolean isScale) {
    /** One line of a legend. */
    public record Key(String name, Color colour) {}

    /** A number to four significant digits. */
    public static String number(double value) {
        if (value != 0 && !(Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7)) {
            return String.format(Locale.ROOT, "%.3e", value).replaceFirst("\\.?0*e\\+?(-?)0?", "e$1");
        }
        return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
    }
}

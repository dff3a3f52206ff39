package org.nacre.cli;

import java.util.Arrays;

/** Reads the numbers inside options that hold more than a number. */
final class Numbers {
    private Numbers() {}

    static double parse(String option, String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' in " + option + " is not a number", e);
        }
    }

    /** Exactly {@code count} numbers with commas between them. */
    static double[] parseList(String option, String text, int count) {
        double[] values = Arrays.stream(text.split(",", -1))
                .mapToDouble(part -> parse(option, part))
                .toArray();
        if (values.length != count) {
            throw new IllegalArgumentException(
                    option + " needs " + count + " numbers with commas between them, not '" + text + "'");
        }
        return values;
    }
}

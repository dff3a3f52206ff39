package org.nacre.viewer;

import java.math.BigDecimal;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.Sizes;

/** The numbers that the user may give. What range each has is the job's business. */
enum Field {
    SIZE("Size", "The length that edges aim for"),
    MIN_SIZE("Min size", "Curvature and small features make no edge shorter than this"),
    CURVATURE("Curvature", "The number of edges round a full turn; 0 ignores curvature"),
    GRADATION("Gradation", "How much the size may grow from one edge to the next, such as 1.2"),
    LAYERS("Layers", "The number of layers"),
    FIRST_HEIGHT("First height", "The height of the layer on the wall"),
    GROWTH("Growth", "Each layer's height over that of the one below, such as 1.2");

    final String label;
    final String help;

    Field(String label, String help) {
        this.label = label;
        this.help = help;
    }

    /** What an empty field reads: with the value that it stands for, where that does not depend on the model. */
    String hint() {
        return switch (this) {
            case CURVATURE -> "automatic (" + Sizes.AUTOMATIC.curvature() + ")";
            case GRADATION -> "automatic (" + Sizes.AUTOMATIC.gradation() + ")";
            case LAYERS -> "automatic (" + Layers.AUTOMATIC.count() + ")";
            default -> "automatic";
        };
    }

    boolean isLength() {
        return this == SIZE || this == MIN_SIZE || this == FIRST_HEIGHT;
    }

    boolean isOfLayers() {
        return this == LAYERS || this == FIRST_HEIGHT || this == GROWTH;
    }

    /** Sets this field, if it is a size. Throws {@link IllegalArgumentException} to say what is wrong with the text. */
    Sizes applyTo(Sizes sizes, String text) {
        return switch (this) {
            case SIZE -> sizes.withSize(number(text));
            case MIN_SIZE -> sizes.withMinSize(number(text));
            case CURVATURE -> sizes.withCurvature(wholeNumber(text));
            case GRADATION -> sizes.withGradation(number(text));
            default -> sizes;
        };
    }

    /** Sets this field, if it is one of the layers, and fails likewise. */
    Layers applyTo(Layers layers, String text) {
        return switch (this) {
            case LAYERS -> layers.withCount(wholeNumber(text));
            case FIRST_HEIGHT -> layers.withFirstHeight(number(text));
            case GROWTH -> layers.withGrowth(number(text));
            default -> layers;
        };
    }

    /** A comma is refused in every locale, because 1,250 could mean two things. */
    private static double number(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("write a number, such as 0.05 or 5e-2, with no comma or unit", e);
        }
    }

    private static int wholeNumber(String text) {
        try {
            return new BigDecimal(text.strip()).intValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException("write a whole number, such as 12", e);
        }
    }
}

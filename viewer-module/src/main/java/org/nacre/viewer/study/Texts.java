package org.nacre.viewer.study;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nacre.cad.geometry.Vec3;

/** Values as the user types them. Empty text stands for no value; bad text is an {@link IllegalArgumentException}. */
public final class Texts {
    /** What the help of a list ends in. */
    static final String SEMICOLONS = " Part several by semicolons.";

    private Texts() {}

    /** Reads a number. A comma is refused in every locale, because 1,250 could mean two things. */
    public static double number(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("write a number, such as 0.05 or 5e-2, with no comma or unit", e);
        }
    }

    /** Writes a number with all its digits. */
    public static String of(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return value == 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7)
                ? digits.toPlainString()
                : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    static String of(OptionalDouble value) {
        return value.isPresent() ? of(value.getAsDouble()) : "";
    }

    /** The name of a constant, as recipes write it. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static String of(Vec3 point) {
        return of(point.x()) + "," + of(point.y()) + "," + of(point.z());
    }

    static Vec3 point(String text) {
        double[] numbers = list(text, ",").stream().mapToDouble(Texts::number).toArray();
        if (numbers.length != 3) {
            throw new IllegalArgumentException("write three numbers, as x,y,z");
        }
        return Vec3.at(numbers, 0);
    }

    static OptionalDouble optionalNumber(String text) {
        return text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(number(text));
    }

    static int wholeNumber(String text, int ifEmpty) {
        try {
            return text.isBlank() ? ifEmpty : new BigDecimal(text.strip()).intValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException("write a whole number, such as 12", e);
        }
    }

    static <T> Optional<T> optional(String text, Function<String, T> parser) {
        return Optional.of(text.strip()).filter(given -> !given.isEmpty()).map(parser);
    }

    static List<String> list(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    static <T> List<T> items(String text, Function<String, T> reader) {
        return list(text, ";").stream().map(reader).toList();
    }

    static <T> String joined(List<T> items, Function<T, String> writer) {
        return items.stream().map(writer).collect(Collectors.joining("; "));
    }
}

package org.nacre.viewer.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One line of the property sheet: a part of a value, as text.
 *
 * @param hint what is shown while the text is empty
 * @param choices the only texts allowed; empty for free text
 * @param setter throws {@link IllegalArgumentException} to say what is wrong with a text
 */
public record Option<T>(
        String name,
        String help,
        Function<T, String> hint,
        List<String> choices,
        Function<T, String> getter,
        BiFunction<T, String, T> setter) {
    /** Options under a heading. */
    public record Group<T>(String title, List<Option<T>> options) {}

    static <T> Option<T> text(
            String name, String help, String hint, Function<T, String> getter, BiFunction<T, String, T> setter) {
        return new Option<>(name, help, value -> hint, List.of(), getter, setter);
    }

    static <T, E extends Enum<E>> Option<T> choice(
            String name, String help, Class<E> type, Function<T, E> getter, BiFunction<T, E, T> setter) {
        return new Option<>(
                name,
                help,
                value -> "",
                Arrays.stream(type.getEnumConstants()).map(Texts::of).toList(),
                value -> Texts.of(getter.apply(value)),
                (value, text) -> setter.apply(value, Enum.valueOf(type, text.toUpperCase(Locale.ROOT))));
    }

    static <T> Option<T> yesOrNo(String name, String help, Predicate<T> getter, BiFunction<T, Boolean, T> setter) {
        return new Option<>(
                name,
                help,
                value -> "",
                List.of("yes", "no"),
                value -> getter.test(value) ? "yes" : "no",
                (value, text) -> setter.apply(value, text.equals("yes")));
    }

    /** The same option, as one of something that holds the value. */
    <W> Option<W> in(Function<W, T> part, BiFunction<W, T, W> withPart) {
        return new Option<>(
                name,
                help,
                hint.compose(part),
                choices,
                getter.compose(part),
                (whole, text) -> withPart.apply(whole, setter.apply(part.apply(whole), text)));
    }
}

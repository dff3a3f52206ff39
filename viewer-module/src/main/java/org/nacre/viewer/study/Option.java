package org.nacre.viewer.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.nacre.mesher.job.TaskOptions;

/**
 * One line of the property sheet: a part of a value, as text. An empty text sets the part back to its default.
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

    static <T> Option<T> number(
            String name, String help, T defaults, ToDoubleFunction<T> getter, BiFunction<T, Double, T> setter) {
        return text(
                name,
                help,
                "",
                value -> Texts.of(getter.applyAsDouble(value)),
                (value, text) ->
                        setter.apply(value, Texts.optionalNumber(text).orElse(getter.applyAsDouble(defaults))));
    }

    static <T> Option<T> wholeNumber(
            String name, String help, T defaults, ToIntFunction<T> getter, BiFunction<T, Integer, T> setter) {
        return text(
                name,
                help,
                "",
                value -> String.valueOf(getter.applyAsInt(value)),
                (value, text) -> setter.apply(value, Texts.wholeNumber(text, getter.applyAsInt(defaults))));
    }

    /** A number that may be left out, which is a record's component of some name. */
    static <R extends Record> Option<R> optionalNumber(
            String name, String help, String hint, String component, Function<R, OptionalDouble> getter) {
        return text(
                name,
                help,
                hint,
                record -> Texts.of(getter.apply(record)),
                (record, text) -> Records.with(record, component, Texts.optionalNumber(text)));
    }

    /** The same among a task's options, which know it by its key in recipes. */
    static <T extends TaskOptions<T>> Option<T> optionalNumber(
            String name,
            String help,
            String hint,
            String key,
            Function<T, OptionalDouble> getter,
            BiFunction<T, Double, T> setter) {
        return text(
                name,
                help,
                hint,
                options -> Texts.of(getter.apply(options)),
                (options, text) -> text.isBlank() ? options.without(key) : setter.apply(options, Texts.number(text)));
    }

    /** Items with semicolons between them. */
    static <T, I> Option<T> list(
            String name,
            String help,
            String hint,
            Function<T, List<I>> getter,
            Function<I, String> writer,
            Function<String, I> reader,
            BiFunction<T, List<I>, T> setter) {
        return text(
                name,
                help + Texts.SEMICOLONS,
                hint,
                value -> Texts.joined(getter.apply(value), writer),
                (value, text) -> setter.apply(value, Texts.items(text, reader)));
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

    /** The same options, as those of something that holds the value. */
    static <T, W> List<Option<W>> in(List<Option<T>> options, Function<W, T> part, BiFunction<W, T, W> withPart) {
        return options.stream()
                .map(option -> new Option<W>(
                        option.name,
                        option.help,
                        option.hint.compose(part),
                        option.choices,
                        option.getter.compose(part),
                        (whole, text) -> withPart.apply(whole, option.setter.apply(part.apply(whole), text))))
                .toList();
    }
}

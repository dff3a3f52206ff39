package org.nacre.mesher.job;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.nacre.cad.geometry.Vec3;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A table of a recipe. Whatever is wrong with a value, in its type or for the job, becomes an {@link
 * IllegalArgumentException} with its line and its key.
 *
 * @param name what messages call it
 * @param prefix what the headers of its own tables start with
 */
record RecipeTable(TomlTable toml, String name, String prefix) {
    static RecipeTable root(TomlTable toml) {
        return new RecipeTable(toml, "the recipe", "");
    }

    Set<String> keys() {
        return new TreeSet<>(toml.keySet());
    }

    /** Refuses any other key, and suggests the nearest of these. */
    void allow(String... known) {
        for (String key : keys()) {
            if (!List.of(known).contains(key)) {
                String nearest = Stream.of(known)
                        .min(Comparator.comparingInt(other ->
                                LevenshteinDistance.getDefaultInstance().apply(key.toLowerCase(Locale.ROOT), other)))
                        .orElseThrow();
                throw new IllegalArgumentException(
                        line(key) + name + " has no key '" + key + "'; did you mean '" + nearest + "'?");
            }
        }
    }

    <T> Optional<T> get(String key, Function<Object, T> meaning) {
        try {
            return Optional.ofNullable(toml.get(List.of(key))).map(meaning);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(line(key) + key + ": " + e.getMessage(), e);
        }
    }

    <T> T required(String key, Function<Object, T> meaning) {
        return get(key, meaning).orElseThrow(() -> new IllegalArgumentException(name + " needs the key '" + key + "'"));
    }

    /** Some options with a key's value, or as they are if there is none. */
    <O, T> O apply(O options, String key, Function<Object, T> meaning, BiFunction<O, T, O> with) {
        return get(key, meaning.andThen(value -> with.apply(options, value))).orElse(options);
    }

    /** A table within this one; an empty one if there is none. */
    RecipeTable table(String key) {
        return new RecipeTable(
                get(key, value -> as(TomlTable.class, value, "a table")).orElseGet(() -> Toml.parse("")),
                "[" + prefix + key + "]",
                prefix + key + ".");
    }

    List<RecipeTable> tables(String key) {
        return get(
                        key,
                        list(value -> new RecipeTable(
                                as(TomlTable.class, value, "a table"), "[[" + prefix + key + "]]", prefix + key + ".")))
                .orElse(List.of());
    }

    static String text(Object value) {
        return as(String.class, value, "a text in quotes");
    }

    static boolean truth(Object value) {
        return as(Boolean.class, value, "true or false");
    }

    static double number(Object value) {
        return as(Number.class, value, "a number").doubleValue();
    }

    static double positive(Object value) {
        Require.positive("it", number(value));
        return number(value);
    }

    static int whole(Object value) {
        long whole = as(Long.class, value, "a whole number");
        Require.that(whole == (int) whole, "it is too large");
        return (int) whole;
    }

    static Vec3 vector(Object value) {
        List<Double> numbers = list(RecipeTable::number).apply(value);
        Require.that(numbers.size() == 3, "write three numbers");
        return new Vec3(numbers.get(0), numbers.get(1), numbers.get(2));
    }

    static <T> Function<Object, List<T>> list(Function<Object, T> meaning) {
        return value -> {
            TomlArray array = as(TomlArray.class, value, "a list in square brackets");
            return IntStream.range(0, array.size())
                    .mapToObj(array::get)
                    .map(meaning)
                    .toList();
        };
    }

    static <E extends Enum<E>> Function<Object, E> choice(Class<E> type) {
        return value -> Stream.of(type.getEnumConstants())
                .filter(constant -> constant.name().equalsIgnoreCase(text(value)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("write one of "
                        + Arrays.toString(type.getEnumConstants()).toLowerCase(Locale.ROOT)));
    }

    private static <T> T as(Class<T> type, Object value, String expected) {
        Require.that(type.isInstance(value), "write " + expected);
        return type.cast(value);
    }

    private String line(String key) {
        TomlPosition position = toml.inputPositionOf(List.of(key));
        return position == null ? "" : "line " + position.line() + ": ";
    }
}

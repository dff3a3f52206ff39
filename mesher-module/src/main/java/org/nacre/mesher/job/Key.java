package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One of a task's options: its name in a recipe, its default, and the form that its values have there.
 *
 * @param automatic empty if the option may have no value
 * @param writer gives what {@link RecipeWriter#put} takes, given the name of a file
 */
record Key<T>(
        String name, Optional<T> automatic, Reader<T> reader, BiFunction<T, Function<Path, String>, Object> writer) {

    /** Gives a recipe's value its meaning, given that of a file's name. */
    interface Reader<T> {
        T read(Object value, Function<Object, Path> paths);
    }

    /** An option with a default. */
    static <T> Key<T> of(String name, T automatic, Function<Object, T> meaning) {
        return new Key<>(name, Optional.of(automatic), (value, paths) -> meaning.apply(value), (value, names) -> value);
    }

    static <E extends Enum<E>> Key<E> choice(String name, E automatic) {
        return of(name, automatic, RecipeTable.choice(automatic.getDeclaringClass()));
    }

    /** A number that may be left out. */
    static Key<Double> number(String name) {
        return new Key<>(name, Optional.empty(), (value, paths) -> RecipeTable.number(value), (value, names) -> value);
    }

    /** A file that may be left out. */
    static Key<Path> file(String name) {
        return new Key<>(name, Optional.empty(), (value, paths) -> paths.apply(value), (value, names) -> value);
    }

    /** A list that is empty by default. */
    static <T> Key<List<T>> list(String name, Function<Object, T> meaning) {
        return of(name, List.of(), RecipeTable.list(meaning));
    }

    /** A list of texts that name files, which is empty by default. */
    static <T> Key<List<T>> naming(
            String name,
            BiFunction<String, Function<String, Path>, T> parser,
            BiFunction<T, Function<Path, String>, String> text) {
        return new Key<>(
                name,
                Optional.of(List.of()),
                (value, paths) -> RecipeTable.list(item -> parser.apply(RecipeTable.text(item), paths::apply))
                        .apply(value),
                (items, names) ->
                        items.stream().map(item -> text.apply(item, names)).toList());
    }
}

package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The options that only one task has. They are immutable, and equal if their values are. Each class has a constant
 * {@code AUTOMATIC} to start from and no constructor, so that later releases can add options. A {@code with} method
 * refuses a value that makes no sense with an {@link IllegalArgumentException}.
 *
 * @param <S> the class of the options
 */
public abstract class TaskOptions<S extends TaskOptions<S>> {
    /** In the order of a recipe's table. */
    private final List<Key<?>> keys;

    /** By the names of the keys; only those that differ from the default. */
    private final Map<String, Object> given;

    TaskOptions(List<Key<?>> keys, Map<String, Object> given) {
        this.keys = keys;
        this.given = given;
    }

    /** Options with these values, after checking them. */
    abstract S of(Map<String, Object> values);

    /**
     * These options with one of them back at its default.
     *
     * @param key its name in a recipe, such as {@code min-size}
     */
    public final S without(String key) {
        Require.that(keys.stream().map(Key::name).anyMatch(key::equals), "there is no option '" + key + "'");
        Map<String, Object> values = new TreeMap<>(given);
        values.remove(key);
        return of(values);
    }

    final <T> S with(Key<T> key, T value) {
        if (key.automatic().equals(Optional.of(value))) {
            return without(key.name());
        }
        Map<String, Object> values = new TreeMap<>(given);
        values.put(key.name(), value);
        return of(values);
    }

    @SuppressWarnings("unchecked") // only with() puts values, each of its key's type
    final <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable((T) given.get(key.name())).or(key::automatic);
    }

    /** The value of an option that has a default. */
    final <T> T get(Key<T> key) {
        return find(key).orElseThrow();
    }

    final OptionalDouble number(Key<Double> key) {
        return find(key).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** These options with the values of a recipe's table. */
    final S read(RecipeTable table, Function<Object, Path> paths) {
        table.allow(keys.stream().map(Key::name).toArray(String[]::new));
        S options = of(given);
        for (Key<?> key : keys) {
            options = read(table, paths, key, options);
        }
        return options;
    }

    private <T> S read(RecipeTable table, Function<Object, Path> paths, Key<T> key, S options) {
        return table.apply(
                options, key.name(), value -> key.reader().read(value, paths), (old, value) -> old.with(key, value));
    }

    /** Writes every option that has a value into the recipe's last table. */
    final void write(RecipeWriter recipe) {
        keys.forEach(key -> write(recipe, key));
    }

    private <T> void write(RecipeWriter recipe, Key<T> key) {
        find(key).ifPresent(value -> recipe.put(key.name(), key.writer().apply(value, recipe::relative)));
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof TaskOptions<?> options && keys.equals(options.keys) && given.equals(options.given);
    }

    @Override
    public final int hashCode() {
        return given.hashCode();
    }

    /** The class, and the options that differ from their defaults. */
    @Override
    public final String toString() {
        return getClass().getSimpleName() + given;
    }
}

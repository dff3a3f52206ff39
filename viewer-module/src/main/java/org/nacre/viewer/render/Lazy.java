package org.nacre.viewer.render;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that the first thread to need it makes. After a failure the next one tries again. */
final class Lazy<T> {
    private @Nullable T value;

    synchronized T get(Supplier<T> maker) {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }
}

package org.nacre.cad.kernel;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nacre.cad.brep.LengthUnit;

/**
 * How to read a CAD file. Start from {@link #DEFAULTS}.
 *
 * @param unit the unit to convert to; empty keeps the file's. A file that has no unit is taken to be in this one
 * @param scale a factor on all lengths, applied after the conversion
 * @param timeLimit how long the kernel may take
 * @param sewing the widest gap between faces that is closed, in the unit asked for; 0 for none. By default it follows
 *     the model's size
 */
public record ReadOptions(Optional<LengthUnit> unit, double scale, Duration timeLimit, OptionalDouble sewing) {
    /** The file's own unit and size, within five minutes. */
    public static final ReadOptions DEFAULTS =
            new ReadOptions(Optional.empty(), 1, Duration.ofMinutes(5), OptionalDouble.empty());

    /** Refuses a scale or a time limit that is not positive. */
    public ReadOptions {
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("the scale must be positive, not " + scale);
        }
        if (!(sewing.orElse(0) >= 0 && Double.isFinite(sewing.orElse(0)))) {
            throw new IllegalArgumentException("the tolerance for sewing must be 0 or more");
        }
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw new IllegalArgumentException("the time limit must be positive");
        }
    }

    /** These options with a unit to convert to. */
    public ReadOptions withUnit(LengthUnit unit) {
        return new ReadOptions(Optional.of(unit), scale, timeLimit, sewing);
    }

    /** These options with another scale. */
    public ReadOptions withScale(double scale) {
        return new ReadOptions(unit, scale, timeLimit, sewing);
    }

    /** These options with another time limit. */
    public ReadOptions withTimeLimit(Duration timeLimit) {
        return new ReadOptions(unit, scale, timeLimit, sewing);
    }

    /** These options with the widest gap to close. */
    public ReadOptions withSewing(double sewing) {
        return new ReadOptions(unit, scale, timeLimit, OptionalDouble.of(sewing));
    }
}

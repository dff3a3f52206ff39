package org.nacre.cad.occt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.Stream;
import org.nacre.cad.brep.LengthUnit;

/** Names the unit that a file declares by its length. */
final class Units {
    /** Files give the length of an inch or a foot with few digits. */
    private static final double TOLERANCE = 1e-5;

    private Units() {}

    /** The unit of so many metres, or none for 0. */
    static Optional<LengthUnit> ofLength(double metres) {
        if (!(metres > 0 && Double.isFinite(metres))) {
            return Optional.empty();
        }
        Stream<LengthUnit> rare = Stream.of(
                new LengthUnit("nm", 1e-9),
                new LengthUnit("dm", 0.1),
                new LengthUnit("uin", 2.54e-8),
                new LengthUnit("mil", 2.54e-5),
                new LengthUnit("yd", 0.9144),
                new LengthUnit("mi", 1609.344));
        String number = BigDecimal.valueOf(metres)
                .round(MathContext.DECIMAL32)
                .stripTrailingZeros()
                .toPlainString();
        return Stream.concat(LengthUnit.known().stream(), rare)
                .filter(unit -> Math.abs(unit.metres() / metres - 1) < TOLERANCE)
                .findFirst()
                .or(() -> Optional.of(new LengthUnit("x " + number + " m", metres)));
    }
}

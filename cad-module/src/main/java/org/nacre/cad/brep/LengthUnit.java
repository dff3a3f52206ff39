package org.nacre.cad.brep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A unit of length.
 *
 * @param symbol what people write after a number, such as {@code mm}
 * @param metres the length of one unit in metres
 */
public record LengthUnit(String symbol, double metres) {
    /** The unit that solvers assume. */
    public static final LengthUnit METRE = new LengthUnit("m", 1);

    /** The unit of most CAD files. */
    public static final LengthUnit MILLIMETRE = new LengthUnit("mm", 1e-3);

    private static final List<LengthUnit> KNOWN = List.of(
            METRE,
            MILLIMETRE,
            new LengthUnit("cm", 1e-2),
            new LengthUnit("um", 1e-6),
            new LengthUnit("km", 1e3),
            new LengthUnit("in", 0.0254),
            new LengthUnit("ft", 0.3048));

    /** The units that {@link #of} knows. */
    public static List<LengthUnit> known() {
        return KNOWN;
    }

    /**
     * The unit with a symbol, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static LengthUnit of(String symbol) {
        return KNOWN.stream()
                .filter(unit -> unit.symbol.equalsIgnoreCase(symbol))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + symbol + "' is not a unit; use one of "
                        + KNOWN.stream().map(LengthUnit::symbol).collect(Collectors.joining(", "))));
    }

    /** What lengths in one unit are multiplied by to be in another; 1 unless both are known. */
    public static double factor(Optional<LengthUnit> from, Optional<LengthUnit> to) {
        return from.isPresent() && to.isPresent()
                ? from.get().metres() / to.get().metres()
                : 1;
    }
}

package org.nacre.cli;

import java.util.function.Function;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.AxisPlane;
import picocli.CommandLine;

/** Reads the values that many options have, and words their faults for a user who knows no Java. */
final class Converters {
    private static final String NUMBER = "a number; write it like 0.05 or 5e-2, with no unit";
    private static final String WHOLE = "a whole number";

    private Converters() {}

    static CommandLine register(CommandLine command) {
        return command.registerConverter(double.class, numeric(Double::valueOf, NUMBER))
                .registerConverter(Double.class, numeric(Double::valueOf, NUMBER))
                .registerConverter(int.class, numeric(Integer::valueOf, WHOLE))
                .registerConverter(Integer.class, numeric(Integer::valueOf, WHOLE))
                .registerConverter(long.class, numeric(Long::valueOf, WHOLE))
                .registerConverter(LengthUnit.class, Converters::unit)
                .registerConverter(AxisPlane.class, Converters::plane);
    }

    private static <T> CommandLine.ITypeConverter<T> numeric(Function<String, T> parser, String kind) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (NumberFormatException e) {
                throw new CommandLine.TypeConversionException("'" + text + "' is not " + kind);
            }
        };
    }

    private static LengthUnit unit(String text) {
        try {
            return LengthUnit.of(text);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    private static AxisPlane plane(String text) {
        return AxisPlane.parse(text)
                .orElseThrow(() ->
                        new CommandLine.TypeConversionException("'" + text + "' is no plane; write one such as y=0"));
    }
}

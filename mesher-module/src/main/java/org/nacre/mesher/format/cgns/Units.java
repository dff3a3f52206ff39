package org.nacre.mesher.format.cgns;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.mesh.Mesh;

/** The unit of length of a base. */
final class Units {
    private static final Map<String, String> SYMBOLS =
            Map.of("Meter", "m", "Centimeter", "cm", "Millimeter", "mm", "Foot", "ft", "Inch", "in");
    private static final int WIDTH = 32;

    private Units() {}

    /** The units of mass, length, time, temperature and angle each take 32 characters. */
    static Optional<LengthUnit> read(Node base) throws IOException {
        List<String> names = Pattern.compile("[\\s\0]+")
                .splitAsStream(base.text("DimensionalUnits", ""))
                .toList();
        return names.stream()
                .skip(1)
                .limit(1)
                .flatMap(name -> Stream.ofNullable(SYMBOLS.get(name)))
                .map(LengthUnit::of)
                .findFirst();
    }

    static void write(Mesh mesh, Draft base, Output output) {
        Optional<String> symbol = mesh.unit().map(LengthUnit::symbol);
        Optional<String> length = SYMBOLS.keySet().stream()
                .filter(name -> symbol.equals(Optional.ofNullable(SYMBOLS.get(name))))
                .findFirst();
        base.add("DataClass", "DataClass_t", length.isPresent() ? "Dimensional" : "NormalizedByUnknownDimensional");
        if (length.isEmpty()) {
            Losses.warn(output, "unit", symbol.stream());
            return;
        }
        String names = Stream.of("Kilogram", length.get(), "Second", "Kelvin", "Radian")
                .map(name -> name + " ".repeat(WIDTH - name.length()))
                .collect(Collectors.joining());
        base.add("DimensionalUnits", "DimensionalUnits_t", Data.text(names).inRowsOf(WIDTH));
    }
}

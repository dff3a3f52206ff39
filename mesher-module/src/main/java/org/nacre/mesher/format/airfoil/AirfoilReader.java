package org.nacre.mesher.format.airfoil;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.format.io.Decimals;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Mesh;

/** Reads an airfoil as a structured curve in the plane z = 0, or several, which lines of {@code 999 999} part. */
public final class AirfoilReader implements MeshReader {
    private static final Vec3 NEXT_ELEMENT = new Vec3(999, 999, 0);

    /** For Lookup. */
    public AirfoilReader() {}

    @Override
    public String extension() {
        return "dat";
    }

    @Override
    public Mesh read(Path file) throws IOException {
        List<List<Vec3>> elements = new ArrayList<>();
        List<Vec3> points = new ArrayList<>();
        try (TextInput text = new TextInput(file)) {
            while (text.nextLine()) {
                String line = text.rest()
                        .replaceFirst("[#!].*", "")
                        .replace('\u2212', '-')
                        .strip();
                List<String> values = values(line);
                boolean started = !points.isEmpty() || !elements.isEmpty();
                if (!started && String.join(" ", values).matches("(?i)[yz](/c)? x(/c)?")) {
                    throw text.error("the columns must be x and then y");
                }
                if (values.isEmpty() || (!started && !isPoint(values))) {
                    continue;
                }
                if (values.size() != 2 && (values.size() != 3 || text.number(values.get(2)) != 0)) {
                    throw text.unexpected(line, "a point's x and y");
                }
                Vec3 point = new Vec3(text.number(values.get(0)), text.number(values.get(1)), 0);
                if (point.equals(NEXT_ELEMENT)) {
                    elements.add(Outline.of(points, text));
                    points = new ArrayList<>();
                } else {
                    points.add(point);
                }
            }
            if (points.isEmpty() && elements.isEmpty()) {
                throw new IOException("it has no line of just two numbers, a point's x and y");
            }
            elements.add(Outline.of(points, text));
        }
        List<Block> blocks = new ArrayList<>();
        for (List<Vec3> element : elements) {
            double[] coordinates = new double[3 * element.size()];
            Arrays.setAll(coordinates, i -> element.get(i / 3).get(i % 3));
            blocks.add(new Block(
                    "airfoil" + (elements.size() > 1 ? blocks.size() + 1 : ""), element.size(), 1, 1, coordinates));
        }
        return Mesh.of(blocks, Optional.empty());
    }

    /** A comma between digits is a decimal one if something else parts the values. */
    private static List<String> values(String line) {
        List<String> parted = split(line, "[\\s\\p{Z};\"]+");
        boolean decimal = parted.size() > 1
                && !line.contains(".")
                && !line.contains("\",")
                && parted.stream().noneMatch(value -> value.startsWith(",") || value.endsWith(","));
        return decimal ? parted : split(line, "[\\s\\p{Z};\",]+");
    }

    private static List<String> split(String line, String separator) {
        return Pattern.compile(separator)
                .splitAsStream(line)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** Lines before the first point are titles, even if they have numbers in them. */
    private static boolean isPoint(List<String> values) {
        return (values.size() == 2 || values.size() == 3)
                && values.stream()
                        .allMatch(value ->
                                Decimals.parseAny(value.replace(',', '.')).isPresent());
    }
}

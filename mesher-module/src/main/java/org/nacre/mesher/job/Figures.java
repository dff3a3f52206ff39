package org.nacre.mesher.job;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.quality.CellCheck;
import org.nacre.mesher.quality.FaceCheck;
import org.nacre.mesher.quality.Histogram;
import org.nacre.mesher.quality.Measure;
import org.nacre.mesher.quality.SurfaceQuality;

/** The summary of a job, gathered step by step. Each figure goes into a line and under a report key at once. */
final class Figures {

    private final Map<String, Object> values = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();

    /** A number as people write it, to four significant digits. */
    static String text(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7);
        return plain
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%.4g", value).replaceFirst("\\.?0*e", "e");
    }

    Map<String, Object> values() {
        return Collections.unmodifiableMap(values);
    }

    List<String> lines() {
        return List.copyOf(lines);
    }

    void model(CadModel model) {
        line(
                "Model",
                put("cad_faces", model.faces().size()) + " faces, "
                        + put("solids", model.solids().size())
                        + (model.solids().size() == 1 ? " solid" : " solids") + ", diagonal "
                        + put("diagonal", model.box().diagonal())
                        + model.unit()
                                .map(unit -> " " + put("unit", unit.symbol()))
                                .orElse(", no unit"));
    }

    void surface(Mesh surface, SurfaceQuality quality) {
        line(
                "Surface",
                put("surface_faces", surface.faceCount()) + " faces, area " + put("area", quality.area())
                        + ", edges " + put("shortest_edge", quality.shortestEdge()) + " to "
                        + put("longest_edge", quality.longestEdge())
                        + ", " + put("open_edges", quality.openEdges()) + " open");
        line(
                "Quality",
                "mean " + put("mean_quality", quality.meanQuality()) + ", least "
                        + put("min_quality", quality.minQuality()) + ", least angle "
                        + put("min_angle", quality.minAngle()) + " degrees");
    }

    void cells(Mesh mesh, CellCheck check) {

        List<String> kinds = new ArrayList<>();
        for (CellType type : CellType.values()) {
            String plural = type.name()
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("(?<!on)$", "s")
                    .replaceFirst("on$", "a");
            String count = put(plural, check.count(type));
            if (check.count(type) > 0) {
                kinds.add(count + " " + plural);
            }
        }
        line(
                "Cells",
                put("cells", mesh.cellCount()) + " (" + String.join(", ", kinds) + "), "
                        + (put("invalid_cells", check.invalidCount()).equals("0")
                                ? "all valid"
                                : check.invalidCount() + " invalid")
                        + ", volume " + put("volume", check.volume()) + ", least "
                        + put("min_volume", check.leastVolume()));
        if (!mesh.zones().isEmpty()) {
            values.put("zones", mesh.zones());
            line("Zones", some(mesh.zones()));
        }
    }

    void estimate(double cells) {
        values.put("estimated_cells", Math.round(cells));
        line("Estimate", roughly(cells) + " cells");
    }

    void wallUnits(WallUnits flow, LengthUnit unit) {
        line(
                "y+",
                put("y_plus", flow.yPlus()) + " at Re " + put("reynolds", flow.reynolds(unit)) + ", from the "
                        + put("correlation", flow.correlation(unit)));
    }

    void faces(FaceCheck check) {
        line(
                "Faces",
                "non-orthogonality up to " + worst(check.nonOrthogonality()) + " degrees, skewness up to "
                        + worst(check.skewness()) + ", " + put("regions", check.regions())
                        + (check.regions() == 1 ? " region" : " regions"));
    }

    void histogram(Histogram histogram) {
        Measure measure = histogram.measure();
        List<Long> counts = histogram.counts();
        lines.add("");
        lines.add(measure.title() + ", at worst " + worst(histogram));
        long most = Math.max(1, Collections.max(counts));
        for (int bin = 0; bin < counts.size(); bin++) {
            String range = bin < measure.bounds().size()
                    ? "up to " + text(measure.bounds().get(bin))
                    : "above";
            lines.add(String.format(Locale.ROOT, "  %-12s%,12d %s", range, counts.get(bin), "#".repeat((int)
                                    Math.ceil(40.0 * counts.get(bin) / most)))
                    .stripTrailing());
        }
        histogram.worst().forEach(spot -> lines.add("  " + text(spot.value()) + " at " + spot.place()));
        List<?> worst = histogram.worst().stream()
                .map(spot -> sorted(Map.of(
                        "value",
                        spot.value(),
                        "place",
                        List.of(spot.place().x(), spot.place().y(), spot.place().z()))))
                .toList();
        values.put(measure.key(), sorted(Map.of("bounds", measure.bounds(), "counts", counts, "worst", worst)));
    }

    /** A count to two significant digits. */
    static String roughly(double count) {
        return String.format(
                Locale.ROOT,
                "%,d",
                BigDecimal.valueOf(count).round(new MathContext(2)).longValue());
    }

    private String worst(Histogram histogram) {
        boolean greatest = histogram.measure().lessIsBetter();
        return put(
                (greatest ? "max_" : "min_") + histogram.measure().key(),
                histogram.worst().stream()
                        .map(Histogram.Spot::value)
                        .findFirst()
                        .orElse(greatest ? 0.0 : 1.0));
    }

    static Map<String, Object> sorted(Map<String, Object> entries) {
        return Collections.unmodifiableMap(new TreeMap<>(entries));
    }

    private static String some(List<String> words) {
        return words.size() <= 6
                ? String.join(", ", words)
                : String.join(", ", words.subList(0, 5)) + " and " + (words.size() - 5) + " more";
    }

    void patches(Mesh mesh) {
        int[] counts = new int[mesh.patches().size()];
        for (int f = 0; f < mesh.faceCount(); f++) {
            counts[mesh.facePatch(f)]++;
        }
        List<Map<String, Object>> entries = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (int p = 0; p < counts.length; p++) {
            Patch patch = mesh.patches().get(p);
            String kind = patch.kind().name().toLowerCase(Locale.ROOT);
            entries.add(sorted(Map.of("name", patch.name(), "kind", kind, "faces", counts[p])));
            words.add(String.format(Locale.ROOT, "%s (%s, %,d faces)", patch.name(), kind, counts[p]));
        }
        values.put("patches", List.copyOf(entries));
        line("Patches", some(words));
    }

    void finish(Mesh mesh, List<Path> outputs, double seconds) {
        values.put("outputs", outputs.stream().map(Path::toString).toList());
        line(
                "Done",
                put("vertices", mesh.vertexCount()) + " vertices in " + put("seconds", Math.round(10 * seconds) / 10.0)
                        + " s"
                        + (outputs.isEmpty()
                                ? ""
                                : outputs.stream()
                                        .map(Path::toString)
                                        .collect(Collectors.joining(", ", ", written to ", ""))));
    }

    void line(String title, String text) {
        lines.add(String.format(Locale.ROOT, "%-9s%s", title, text));
    }

    /** Reports a value under a key, and returns it as text for a line. */
    String put(String key, Object value) {
        values.put(key, value);
        if (value instanceof Integer count) {
            return String.format(Locale.ROOT, "%,d", count);
        }
        return value instanceof Double number ? text(number) : value.toString();
    }
}

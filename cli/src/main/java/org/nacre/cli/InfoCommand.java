package org.nacre.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.CadSolid;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.CadFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code nacre info}. */
@Command(name = "info", description = "Show a CAD file's unit, box, solids, faces and defects.")
@SuppressWarnings("NullAway.Init") // picocli sets the spec
final class InfoCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    ReportOption report = new ReportOption();

    @Override
    public Integer call() throws IOException {
        report.check();
        CadModel model;
        try (TerminalProgress progress = new TerminalProgress(spec.commandLine().getErr(), false)) {
            model = CadFiles.read(input.file, input.reading(), progress::isCancelled);
        }
        print(model, spec.commandLine().getOut());
        report.write(figures(model));
        return 0;
    }

    private static void print(CadModel model, PrintWriter out) {
        out.println("Unit     " + model.unit().map(LengthUnit::symbol).orElse("none"));
        out.println("Box      " + model.box().min() + " to " + model.box().max());
        out.println("Solids   " + model.solids().size());
        for (CadSolid solid : model.solids()) {
            out.printf(
                    Locale.ROOT,
                    "         %s: %d faces, volume %.6g%n",
                    solid.name().isEmpty() ? "(no name)" : solid.name(),
                    solid.faces().size(),
                    solid.volume());
        }
        out.println("Faces    " + model.faces().size());
        out.printf(Locale.ROOT, "%7s  %-9s %12s  %-42s %s%n", "Number", "Type", "Area", "Centre", "Name");
        for (CadFace face : model.faces()) {
            out.println(String.format(
                            Locale.ROOT,
                            "%7d  %-9s %12.6g  %-42s %s",
                            face.number(),
                            face.surface().type(),
                            face.area(),
                            face.centre(),
                            face.name())
                    .stripTrailing());
        }
        out.println("Defects  "
                + (model.defects().isEmpty() ? "none" : model.defects().size()));
        model.defects().forEach(defect -> out.println("         " + defect));
    }

    private static Map<String, Object> figures(CadModel model) {
        Map<String, Object> figures = new LinkedHashMap<>();
        model.unit().ifPresent(unit -> figures.put("unit", unit.symbol()));
        figures.put("box", List.of(list(model.box().min()), list(model.box().max())));
        figures.put(
                "solids",
                model.solids().stream()
                        .map(solid -> new TreeMap<>(
                                Map.of("name", solid.name(), "faces", solid.faces(), "volume", solid.volume())))
                        .toList());
        figures.put(
                "faces",
                model.faces().stream()
                        .map(face -> new TreeMap<>(Map.of(
                                "number",
                                face.number(),
                                "name",
                                face.name(),
                                "type",
                                face.surface().type(),
                                "area",
                                face.area(),
                                "centre",
                                list(face.centre()))))
                        .toList());
        figures.put("defects", model.defects());
        return figures;
    }

    private static List<Double> list(Vec3 point) {
        return List.of(point.x(), point.y(), point.z());
    }
}

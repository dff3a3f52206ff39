package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.Domain;

/** The text of a recipe. The defaults of the task's tables are written too, so that a later release may change them. */
final class RecipeWriter {
    private final StringBuilder text = new StringBuilder("# A Nacre job. Run it with: nacre run FILE\n");
    private final Path folder;
    private final Path realFolder;

    RecipeWriter(Job job, Path folder) throws IOException {
        this.folder = folder;
        realFolder = folder.toRealPath();
        put("format", Recipes.FORMAT);
        put("task", job.task());
        put("input", job.input());
        put("outputs", job.outputs());
        table("[reading]");
        job.reading().unit().ifPresent(unit -> put("units", unit.symbol()));
        put("scale", job.reading().scale());
        put("timeout", job.reading().timeLimit().toMillis() / 1000.0);
        job.reading().sewing().ifPresent(tolerance -> put("sew", tolerance));
        if (!job.facets().equals(Facets.AUTOMATIC)) {
            table("[facets]");
            job.facets().remesh().ifPresent(remesh -> put("remesh", remesh));
            put("cap", job.facets().cap());
            put("sharp-angle", job.facets().sharpAngle());
        }
        if (!job.domain().equals(Domain.INSIDE)) {
            table("[domain]");
            job.domain().farField().ifPresent(far -> put("farfield", far));
            job.domain().symmetry().ifPresent(plane -> put("symmetry", plane));
        }
        for (PatchRule rule : job.patches()) {
            table("[[patches]]");
            put("name", rule.patch().name());
            put("kind", rule.patch().kind());
            put("faces", rule.faces());
        }
        for (PeriodicRule rule : job.periodic()) {
            table("[[periodic]]");
            put("first", rule.first());
            put("second", rule.second());
            put("origin", rule.origin());
            put("axis", rule.axis());
        }
        sizes(job.sizes());
        layers("layers", job.layers());
        job.layers().patches().forEach((patch, stack) -> layers("layers.patches." + value(patch), stack));
        options(job, Job.Task.GRID, job.gridding(), Gridding.AUTOMATIC);
        options(job, Job.Task.MARCH, job.marching(), Marching.AUTOMATIC);
        options(job, Job.Task.ADAPT, job.adaptation(), Adaptation.AUTOMATIC);
        options(job, Job.Task.REDISTRIBUTE, job.redistribution(), Redistribution.AUTOMATIC);
    }

    /** The table that is named after a task. */
    private <S extends TaskOptions<S>> void options(Job job, Job.Task task, S options, S automatic) {
        if (job.task() == task || !options.equals(automatic)) {
            table("[" + task.name().toLowerCase(Locale.ROOT) + "]");
            options.write(this);
        }
    }

    String text() {
        return text.toString();
    }

    private void sizes(Sizes sizes) {
        table("[sizes]");
        sizes.size().ifPresent(size -> put("size", size));
        sizes.minSize().ifPresent(size -> put("min-size", size));
        put("curvature", sizes.curvature());
        put("gradation", sizes.gradation());
        sizes.deviation().ifPresent(deviation -> put("deviation", deviation));
        put("proximity", sizes.proximity());
        put("anisotropy", sizes.anisotropy());
        put("refine", sizes.sources());
        sizes.background().ifPresent(file -> put("background", file));
        if (!sizes.patchSizes().isEmpty()) {
            table("[sizes.patches]");
            sizes.patchSizes().forEach((patch, size) -> put(value(patch), size));
        }
    }

    private void layers(String name, Layers layers) {
        table("[" + name + "]");
        put("count", layers.count());
        layers.firstHeight().ifPresent(height -> put("first-height", height));
        layers.growth().ifPresent(growth -> put("growth", growth));
        layers.distance().ifPresent(distance -> put("distance", distance));
        put("spacing", layers.law());
        put("side", layers.side());
        if (layers.adaptFront()) {
            put("adapt-front", true);
        }
        if (layers.isotropic()) {
            put("isotropic", true);
        }
        layers.sideDirection().ifPresent(direction -> put("side-direction", direction));
        layers.wallUnits().ifPresent(flow -> {
            table("[" + name + ".flow]");
            put("y-plus", flow.yPlus());
            put("speed", flow.speed());
            put("length", flow.length());
            put("viscosity", flow.viscosity());
        });
    }

    void table(String header) {
        text.append('\n').append(header).append('\n');
    }

    void put(String key, Object value) {
        text.append(key).append(" = ").append(value(value)).append('\n');
    }

    /** A file's name as seen from the recipe. If its folder is reached by a link, {@code ..} leaves the real one. */
    String relative(Path path) {
        Path file = path.toAbsolutePath().normalize();
        return (file.startsWith(folder) ? folder : realFolder).relativize(file).toString();
    }

    String value(Object value) {
        if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        if (value instanceof Vec3 vector) {
            return value(List.of(vector.x(), vector.y(), vector.z()));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(this::value).collect(Collectors.joining(", ", "[", "]"));
        }
        String plain = value instanceof Path path
                ? relative(path)
                : value instanceof Enum<?> constant ? constant.name().toLowerCase(Locale.ROOT) : value.toString();
        StringBuilder quoted = new StringBuilder("\"");
        plain.codePoints()
                .forEach(c -> quoted.append(
                        c == '"' || c == '\\' || Character.isISOControl(c)
                                ? String.format(Locale.ROOT, "\\u%04X", c)
                                : Character.toString(c)));
        return quoted.append('"').toString();
    }
}

package org.nacre.mesher.job;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.mesh.Patch;

/** Makes a job of a recipe's tables. A key that is left out has its default. */
final class RecipeReader {
    private RecipeReader() {}

    static Job job(RecipeTable recipe, Path folder) {
        int format = recipe.required("format", RecipeTable::whole);
        Require.that(
                format >= 1 && format <= Recipes.FORMAT,
                "it has format " + format + ", but this Nacre reads formats up to " + Recipes.FORMAT);
        recipe.allow(
                "format",
                "task",
                "input",
                "outputs",
                "reading",
                "domain",
                "patches",
                "sizes",
                "layers",
                "facets",
                "periodic",
                "grid",
                "march",
                "adapt",
                "redistribute");
        Function<Object, Path> path = value -> folder.resolve(RecipeTable.text(value));
        return Job.automatic(
                        recipe.get("task", RecipeTable.choice(Job.Task.class)).orElse(Job.Task.MESH),
                        recipe.required("input", path))
                .withOutputs(recipe.get("outputs", RecipeTable.list(path)).orElse(List.of()))
                .withReading(reading(recipe.table("reading")))
                .withDomain(domain(recipe.table("domain")))
                .withPatches(recipe.tables("patches").stream()
                        .map(RecipeReader::patch)
                        .toList())
                .withFacets(facets(recipe.table("facets")))
                .withPeriodic(recipe.tables("periodic").stream()
                        .map(RecipeReader::periodic)
                        .toList())
                .withSizes(sizes(recipe.table("sizes"), path))
                .withLayers(layers(recipe.table("layers")))
                .withGridding(Gridding.AUTOMATIC.read(recipe.table("grid"), path))
                .withMarching(Marching.AUTOMATIC.read(recipe.table("march"), path))
                .withAdaptation(Adaptation.AUTOMATIC.read(recipe.table("adapt"), path))
                .withRedistribution(Redistribution.AUTOMATIC.read(recipe.table("redistribute"), path));
    }

    private static ReadOptions reading(RecipeTable table) {
        table.allow("units", "scale", "timeout", "sew");
        ReadOptions options = ReadOptions.DEFAULTS;
        options = table.apply(options, "units", value -> LengthUnit.of(RecipeTable.text(value)), ReadOptions::withUnit);
        options = table.apply(options, "sew", RecipeTable::number, ReadOptions::withSewing);
        options = table.apply(options, "scale", RecipeTable::number, ReadOptions::withScale);
        return table.apply(
                options,
                "timeout",
                value -> Duration.ofMillis(Math.round(1000 * RecipeTable.number(value))),
                ReadOptions::withTimeLimit);
    }

    private static Domain domain(RecipeTable table) {
        table.allow("farfield", "symmetry");
        return new Domain(
                table.get("farfield", value -> FarField.parse(RecipeTable.text(value))),
                table.get(
                        "symmetry",
                        value -> AxisPlane.parse(RecipeTable.text(value))
                                .orElseThrow(() -> new IllegalArgumentException("write a plane, such as \"y=0\""))));
    }

    private static PatchRule patch(RecipeTable table) {
        table.allow("name", "kind", "faces");
        String name = table.required("name", value -> {
            Require.that(!RecipeTable.text(value).isBlank(), "a patch needs a name");
            return RecipeTable.text(value);
        });
        Patch patch = new Patch(
                name, table.get("kind", RecipeTable.choice(Patch.Kind.class)).orElse(Patch.Kind.WALL));
        return table.required(
                "faces",
                RecipeTable.list(face -> face instanceof Long ? face.toString() : RecipeTable.text(face))
                        .andThen(faces -> new PatchRule(patch, faces)));
    }

    private static Facets facets(RecipeTable table) {
        table.allow("remesh", "cap", "sharp-angle");
        Facets facets = table.apply(Facets.AUTOMATIC, "remesh", RecipeTable::truth, Facets::withRemesh);
        facets = table.apply(facets, "cap", RecipeTable::truth, Facets::withCap);
        return table.apply(facets, "sharp-angle", RecipeTable::number, Facets::withSharpAngle);
    }

    private static PeriodicRule periodic(RecipeTable table) {
        table.allow("first", "second", "origin", "axis");
        return new PeriodicRule(
                table.required("first", RecipeTable::text),
                table.required("second", RecipeTable::text),
                table.get("origin", RecipeTable::vector).orElse(Vec3.ZERO),
                table.get("axis", RecipeTable::vector).orElse(Vec3.ZERO));
    }

    private static Sizes sizes(RecipeTable table, Function<Object, Path> path) {
        table.allow(
                "size",
                "min-size",
                "curvature",
                "gradation",
                "patches",
                "deviation",
                "proximity",
                "anisotropy",
                "refine",
                "background");
        Sizes sizes = table.apply(Sizes.AUTOMATIC, "size", RecipeTable::number, (s, size) -> s.withSize(size));
        sizes = table.apply(sizes, "min-size", RecipeTable::number, Sizes::withMinSize);
        sizes = table.apply(sizes, "curvature", RecipeTable::whole, Sizes::withCurvature);
        sizes = table.apply(sizes, "gradation", RecipeTable::number, Sizes::withGradation);
        sizes = table.apply(sizes, "deviation", RecipeTable::number, Sizes::withDeviation);
        sizes = table.apply(sizes, "proximity", RecipeTable::number, Sizes::withProximity);
        sizes = table.apply(sizes, "anisotropy", RecipeTable::number, Sizes::withAnisotropy);
        sizes = table.apply(
                sizes,
                "refine",
                RecipeTable.list(value -> SizeSource.parse(RecipeTable.text(value))),
                Sizes::withSources);
        sizes = table.apply(sizes, "background", path, Sizes::withBackground);
        RecipeTable patches = table.table("patches");
        for (String patch : patches.keys()) {
            sizes = patches.apply(sizes, patch, RecipeTable::number, (s, size) -> s.withSize(patch, size));
        }
        return sizes;
    }

    private static Layers layers(RecipeTable table) {
        table.allow(
                "count",
                "first-height",
                "growth",
                "distance",
                "spacing",
                "side",
                "side-direction",
                "flow",
                "patches",
                "adapt-front",
                "isotropic");
        Layers layers = table.apply(Layers.AUTOMATIC, "count", RecipeTable::whole, Layers::withCount);
        layers = table.apply(layers, "first-height", RecipeTable::number, Layers::withFirstHeight);
        layers = table.apply(layers, "growth", RecipeTable::number, Layers::withGrowth);
        layers = table.apply(layers, "distance", RecipeTable::number, Layers::withDistance);
        layers = table.apply(layers, "spacing", RecipeTable.choice(Layers.Law.class), Layers::withLaw);
        layers = table.apply(layers, "side", RecipeTable.choice(Layers.Side.class), Layers::withSide);
        layers = table.apply(layers, "side-direction", RecipeTable::vector, Layers::withSideDirection);
        layers = table.apply(layers, "adapt-front", RecipeTable::truth, Layers::withAdaptFront);
        layers = table.apply(layers, "isotropic", RecipeTable::truth, Layers::withIsotropic);
        RecipeTable patches = table.table("patches");
        for (String patch : patches.keys()) {
            layers = layers.withPatch(patch, layers(patches.table(patch)));
        }
        RecipeTable flow = table.table("flow");
        flow.allow("y-plus", "speed", "length", "viscosity");
        if (flow.keys().isEmpty()) {
            return layers;
        }
        ToDoubleFunction<String> number = key -> flow.required(key, RecipeTable::positive);
        WallUnits units = new WallUnits(
                number.applyAsDouble("y-plus"),
                number.applyAsDouble("speed"),
                number.applyAsDouble("length"),
                number.applyAsDouble("viscosity"));
        return flow.apply(layers, "y-plus", value -> units, Layers::withWallUnits);
    }
}

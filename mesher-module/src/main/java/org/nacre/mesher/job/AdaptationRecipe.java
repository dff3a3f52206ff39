package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The table {@code [adapt]} of a recipe. */
final class AdaptationRecipe {
    private AdaptationRecipe() {}

    static Adaptation read(RecipeTable table, Function<Object, Path> path) {
        table.allow(
                "metrics",
                "fields",
                "solutions",
                "complexity",
                "norm",
                "recovery",
                "windows",
                "window",
                "min-size",
                "max-size",
                "max-aspect",
                "gradation",
                "cad",
                "sharp-angle",
                "curvature",
                "deviation",
                "keep",
                "first-height",
                "growth",
                "walls");
        Adaptation options = Adaptation.AUTOMATIC;
        Function<Object, List<FieldSource>> sources =
                RecipeTable.list(value -> FieldSource.parse(RecipeTable.text(value), path::apply));
        Function<Object, List<TimeWindow>> windows =
                RecipeTable.list(value -> TimeWindow.parse(RecipeTable.text(value), path::apply));
        options = table.apply(options, "metrics", sources, Adaptation::withMetrics);
        options = table.apply(options, "fields", sources, Adaptation::withFields);
        options = table.apply(options, "solutions", RecipeTable.list(path), Adaptation::withSolutions);
        options = table.apply(options, "complexity", RecipeTable::number, Adaptation::withComplexity);
        options = table.apply(options, "norm", RecipeTable::number, Adaptation::withNorm);
        options = table.apply(
                options, "recovery", RecipeTable.choice(Adaptation.Recovery.class), Adaptation::withRecovery);
        options = table.apply(options, "windows", windows, Adaptation::withWindows);
        options = table.apply(options, "window", RecipeTable::whole, Adaptation::withWindow);
        options = table.apply(options, "min-size", RecipeTable::number, Adaptation::withMinSize);
        options = table.apply(options, "max-size", RecipeTable::number, Adaptation::withMaxSize);
        options = table.apply(options, "max-aspect", RecipeTable::number, Adaptation::withMaxAspect);
        options = table.apply(options, "gradation", RecipeTable::number, Adaptation::withGradation);
        options = table.apply(options, "cad", path, Adaptation::withCad);
        options = table.apply(options, "sharp-angle", RecipeTable::number, Adaptation::withSharpAngle);
        options = table.apply(options, "curvature", RecipeTable::whole, Adaptation::withCurvature);
        options = table.apply(options, "deviation", RecipeTable::number, Adaptation::withDeviation);
        options = table.apply(options, "keep", RecipeTable.list(RecipeTable::text), Adaptation::withKept);
        options = table.apply(options, "first-height", RecipeTable::number, Adaptation::withFirstHeight);
        options = table.apply(options, "growth", RecipeTable::number, Adaptation::withGrowth);
        options = table.apply(options, "walls", RecipeTable.list(RecipeTable::text), Adaptation::withWalls);
        return options;
    }

    static void write(Adaptation options, RecipeWriter recipe) {
        Function<Path, String> names = recipe::relative;
        recipe.table("[adapt]");
        recipe.put(
                "metrics",
                options.metrics().stream().map(item -> item.text(names)).toList());
        recipe.put(
                "fields",
                options.fields().stream().map(item -> item.text(names)).toList());
        recipe.put("solutions", options.solutions());
        options.complexity().ifPresent(value -> recipe.put("complexity", value));
        recipe.put("norm", options.norm());
        recipe.put("recovery", options.recovery());
        recipe.put(
                "windows",
                options.windows().stream().map(item -> item.text(names)).toList());
        recipe.put("window", options.window());
        options.minSize().ifPresent(value -> recipe.put("min-size", value));
        options.maxSize().ifPresent(value -> recipe.put("max-size", value));
        options.maxAspect().ifPresent(value -> recipe.put("max-aspect", value));
        options.gradation().ifPresent(value -> recipe.put("gradation", value));
        options.cad().ifPresent(value -> recipe.put("cad", value));
        recipe.put("sharp-angle", options.sharpAngle());
        recipe.put("curvature", options.curvature());
        options.deviation().ifPresent(value -> recipe.put("deviation", value));
        recipe.put("keep", options.kept());
        options.firstHeight().ifPresent(value -> recipe.put("first-height", value));
        recipe.put("growth", options.growth());
        recipe.put("walls", options.walls());
    }
}

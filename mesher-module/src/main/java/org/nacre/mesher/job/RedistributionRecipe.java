package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.function.Function;

/** The table {@code [redistribute]} of a recipe. */
final class RedistributionRecipe {
    private RedistributionRecipe() {}

    static Redistribution read(RecipeTable table, Function<Object, Path> path) {
        table.allow(
                "solution",
                "method",
                "weights",
                "variables",
                "strength",
                "smoothing",
                "wall-layers",
                "sharp-angle",
                "hold");
        Redistribution options = table.apply(Redistribution.AUTOMATIC, "solution", path, Redistribution::withSolution);
        options = table.apply(
                options, "method", RecipeTable.choice(Redistribution.Method.class), Redistribution::withMethod);
        options = table.apply(
                options, "weights", RecipeTable.choice(Redistribution.Weights.class), Redistribution::withWeights);
        options = table.apply(options, "variables", RecipeTable.list(RecipeTable::text), Redistribution::withVariables);
        options = table.apply(options, "strength", RecipeTable::number, Redistribution::withStrength);
        options = table.apply(options, "smoothing", RecipeTable::whole, Redistribution::withSmoothing);
        options = table.apply(options, "wall-layers", RecipeTable::whole, Redistribution::withWallLayers);
        options = table.apply(options, "sharp-angle", RecipeTable::number, Redistribution::withSharpAngle);
        return table.apply(options, "hold", RecipeTable.list(RecipeTable::text), Redistribution::withHolds);
    }

    static void write(Redistribution options, RecipeWriter recipe) {
        recipe.table("[redistribute]");
        options.solution().ifPresent(file -> recipe.put("solution", file));
        recipe.put("method", options.method());
        recipe.put("weights", options.weights());
        recipe.put("variables", options.variables());
        recipe.put("strength", options.strength());
        recipe.put("smoothing", options.smoothing());
        recipe.put("wall-layers", options.wallLayers());
        recipe.put("sharp-angle", options.sharpAngle());
        recipe.put("hold", options.holds());
    }
}

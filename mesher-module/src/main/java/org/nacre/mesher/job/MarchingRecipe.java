package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.function.Function;

/** The table {@code [march]} of a recipe. */
final class MarchingRecipe {
    private MarchingRecipe() {}

    static Marching read(RecipeTable table, Function<Object, Path> path) {
        table.allow("boundaries", "outer", "smoothing", "spreading", "adapt-lines", "topology", "points", "span");
        Marching options = table.apply(
                Marching.AUTOMATIC,
                "boundaries",
                RecipeTable.list(value -> SideRule.parse(RecipeTable.text(value))),
                Marching::withBoundaries);
        options = table.apply(options, "outer", path, Marching::withOuter);
        options = table.apply(options, "smoothing", RecipeTable::number, Marching::withSmoothing);
        options = table.apply(options, "spreading", RecipeTable::number, Marching::withSpreading);
        options = table.apply(options, "adapt-lines", RecipeTable::truth, Marching::withAdaptLines);
        options = table.apply(options, "topology", RecipeTable.choice(Marching.Topology.class), Marching::withTopology);
        options = table.apply(options, "points", RecipeTable::whole, Marching::withPoints);
        return table.apply(options, "span", RecipeTable::number, Marching::withSpan);
    }

    static void write(Marching options, RecipeWriter recipe) {
        recipe.table("[march]");
        recipe.put("boundaries", options.boundaries());
        options.outer().ifPresent(file -> recipe.put("outer", file));
        recipe.put("smoothing", options.smoothing());
        recipe.put("spreading", options.spreading());
        recipe.put("adapt-lines", options.adaptLines());
        recipe.put("topology", options.topology());
        recipe.put("points", options.points());
        options.span().ifPresent(span -> recipe.put("span", span));
    }
}

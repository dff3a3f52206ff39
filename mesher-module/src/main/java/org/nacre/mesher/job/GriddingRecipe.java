package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.function.Function;

/** The table {@code [grid]} of a recipe. */
final class GriddingRecipe {
    private GriddingRecipe() {}

    static Gridding read(RecipeTable table, Function<Object, Path> path) {
        return Gridding.AUTOMATIC;
    }

    static void write(Gridding options, RecipeWriter recipe) {
        recipe.table("[grid]");
    }
}

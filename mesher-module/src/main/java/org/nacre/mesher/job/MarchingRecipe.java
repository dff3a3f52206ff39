package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.function.Function;

/** The table {@code [march]} of a recipe. */
final class MarchingRecipe {
    private MarchingRecipe() {}

    static Marching read(RecipeTable table, Function<Object, Path> path) {
        return Marching.AUTOMATIC;
    }

    static void write(Marching options, RecipeWriter recipe) {
        recipe.table("[march]");
    }
}

package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.function.Function;

/** The table {@code [adapt]} of a recipe. */
final class AdaptationRecipe {
    private AdaptationRecipe() {}

    static Adaptation read(RecipeTable table, Function<Object, Path> path) {
        return Adaptation.AUTOMATIC;
    }

    static void write(Adaptation options, RecipeWriter recipe) {
        recipe.table("[adapt]");
    }
}

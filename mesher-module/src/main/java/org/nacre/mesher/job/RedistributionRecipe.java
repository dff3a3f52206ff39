package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.function.Function;

/** The table {@code [redistribute]} of a recipe. */
final class RedistributionRecipe {
    private RedistributionRecipe() {}

    static Redistribution read(RecipeTable table, Function<Object, Path> path) {
        return Redistribution.AUTOMATIC;
    }

    static void write(Redistribution options, RecipeWriter recipe) {
        recipe.table("[redistribute]");
    }
}

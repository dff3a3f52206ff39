package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.function.Function;

/** The table {@code [grid]} of a recipe. */
final class GriddingRecipe {
    private GriddingRecipe() {}

    static Gridding read(RecipeTable table, Function<Object, Path> path) {
        table.allow("faces", "points", "corners", "curvature", "clusters", "method", "control", "orthogonality");
        Gridding options = table.apply(
                Gridding.AUTOMATIC,
                "faces",
                RecipeTable.list(face -> face instanceof Long ? face.toString() : RecipeTable.text(face)),
                Gridding::withFaces);
        options = table.apply(
                options, "points", value -> Gridding.Points.parse(RecipeTable.text(value)), Gridding::withPoints);
        options = table.apply(options, "corners", RecipeTable.list(RecipeTable::vector), Gridding::withCorners);
        options = table.apply(options, "curvature", RecipeTable::number, Gridding::withCurvature);
        options = table.apply(
                options,
                "clusters",
                RecipeTable.list(value -> Gridding.Cluster.parse(RecipeTable.text(value))),
                Gridding::withClusters);
        options = table.apply(options, "method", RecipeTable.choice(Gridding.Method.class), Gridding::withMethod);
        options = table.apply(options, "control", RecipeTable.choice(Gridding.Control.class), Gridding::withControl);
        return table.apply(
                options,
                "orthogonality",
                RecipeTable.choice(Gridding.Orthogonality.class),
                Gridding::withOrthogonality);
    }

    static void write(Gridding options, RecipeWriter recipe) {
        recipe.table("[grid]");
        recipe.put("faces", options.faces());
        recipe.put("points", options.points());
        recipe.put("corners", options.corners());
        recipe.put("curvature", options.curvature());
        recipe.put("clusters", options.clusters());
        recipe.put("method", options.method());
        recipe.put("control", options.control());
        recipe.put("orthogonality", options.orthogonality());
    }
}

package org.nacre.mesher.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/**
 * The worst values, on one level, of the measures by which Chalasani and Thompson (2004, section 3.2) judge a front.
 *
 * @param aspectRatio of a face: its longest edge over its shortest
 * @param marchingRatio of an edge: the height of the layer below it over its length
 */
public record FrontShape(int faces, double aspectRatio, double marchingRatio) {
    /** One for each layer. */
    static List<FrontShape> of(List<Tier> tiers, Workers workers) {
        List<Supplier<FrontShape>> shapes = new ArrayList<>();
        double[] last = {};
        for (Tier tier : tiers) {
            double[] below = last;
            tier.change.ifPresent(change -> shapes.add(() -> of(tier.wall, change.carry(below), tier.wall.points())));
            IntStream.range(1, tier.levels.size())
                    .forEach(level ->
                            shapes.add(() -> of(tier.wall, tier.levels.get(level - 1), tier.levels.get(level))));
            last = tier.top();
        }
        return workers.map(shapes.size(), layer -> shapes.get(layer).get());
    }

    private static FrontShape of(Wall wall, double[] base, double[] top) {
        double[] heights = heights(base, top);
        // Squares, to save a root for each edge.
        double aspect = 0;
        double marching = 0;
        for (int f = 0; f < wall.faceCount(); f++) {
            double longest = 0;
            double shortest = Double.POSITIVE_INFINITY;
            for (int i = 0, size = wall.size(f), a = wall.corner(f, size - 1); i < size; i++) {
                int b = wall.corner(f, i);
                Vec3 edge = Vec3.at(top, 3 * a).minus(Vec3.at(top, 3 * b));
                double square = edge.dot(edge);
                double height = (heights[a] + heights[b]) / 2;
                longest = square > longest ? square : longest;
                shortest = square < shortest ? square : shortest;
                if (height * height > marching * square) {
                    marching = height * height / square;
                }
                a = b;
            }
            if (longest > aspect * shortest) {
                aspect = longest / shortest;
            }
        }
        return new FrontShape(wall.faceCount(), Math.sqrt(aspect), Math.sqrt(marching));
    }

    private static double[] heights(double[] base, double[] top) {
        double[] heights = new double[base.length / 3];
        for (int v = 0; v < heights.length; v++) {
            heights[v] = Vec3.at(top, 3 * v).distance(Vec3.at(base, 3 * v));
        }
        return heights;
    }

    static double aspectRatio(Wall wall, double[] level, int f) {
        double longest = 0;
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < wall.size(f); i++) {
            double length = length(level, wall.corner(f, i), wall.corner(f, i + 1));
            longest = Math.max(longest, length);
            shortest = Math.min(shortest, length);
        }
        return longest / shortest;
    }

    /** The paper divides by the edge below, which would collapse the edges of a fan although they are opening. */
    static double marchingRatio(double[] base, double[] top, int a, int b) {
        return (Vec3.at(top, 3 * a).distance(Vec3.at(base, 3 * a))
                        + Vec3.at(top, 3 * b).distance(Vec3.at(base, 3 * b)))
                / (2 * length(top, a, b));
    }

    static double length(double[] level, int a, int b) {
        return Vec3.at(level, 3 * a).distance(Vec3.at(level, 3 * b));
    }
}

package org.nacre.mesher.layers;

import java.util.ArrayList;
import java.util.List;
import org.nacre.cad.geometry.Vec3;

/**
 * The worst values, on one level, of the measures by which Chalasani and Thompson (2004, section 3.2) judge a front.
 *
 * @param aspectRatio of a face: its longest edge over its shortest
 * @param marchingRatio of an edge: the height of the layer below it over its length
 */
public record FrontShape(int faces, double aspectRatio, double marchingRatio) {
    /** One for each layer. */
    static List<FrontShape> of(List<Tier> tiers) {
        List<FrontShape> shapes = new ArrayList<>();
        double[] last = {};
        for (Tier tier : tiers) {
            double[] below = last;
            tier.change.ifPresent(change -> shapes.add(of(tier.wall, change.carry(below), tier.wall.points())));
            for (int level = 1; level < tier.levels.size(); level++) {
                shapes.add(of(tier.wall, tier.levels.get(level - 1), tier.levels.get(level)));
            }
            last = tier.top();
        }
        return shapes;
    }

    private static FrontShape of(Wall wall, double[] base, double[] top) {
        double aspect = 0;
        double marching = 0;
        for (int f = 0; f < wall.faceCount(); f++) {
            aspect = Math.max(aspect, aspectRatio(wall, top, f));
            for (int i = 0; i < wall.size(f); i++) {
                marching = Math.max(marching, marchingRatio(base, top, wall.corner(f, i), wall.corner(f, i + 1)));
            }
        }
        return new FrontShape(wall.faceCount(), aspect, marching);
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

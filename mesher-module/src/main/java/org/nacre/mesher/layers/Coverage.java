package org.nacre.mesher.layers;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;

/** What each face of the wall got of the stack that was asked for on it. Heights are measured along its normal. */
public final class Coverage {
    /** A first layer counts as right within this share of the height asked for. */
    private static final double FIRST_HEIGHT_TOLERANCE = 0.2;

    /** A loss of less than this share of the thickness is given no reason. */
    private static final double NEGLIGIBLE = 0.05;

    private final Wall wall;
    private final Stacks stacks;
    private final double[] firstHeights;
    private final double[] thicknesses;
    private final double[] losses;

    /**
     * Shares of some walls' area.
     *
     * @param firstHeight that whose first layer is within a fifth of the height asked for
     * @param thickness the mean share of the thickness asked for; more than that counts as 1
     */
    public record Shares(double firstHeight, double thickness) {}

    Coverage(Wall wall, Stacks stacks, double[][] levels, Thickness limits) {
        this.wall = wall;
        this.stacks = stacks;
        firstHeights = IntStream.range(0, wall.faceCount())
                .mapToDouble(f -> height(levels, f, 0))
                .toArray();
        thicknesses = IntStream.range(0, wall.faceCount())
                .mapToDouble(f -> IntStream.range(0, levels.length - 1)
                        .mapToDouble(layer -> height(levels, f, layer))
                        .sum())
                .toArray();
        losses = IntStream.range(0, wall.faceCount())
                .mapToDouble(f -> thickness(f) > 1 - NEGLIGIBLE
                        ? 0
                        : IntStream.range(0, wall.size(f))
                                .map(i -> limits.reason(wall.corner(f, i)).code)
                                .min()
                                .orElseThrow())
                .toArray();
    }

    /** The shares on all walls. */
    public Shares ofWalls() {
        return of(patch -> patch.kind() == Patch.Kind.WALL);
    }

    /** The shares on some patches, of which one must have layers. */
    public Shares of(Predicate<Patch> patches) {
        double area = 0;
        double right = 0;
        double thickness = 0;
        for (int f = 0; f < wall.faceCount(); f++) {
            double weight = patches.test(Faces.patch(wall.surface(), wall.surfaceFace(f)))
                    ? wall.area(wall.points(), f).length()
                    : 0;
            area += weight;
            right +=
                    Math.abs(firstHeights[f] / stacks.on(wall, f).height(0) - 1) <= FIRST_HEIGHT_TOLERANCE ? weight : 0;
            thickness += weight * Math.min(1, thickness(f));
        }
        return new Shares(right / area, thickness / area);
    }

    /** The same as fields on the boundary of a mesh that the stack was added to first. They are 0 beyond the wall. */
    public List<Field> fields(Mesh mesh) {
        double[] counts = new double[wall.faceCount()];
        Arrays.fill(counts, stacks.general().count());
        BiFunction<String, double[], Field> field =
                (name, values) -> new Field(name, Field.Place.FACE, 1, Arrays.copyOf(values, mesh.faceCount()));
        return List.of(
                field.apply("layers", counts),
                field.apply("first_height", firstHeights),
                field.apply("thickness", thicknesses),
                field.apply("loss", losses));
    }

    private double thickness(int f) {
        return thicknesses[f] / stacks.on(wall, f).total();
    }

    private double height(double[][] levels, int f, int layer) {
        Vec3 normal = wall.area(levels[layer], f).unit();
        double sum = 0;
        for (int i = 0; i < wall.size(f); i++) {
            int v = wall.corner(f, i);
            sum += Vec3.at(levels[layer + 1], 3 * v)
                    .minus(Vec3.at(levels[layer], 3 * v))
                    .dot(normal);
        }
        return sum / wall.size(f);
    }
}

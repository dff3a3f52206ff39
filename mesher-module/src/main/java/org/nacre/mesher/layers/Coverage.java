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
import org.nacre.mesher.numerics.Workers;

/** What each face of the wall got of the stack that was asked for on it. Heights are measured along its normal. */
public final class Coverage {
    /** A first layer counts as right within this share of the height asked for. */
    private static final double FIRST_HEIGHT_TOLERANCE = 0.2;

    /** A loss of less than this share of the thickness is given no reason. */
    private static final double NEGLIGIBLE = 0.05;

    private final Wall wall;
    private final Stacks stacks;
    private final double[] counts;
    private final double[] firstHeights;
    private final double[] thicknesses;
    private final double[] losses;

    /**
     * Shares of some walls' area, and their mean thickness.
     *
     * @param allLayers that with as many layers as were asked for
     * @param firstHeight that whose first layer is within a fifth of the height asked for
     * @param thickness the mean share of the thickness asked for; more than that counts as 1
     */
    public record Shares(double allLayers, double firstHeight, double thickness, double meanThickness) {}

    Coverage(List<Tier> tiers, Stacks stacks, Schedule schedule, Thickness limits, Workers workers) {
        this.stacks = stacks;
        wall = tiers.get(0).wall;
        List<double[]> levels = tiers.get(0).levels;
        double[] beyond = beyond(tiers);
        counts = new double[wall.faceCount()];
        firstHeights = new double[counts.length];
        thicknesses = new double[counts.length];
        losses = new double[counts.length];
        workers.forRanges(counts.length, (from, to) -> {
            for (int layer = 1; layer < levels.size(); layer++) {
                addHeights(levels.get(layer - 1), levels.get(layer), from, to);
                if (layer == 1) {
                    System.arraycopy(thicknesses, from, firstHeights, from, to - from);
                }
            }
            for (int f = from; f < to; f++) {
                finish(f, beyond, schedule, limits);
            }
        });
    }

    private void addHeights(double[] base, double[] top, int from, int to) {
        for (int f = from; f < to; f++) {
            thicknesses[f] += height(base, top, f);
        }
    }

    private void finish(int f, double[] beyond, Schedule schedule, Thickness limits) {
        int count = Integer.MAX_VALUE;
        int code = Integer.MAX_VALUE;
        for (int i = 0; i < wall.size(f); i++) {
            int v = wall.corner(f, i);
            count = Math.min(count, schedule.count(v));
            code = Math.min(code, limits.reason(v).code);
            thicknesses[f] += beyond[v] / wall.size(f);
        }
        counts[f] = count;
        if (thickness(f) <= 1 - NEGLIGIBLE || !hasAllLayers(f)) {
            losses[f] =
                    code == Thickness.Reason.BLENDING.code && !hasAllLayers(f) ? Thickness.Reason.NO_ROOM.code : code;
        }
    }

    /** The shares on all walls. */
    public Shares ofWalls() {
        return of(patch -> patch.kind() == Patch.Kind.WALL);
    }

    /** The shares on some patches, of which one must have layers. */
    public Shares of(Predicate<Patch> patches) {
        double area = 0;
        double whole = 0;
        double right = 0;
        double share = 0;
        double thickness = 0;
        for (int f = 0; f < wall.faceCount(); f++) {
            if (patches.test(Faces.patch(wall.surface(), wall.surfaceFace(f)))) {
                double weight = wall.area(wall.points(), f).length();
                area += weight;
                whole += hasAllLayers(f) ? weight : 0;
                right += Math.abs(firstHeights[f] / stacks.on(wall, f).height(0) - 1) <= FIRST_HEIGHT_TOLERANCE
                        ? weight
                        : 0;
                share += weight * Math.min(1, thickness(f));
                thickness += weight * thicknesses[f];
            }
        }
        return new Shares(whole / area, right / area, share / area, thickness / area);
    }

    /** The same as fields on the boundary of a mesh that the stack was added to first. They are 0 beyond the wall. */
    public List<Field> fields(Mesh mesh) {
        BiFunction<String, double[], Field> field =
                (name, values) -> new Field(name, Field.Place.FACE, 1, Arrays.copyOf(values, mesh.faceCount()));
        return List.of(
                field.apply("layers", counts),
                field.apply("first_height", firstHeights),
                field.apply("thickness", thicknesses),
                field.apply("loss", losses));
    }

    private boolean hasAllLayers(int f) {
        return counts[f] >= stacks.on(wall, f).count();
    }

    private double thickness(int f) {
        return thicknesses[f] / stacks.on(wall, f).total();
    }

    private double height(double[] base, double[] top, int f) {
        Vec3 area = wall.area(base, f);
        int size = wall.size(f);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            int v = wall.corner(f, i);
            sum += Vec3.at(top, 3 * v).minus(Vec3.at(base, 3 * v)).dot(area);
        }
        return sum == 0 ? 0 : sum / (size * area.length());
    }

    /** The length of each column above the first tier, where the wall's faces are no more. */
    private static double[] beyond(List<Tier> tiers) {
        double[] lengths = new double[tiers.get(0).wall.vertexCount()];
        int[] heirs = IntStream.range(0, lengths.length).toArray();
        for (int t = 1; t < tiers.size(); t++) {
            FrontChange change = tiers.get(t).change.orElseThrow();
            Arrays.setAll(heirs, v -> change.image(heirs[v]));
            double[] below = change.carry(tiers.get(t - 1).top());
            for (double[] level : tiers.get(t).levels) {
                for (int v = 0; v < lengths.length; v++) {
                    lengths[v] += Vec3.at(level, 3 * heirs[v]).distance(Vec3.at(below, 3 * heirs[v]));
                }
                below = level;
            }
        }
        return lengths;
    }
}

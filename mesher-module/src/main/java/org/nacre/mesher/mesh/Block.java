package org.nacre.mesher.mesh;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;

/**
 * One block of a structured grid: a volume, or a surface or a curve if one or two of its sizes are 1.
 *
 * <p>Points are numbered from 0 with i running fastest, then j, then k. So are cells. A block is immutable.
 */
public final class Block {
    /** The part of a block's boundary that is in a patch: the points from (i0, j0, k0) to (i1, j1, k1). */
    public record Region(Patch patch, int i0, int j0, int k0, int i1, int j1, int k1) {
        boolean holds(int i, int j, int k) {
            return i >= i0 && i <= i1 && j >= j0 && j <= j1 && k >= k0 && k <= k1;
        }
    }

    private final String name;
    private final int[] sizes;
    private final double[] points;
    private final int[] blanking;
    private final List<Region> regions;
    private final List<Field> fields;
    private final Map<String, Double> constants;

    /** Copies points: x, y and z of the first, then of the second, and so on. */
    public Block(String name, int ni, int nj, int nk, double[] points) {
        this(name, new int[] {ni, nj, nk}, points.clone(), new int[0], List.of(), List.of(), Map.of());
        if (ni < 1 || nj < 1 || nk < 1 || 3.0 * ni * nj * nk != points.length) {
            throw new IllegalArgumentException(
                    points.length + " coordinates do not make " + ni + " by " + nj + " by " + nk + " points");
        }
    }

    private Block(
            String name,
            int[] sizes,
            double[] points,
            int[] blanking,
            List<Region> regions,
            List<Field> fields,
            Map<String, Double> constants) {
        this.name = name;
        this.sizes = sizes;
        this.points = points;
        this.blanking = blanking;
        this.regions = List.copyOf(regions);
        this.fields = List.copyOf(fields);
        this.constants = Collections.unmodifiableMap(new TreeMap<>(constants));
    }

    /** The name. */
    public String name() {
        return name;
    }

    /** The number of points along i. */
    public int ni() {
        return sizes[0];
    }

    /** The number of points along j. */
    public int nj() {
        return sizes[1];
    }

    /** The number of points along k. */
    public int nk() {
        return sizes[2];
    }

    /** The number of points. */
    public int pointCount() {
        return points.length / 3;
    }

    /** The number of the point (i, j, k). */
    public int index(int i, int j, int k) {
        return Objects.checkIndex(i, ni()) + ni() * (Objects.checkIndex(j, nj()) + nj() * Objects.checkIndex(k, nk()));
    }

    /** The position of the point with a number. */
    public Vec3 point(int index) {
        return Vec3.at(points, 3 * index);
    }

    /** Whether the block has blanking. */
    public boolean hasBlanking() {
        return blanking.length > 0;
    }

    /** A point's blanking as in Plot3D: 1 for an ordinary point, and 0 for one in a hole. */
    public int blanking(int index) {
        return hasBlanking() ? blanking[index] : 1;
    }

    /** This block with a copy of the blanking of each point. */
    public Block withBlanking(int[] values) {
        if (values.length != pointCount()) {
            throw new IllegalArgumentException(values.length + " values cannot blank " + pointCount() + " points");
        }
        return new Block(name, sizes, points, values.clone(), regions, fields, constants);
    }

    /** The named parts of the boundary. Of several that hold a face, the first counts. */
    public List<Region> regions() {
        return regions;
    }

    /** This block with other regions. */
    public Block withRegions(List<Region> others) {
        return new Block(name, sizes, points, blanking, others, fields, constants);
    }

    /** The variables of the solution. The cells of a surface block are its quadrilaterals. */
    public List<Field> fields() {
        return fields;
    }

    /** The solution's single numbers, sorted by name. Plot3D has Mach, Alpha, Reynolds and Time. */
    public Map<String, Double> constants() {
        return constants;
    }

    /** This block with another solution, whose fields are of vertices or of cells. */
    public Block withSolution(List<Field> variables, Map<String, Double> numbers) {
        for (Field field : variables) {
            if (field.place() == Field.Place.FACE) {
                throw new IllegalArgumentException("a block cannot have '" + field.name() + "', a field of faces");
            }
            field.checkCount(field.place() == Field.Place.VERTEX ? pointCount() : cellCount());
        }
        return new Block(name, sizes, points, blanking, regions, variables, numbers);
    }

    int size(int axis) {
        return sizes[axis];
    }

    /** The step in a point's number along an axis. */
    int stride(int axis) {
        return axis == 0 ? 1 : axis == 1 ? ni() : ni() * nj();
    }

    /** A point's i, j or k. */
    int position(int index, int axis) {
        return index / stride(axis) % sizes[axis];
    }

    /** The axes along which there is more than one point. */
    int[] axes() {
        return IntStream.range(0, 3).filter(axis -> sizes[axis] > 1).toArray();
    }

    int cellCount() {
        return Arrays.stream(sizes).map(size -> Math.max(1, size - 1)).reduce(1, (a, b) -> a * b);
    }

    Block scaled(double factor) {
        double[] scaled = Arrays.stream(points).map(value -> factor * value).toArray();
        return new Block(name, sizes, scaled, blanking, regions, fields, constants);
    }
}

package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Workers;

/** The layers that {@link Extruder} has grown. */
public final class Stack {
    /** The patch of the last level. */
    public static final Patch FRONT = new Patch("front", Patch.Kind.OPEN);

    private final List<Tier> tiers;
    private final Schedule schedule;
    private final Stacks stacks;
    private final Thickness thickness;

    private final Wall wall;
    private final Tier last;

    /** For each column of the wall, the vertex of the front that it has become. */
    private final int[] heirs;

    Stack(List<Tier> tiers, Schedule schedule, Stacks stacks, Thickness thickness) {
        this.tiers = tiers;
        this.schedule = schedule;
        this.stacks = stacks;
        this.thickness = thickness;

        wall = tiers.get(0).wall;
        last = tiers.get(tiers.size() - 1);
        heirs = IntStream.range(0, wall.vertexCount()).toArray();
        tiers.forEach(tier -> tier.change.ifPresent(change -> Arrays.setAll(heirs, v -> change.image(heirs[v]))));
    }

    /**
     * What a stack achieved.
     *
     * @param coverage what the wall got
     * @param shapes of the front after each layer
     */
    public record Survey(Coverage coverage, List<FrontShape> shapes) {}

    /** Measures the stack, which must be its extruder's latest. */
    public Survey survey(Workers workers) {
        return new Survey(new Coverage(tiers, stacks, schedule, thickness, workers), FrontShape.of(tiers, workers));
    }

    /** The layers alone as a volume mesh, bounded by the walls, the sides and {@link #FRONT}. */
    public Mesh toMesh() {
        MeshBuilder builder = new MeshBuilder(wall.surface().unit());
        StackCells cells = new StackCells(builder, schedule, cadFace -> cell -> {});
        tiers.forEach(cells::add);
        int front = builder.addPatch(FRONT);
        for (int f = 0; f < last.wall.faceCount(); f++) {
            builder.addFace(front, 0, last.wall.corners(f, cells::top));
        }
        return builder.build();
    }

    /** The last level, with normals that point into the stack. Each face has the CAD face of the wall below it. */
    public Mesh front() {
        MeshBuilder builder = new MeshBuilder(wall.surface().unit());
        IntStream.range(0, last.wall.vertexCount()).forEach(v -> builder.addVertex(Vec3.at(last.top(), 3 * v)));
        for (int f = 0; f < last.wall.faceCount(); f++) {
            builder.addFace(
                    builder.addPatch(FRONT),
                    wall.surface().faceCadFace(last.wall.surfaceFace(f)),
                    IntArrays.reverse(last.wall.corners(f, v -> v)));
        }
        return builder.build();
    }

    /**
     * For each point of the surface under the stack, the top of its column, or of its two that end a fan on the rim.
     */
    public Map<Vec3, List<Vec3>> tops() {
        Map<Vec3, List<Vec3>> tops = new HashMap<>();
        for (int v = 0; v < wall.vertexCount(); v++) {
            tops.putIfAbsent(foot(v), List.of(top(v)));
        }
        for (Rim.Side side : tiers.get(0).rim.sides()) {
            if (wall.surfaceVertex(side.from()) == wall.surfaceVertex(side.to())) {
                tops.put(foot(side.from()), List.of(top(side.from()), top(side.to())));
            }
        }
        return tops;
    }

    private Vec3 foot(int column) {
        return wall.surface().point(wall.surfaceVertex(column));
    }

    Vec3 top(int column) {
        return Vec3.at(last.top(), 3 * heirs[column]);
    }

    /**
     * Adds the cells, the walls and the sides to an empty mesh, and returns the number of each point of the front.
     *
     * @param listeners for a CAD face, what hears the number of each cell above it
     */
    public Map<Vec3, Integer> addTo(MeshBuilder builder, IntFunction<IntConsumer> listeners) {
        StackCells cells = new StackCells(builder, schedule, listeners);
        tiers.forEach(cells::add);
        Map<Vec3, Integer> numbers = new HashMap<>();
        IntStream.range(0, last.wall.vertexCount()).forEach(v -> numbers.put(Vec3.at(last.top(), 3 * v), cells.top(v)));
        return numbers;
    }
}

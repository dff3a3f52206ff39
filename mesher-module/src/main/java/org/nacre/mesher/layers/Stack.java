package org.nacre.mesher.layers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;

/** The layers that {@link Extruder} has grown. */
public final class Stack {
    /** The patch of the last level. */
    public static final Patch FRONT = new Patch("front", Patch.Kind.OPEN);

    private final Wall wall;
    private final Rim rim;
    private final Coverage coverage;
    private final double[][] levels;

    Stack(Wall wall, Rim rim, double[][] levels, Coverage coverage) {
        this.wall = wall;
        this.rim = rim;
        this.coverage = coverage;
        this.levels = levels;
    }

    /** What the wall got. */
    public Coverage coverage() {
        return coverage;
    }

    /** The layers alone as a volume mesh, bounded by the walls, the sides and {@link #FRONT}. */
    public Mesh toMesh() {
        MeshBuilder builder = new MeshBuilder(wall.surface().unit());
        addTo(builder, cadFace -> cell -> {});
        int front = builder.addPatch(FRONT);
        for (int f = 0; f < wall.faceCount(); f++) {
            builder.addFace(front, 0, face(f, levels.length - 1));
        }
        return builder.build();
    }

    /** The last level, with normals that point into the stack. Each face has the CAD face of the wall below it. */
    public Mesh front() {
        MeshBuilder builder = new MeshBuilder(wall.surface().unit());
        IntStream.range(0, wall.vertexCount()).forEach(v -> builder.addVertex(top(v)));
        for (int f = 0; f < wall.faceCount(); f++) {
            builder.addFace(
                    builder.addPatch(FRONT),
                    wall.surface().faceCadFace(wall.surfaceFace(f)),
                    Arrays.stream(face(f, 0)).map(v -> v / levels.length).toArray());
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
        for (Rim.Side side : rim.sides()) {
            if (wall.surfaceVertex(side.from()) == wall.surfaceVertex(side.to())) {
                tops.put(foot(side.from()), List.of(top(side.from()), top(side.to())));
            }
        }
        return tops;
    }

    private Vec3 foot(int v) {
        return wall.surface().point(wall.surfaceVertex(v));
    }

    Vec3 top(int v) {
        return Vec3.at(levels[levels.length - 1], 3 * v);
    }

    /**
     * Adds the cells, the walls and the sides to an empty mesh, and returns the number of each point of the front.
     *
     * @param listeners for a CAD face, what hears the number of each cell above it
     */
    public Map<Vec3, Integer> addTo(MeshBuilder builder, IntFunction<IntConsumer> listeners) {
        Mesh surface = wall.surface();
        int top = levels.length - 1;
        for (int v = 0; v < wall.vertexCount(); v++) {
            Faces.addVertex(builder, Vec3.at(levels[0], 3 * v), surface.cadEntity(wall.surfaceVertex(v)));
            for (int level = 1; level <= top; level++) {
                builder.addVertex(Vec3.at(levels[level], 3 * v));
            }
        }
        for (int f = 0; f < wall.faceCount(); f++) {
            int size = wall.size(f);
            int[] cell = new int[2 * size];
            int source = wall.surfaceFace(f);
            IntConsumer listener = listeners.apply(surface.faceCadFace(source));
            for (int layer = 0; layer < top; layer++) {
                for (int i = 0; i < cell.length; i++) {
                    cell[i] = vertex(wall.corner(f, i), layer + i / size);
                }
                listener.accept(builder.addCell(size == 3 ? CellType.PRISM : CellType.HEXAHEDRON, cell));
            }
            builder.addFace(builder.addPatch(Faces.patch(surface, source)), surface.faceCadFace(source), face(f, 0));
        }
        for (Rim.Side side : rim.sides()) {
            for (int layer = 0; layer < top; layer++) {
                builder.addFace(
                        builder.addPatch(side.patch()),
                        side.cadFace(),
                        vertex(side.from(), layer),
                        vertex(side.to(), layer),
                        vertex(side.to(), layer + 1),
                        vertex(side.from(), layer + 1));
            }
        }
        Map<Vec3, Integer> numbers = new HashMap<>();
        IntStream.range(0, wall.vertexCount()).forEach(v -> numbers.put(top(v), vertex(v, top)));
        return numbers;
    }

    /** Columns are numbered one after the other, since a solver's strongest coupling runs along them. */
    private int vertex(int v, int level) {
        return v * levels.length + level;
    }

    /** A face of the first or the last level, with its normal out of the stack. */
    private int[] face(int f, int level) {
        int[] vertices = new int[wall.size(f)];
        Arrays.setAll(vertices, i -> vertex(wall.corner(f, level == 0 ? vertices.length - i : i), level));
        return vertices;
    }
}

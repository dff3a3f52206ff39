package org.nacre.mesher.layers;

import java.util.Arrays;
import java.util.HashMap;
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

    /** A first layer counts as right within this share of the height asked for. */
    private static final double FIRST_HEIGHT_TOLERANCE = 0.2;

    private final Wall wall;
    private final Rim rim;
    private final Spacing spacing;
    private final double[][] levels;

    /**
     * What the wall got, by area, with heights measured along each face's normal.
     *
     * @param firstHeight the share whose first layer is within a fifth of the height asked for
     * @param thickness the mean share of the thickness asked for; more than that counts as 1
     */
    public record Coverage(double firstHeight, double thickness) {}

    Stack(Wall wall, Rim rim, Spacing spacing, double[][] levels) {
        this.wall = wall;
        this.rim = rim;
        this.spacing = spacing;
        this.levels = levels;
    }

    /** Measures the layers against the spacing. */
    public Coverage coverage() {
        double asked = spacing.total();
        double area = 0;
        double right = 0;
        double thickness = 0;
        for (int f = 0; f < wall.faceCount(); f++) {
            double weight = Faces.kind(wall.surface(), wall.surfaceFace(f)) == Patch.Kind.WALL
                    ? wall.area(levels[0], f).length()
                    : 0;
            double total = 0;
            for (int layer = 0; layer < spacing.count(); layer++) {
                total += height(f, layer);
            }
            area += weight;
            right += Math.abs(height(f, 0) / spacing.height(0) - 1) <= FIRST_HEIGHT_TOLERANCE ? weight : 0;
            thickness += weight * Math.min(1, total / asked);
        }
        return new Coverage(right / area, thickness / area);
    }

    /** The layers alone as a volume mesh, bounded by the walls, the sides and {@link #FRONT}. */
    public Mesh toMesh() {
        MeshBuilder builder = new MeshBuilder(wall.surface().unit());
        addTo(builder, cadFace -> cell -> {});
        int front = builder.addPatch(FRONT);
        for (int f = 0; f < wall.faceCount(); f++) {
            builder.addFace(front, 0, face(f, spacing.count()));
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

    /** For the foot of each column, its top. */
    public Map<Vec3, Vec3> tops() {
        Map<Vec3, Vec3> tops = new HashMap<>();
        IntStream.range(0, wall.vertexCount()).forEach(v -> tops.put(Vec3.at(levels[0], 3 * v), top(v)));
        return tops;
    }

    Vec3 top(int v) {
        return Vec3.at(levels[spacing.count()], 3 * v);
    }

    /**
     * Adds the cells, the walls and the sides to an empty mesh, and returns the number of each point of the front.
     *
     * @param listeners for a CAD face, what hears the number of each cell above it
     */
    public Map<Vec3, Integer> addTo(MeshBuilder builder, IntFunction<IntConsumer> listeners) {
        Mesh surface = wall.surface();
        int top = spacing.count();
        for (int v = 0; v < wall.vertexCount(); v++) {
            Vec3 foot = Vec3.at(levels[0], 3 * v);
            surface.cadEntity(wall.surfaceVertex(v))
                    .ifPresentOrElse(entity -> builder.addVertex(foot, entity), () -> builder.addVertex(foot));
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
            builder.addFace(
                    builder.addPatch(surface.patches().get(surface.facePatch(source))),
                    surface.faceCadFace(source),
                    face(f, 0));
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

    private double height(int f, int layer) {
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

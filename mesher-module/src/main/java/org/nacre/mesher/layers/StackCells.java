package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.numerics.Faces;

/** Adds the vertices, cells and boundary faces of a stack to a mesh, one tier after another. */
final class StackCells {
    private final MeshBuilder builder;
    private final Schedule schedule;
    private final IntFunction<IntConsumer> listeners;
    private final int[] prism = new int[6];
    private final int[] hexahedron = new int[8];
    private final Column[] feet = new Column[4];

    /** The number in the mesh of each vertex of the last level so far. */
    private int[] tops = {};

    /** The vertices of one column's levels in a tier: the first, then those that follow each other above it. */
    private record Column(int first, int second, int rises) {
        int at(int level) {
            return level == 0 || rises == 0 ? first : second + Math.min(level, rises) - 1;
        }
    }

    /** {@code listeners} gives, for a CAD face, what hears the number of each cell above it. */
    StackCells(MeshBuilder builder, Schedule schedule, IntFunction<IntConsumer> listeners) {
        this.builder = builder;
        this.schedule = schedule;
        this.listeners = listeners;
    }

    /** The number in the mesh of a vertex of the last level so far. */
    int top(int v) {
        return tops[v];
    }

    /** Adds a tier, with the wall or the layer below it. */
    void add(Tier tier) {
        Wall wall = tier.wall;
        int layers = tier.levels.size() - 1;
        reserve(tier);
        Column[] columns = IntStream.range(0, wall.vertexCount())
                .mapToObj(v -> addColumn(tier, v))
                .toArray(Column[]::new);
        if (tier.change.isPresent()) {
            addTransition(tier.change.get(), v -> columns[v].first());
        } else {
            IntStream.range(0, wall.faceCount()).forEach(f -> addFoot(wall, f, columns));
        }
        for (int f = 0; f < wall.faceCount(); f++) {
            addCells(wall, f, columns, layers);
        }
        for (Rim.Side side : tier.rim.sides()) {
            Column from = columns[side.from()];
            Column to = columns[side.to()];
            for (int layer = 0; layer < layers; layer++) {
                addSide(side, from.at(layer), to.at(layer), to.at(layer + 1), from.at(layer + 1));
            }
        }
        tops = Arrays.stream(columns).mapToInt(column -> column.at(layers)).toArray();
    }

    private void reserve(Tier tier) {
        Wall wall = tier.wall;
        int vertices = 0;
        for (int v = 0; v < wall.vertexCount(); v++) {
            vertices += 1 + rises(tier, v);
        }
        int cells = 0;
        long corners = 0;
        for (int f = 0; f < wall.faceCount(); f++) {
            int layers = Math.max(rises(tier, wall.corner(f, 0)), rises(tier, wall.corner(f, 2)));
            cells += layers;
            corners += 2L * layers * wall.size(f);
        }
        builder.reserve(vertices, cells, corners);
    }

    /** The number of a column's layers in a tier. */
    private int rises(Tier tier, int v) {
        return Math.max(0, Math.min(tier.levels.size() - 1, schedule.count(tier.wall.column(v)) - tier.firstLayer));
    }

    /** A column's vertices are numbered one after the other, since a solver's strongest coupling runs along them. */
    private Column addColumn(Tier tier, int v) {
        Wall wall = tier.wall;
        int count = schedule.count(wall.column(v));
        Vec3 point = Vec3.at(wall.points(), 3 * v);
        int first = tier.change.isEmpty()
                ? Faces.addVertex(builder, point, wall.surface().cadEntity(wall.surfaceVertex(v)))
                : count < tier.firstLayer ? tops[tier.change.get().source(v)] : builder.addVertex(point);
        int rises = rises(tier, v);
        int last = first;
        for (int level = 1; level <= rises; level++) {
            last = builder.addVertex(Vec3.at(tier.levels.get(level), 3 * v));
        }
        return new Column(first, last - rises + 1, rises);
    }

    private void addCells(Wall wall, int f, Column[] columns, int layers) {
        int size = wall.size(f);
        int[] cell = size == 3 ? prism : hexahedron;
        IntConsumer listener = listener(wall, f);
        for (int i = 0; i < size; i++) {
            feet[i] = columns[wall.corner(f, i)];
            cell[size + i] = feet[i].first();
        }
        for (int layer = 1; layer <= layers; layer++) {
            for (int i = 0; i < size; i++) {
                cell[i] = cell[size + i];
                cell[size + i] = feet[i].at(layer);
            }
            addCell(cell, listener);
        }
    }

    private void addTransition(FrontChange change, IntUnaryOperator above) {
        Wall below = change.below();
        for (int f = 0; f < below.faceCount(); f++) {
            if (change.isPlain(f)) {
                addCell(
                        IntStream.concat(
                                        Arrays.stream(below.corners(f, this::top)),
                                        Arrays.stream(below.corners(f, v -> above.applyAsInt(change.image(v)))))
                                .toArray(),
                        listener(below, f));
            } else {
                listener(below, f).accept(builder.addPolyhedron(change.cell(f, this::top, above)));
            }
        }
        for (Rim.Side side : change.sidesBelow()) {
            addSide(side, change.side(side.from(), side.to(), this::top, above));
        }
    }

    /** Takes the base and the top of a prism or a hexahedron. Where columns have ended, it is less, or nothing. */
    private void addCell(int[] cell, IntConsumer listener) {
        int size = cell.length / 2;
        int rising = 0;
        int a = 0;
        for (int i = 0; i < size; i++) {
            int before = i == 0 ? size - 1 : i - 1;
            rising += cell[i] == cell[size + i] ? 0 : 1;
            a = cell[i] != cell[size + i] && cell[before] == cell[size + before] ? i : a;
        }
        if (rising == size) {
            listener.accept(builder.addCell(size == 3 ? CellType.PRISM : CellType.HEXAHEDRON, cell));
        } else if (rising == 1) {
            listener.accept(builder.addCell(CellType.TETRAHEDRON, cell[0], cell[1], cell[2], cell[size + a]));
        } else if (rising == 2) {
            int b = (a + 1) % size;
            int c = cell[(a + 2) % size];
            listener.accept(
                    size == 3
                            ? builder.addCell(CellType.PYRAMID, cell[a], cell[size + a], cell[size + b], cell[b], c)
                            : builder.addCell(
                                    CellType.PRISM,
                                    cell[(a + 3) % size],
                                    cell[size + a],
                                    cell[a],
                                    c,
                                    cell[size + b],
                                    cell[b]));
        }
    }

    private void addFoot(Wall wall, int f, Column[] columns) {
        int source = wall.surfaceFace(f);
        builder.addFace(
                builder.addPatch(Faces.patch(wall.surface(), source)),
                wall.surface().faceCadFace(source),
                IntArrays.reverse(wall.corners(f, v -> columns[v].first())));
    }

    private void addSide(Rim.Side side, int... corners) {
        int[] face = Arrays.stream(corners).distinct().toArray();
        if (face.length > 2) {
            builder.addFace(builder.addPatch(side.patch()), side.cadFace(), face);
        }
    }

    private IntConsumer listener(Wall wall, int f) {
        return listeners.apply(wall.surface().faceCadFace(wall.surfaceFace(f)));
    }
}

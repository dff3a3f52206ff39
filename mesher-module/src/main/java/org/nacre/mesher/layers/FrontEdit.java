package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Pairs;

/**
 * The top of a layer while its edges are being collapsed and split. Its vertices keep the numbers that they have on
 * the base, and new ones follow. The faces above each face of the base are worked out when they are asked for.
 */
final class FrontEdit {
    final Wall wall;
    private final int[] images;
    private final DoubleArrayList points;

    /** For each vertex, the two of the base that it stands between; they are the same for one that is unchanged. */
    private final IntArrayList parents = new IntArrayList();

    private final Long2IntOpenHashMap middles = new Long2IntOpenHashMap();
    private final Int2IntOpenHashMap centres = new Int2IntOpenHashMap();
    private final BitSet halved = new BitSet();
    private final ArrayDeque<Runnable> undo = new ArrayDeque<>();

    FrontEdit(Layer layer) {
        wall = layer.wall;
        images = IntStream.range(0, wall.vertexCount()).toArray();
        points = new DoubleArrayList(layer.top);
        IntStream.range(0, 2 * images.length).forEach(i -> parents.add(i / 2));
        middles.defaultReturnValue(Wall.NONE);
    }

    /** The number of vertices, with those that have been merged into others. */
    int limit() {
        return points.size() / 3;
    }

    Vec3 point(int v) {
        return Vec3.at(points.elements(), 3 * v);
    }

    /** The vertex above one of the base. */
    int image(int v) {
        return images[v];
    }

    /** The first or the second of the vertices of the base that a vertex stands between. */
    int parent(int v, int which) {
        return parents.getInt(2 * v + which);
    }

    /** The vertex that splits the edge above one of the base, or NONE. */
    int middle(int a, int b) {
        return middles.get(Pairs.unordered(a, b));
    }

    /** Moves a vertex to a point, at which it stands between two. */
    void move(int v, Vec3 point, int first, int second) {
        Vec3 old = point(v);
        int[] oldParents = {parent(v, 0), parent(v, 1)};
        undo.push(() -> {
            old.store(points.elements(), 3 * v);
            parents.setElements(2 * v, oldParents);
        });
        point.store(points.elements(), 3 * v);
        parents.setElements(2 * v, new int[] {first, second});
    }

    void merge(int gone, int kept) {
        images[gone] = kept;
        undo.push(() -> images[gone] = gone);
    }

    /** Adds a vertex between two, and returns it. */
    int add(Vec3 point, int first, int second) {
        points.addElements(points.size(), new double[] {point.x(), point.y(), point.z()});
        parents.addElements(parents.size(), new int[] {first, second});
        undo.push(() -> {
            points.size(points.size() - 3);
            parents.size(parents.size() - 2);
        });
        return limit() - 1;
    }

    /** Splits an edge at a vertex. A quadrilateral whose edges are then all split gets a vertex at its centre. */
    void split(int a, int b, int middle) {
        middles.put(Pairs.unordered(a, b), middle);
        undo.push(() -> middles.remove(Pairs.unordered(a, b)));
        for (int f : new int[] {wall.leftOf(a, b), wall.leftOf(b, a)}) {
            if (f != Wall.NONE && outline(f).length == 8) {
                int[] corners = wall.corners(f, v -> v);
                Vec3 sum = Arrays.stream(corners).mapToObj(this::point).reduce(Vec3.ZERO, Vec3::plus);
                centres.put(f, add(sum.times(0.25), corners[0], corners[2]));
                undo.push(() -> centres.remove(f));
            }
        }
    }

    /** Cuts the quadrilaterals above a face along their shorter diagonals. */
    void halve(int f) {
        halved.set(f);
        undo.push(() -> halved.clear(f));
    }

    /** Keeps the changes since the last call, or takes them back. */
    void settle(boolean keep) {
        while (!keep && !undo.isEmpty()) {
            undo.pop().run();
        }
        undo.clear();
    }

    /** Whether the cell on a face is a prism or a hexahedron. */
    boolean isPlain(int f) {
        for (int i = 0; i < wall.size(f); i++) {
            int a = wall.corner(f, i);
            int b = wall.corner(f, i + 1);
            if (images[a] == images[b] || middle(a, b) != Wall.NONE) {
                return false;
            }
        }
        return !halved.get(f);
    }

    /** The faces above one of the base: none if it has shrunk to a line. */
    List<int[]> tops(int f) {
        int[] outline = outline(f);
        int distinct = (int) Arrays.stream(outline).distinct().count();
        if (distinct < 3 || (distinct < outline.length && wall.size(f) == 3)) {
            return List.of();
        }
        int[] corners = wall.corners(f, this::image);
        List<int[]> faces = outline.length <= corners.length
                ? List.of(outline)
                : Templates.of(
                        corners,
                        IntStream.range(0, corners.length)
                                .map(i -> middle(wall.corner(f, i), wall.corner(f, i + 1)))
                                .toArray(),
                        centres.get(f));
        return halved.get(f) ? faces.stream().flatMap(this::halves).toList() : faces;
    }

    /** The faces of the cell on a face, as seen from outside, with the vertices of base and top under other numbers. */
    int[][] cell(int f, IntUnaryOperator base, IntUnaryOperator top) {
        List<int[]> faces = new ArrayList<>();
        faces.add(IntArrays.reverse(wall.corners(f, base)));
        tops(f).forEach(face -> faces.add(Arrays.stream(face).map(top).toArray()));
        IntStream.range(0, wall.size(f))
                .forEach(i -> faces.add(side(wall.corner(f, i), wall.corner(f, i + 1), base, top)));
        return faces.toArray(int[][]::new);
    }

    /** The marching face on an edge of the base. */
    int[] side(int from, int to, IntUnaryOperator base, IntUnaryOperator top) {
        IntStream above = IntStream.of(images[to], middle(from, to), images[from])
                .filter(v -> v != Wall.NONE)
                .distinct()
                .map(top);
        return IntStream.concat(IntStream.of(from, to).map(base), above).toArray();
    }

    /** The vertices round the top of a face, with none twice in a row. */
    private int[] outline(int f) {
        IntArrayList ring = new IntArrayList(8);
        for (int i = 0; i < wall.size(f); i++) {
            int a = wall.corner(f, i);
            int b = wall.corner(f, i + 1);
            if (images[a] != images[b]) {
                ring.add(images[a]);
            }
            if (middle(a, b) != Wall.NONE) {
                ring.add(middle(a, b));
            }
        }
        return ring.toIntArray();
    }

    private Stream<int[]> halves(int[] face) {
        if (face.length == 3) {
            return Stream.of(face);
        }
        int i = point(face[0]).distance(point(face[2])) <= point(face[1]).distance(point(face[3])) ? 0 : 1;
        return Stream.of(
                new int[] {face[i], face[i + 1], face[i + 2]}, new int[] {face[i + 2], face[(i + 3) % 4], face[i]});
    }
}

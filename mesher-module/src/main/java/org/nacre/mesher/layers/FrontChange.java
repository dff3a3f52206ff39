package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.Vec3;

/** An adapted front, and how it stands on the level below. */
final class FrontChange {
    private final FrontEdit edit;
    private final Rim rimBelow;

    /** The new number of each vertex of the edit, and the other way round. */
    private final int[] numbers;

    private final int[] kept;
    private final Wall wall;
    private final Rim rim;

    FrontChange(FrontEdit edit, Rim rimBelow) {
        this.edit = edit;
        this.rimBelow = rimBelow;
        Wall below = edit.wall;
        kept = IntStream.range(0, edit.limit())
                .filter(v -> v >= below.vertexCount() || edit.image(v) == v)
                .toArray();
        numbers = new int[edit.limit()];
        double[] points = new double[3 * kept.length];
        for (int v = 0; v < kept.length; v++) {
            numbers[kept[v]] = v;
            edit.point(kept[v]).store(points, 3 * v);
        }
        IntArrayList parents = new IntArrayList();
        IntArrayList corners = new IntArrayList();
        for (int f = 0; f < below.faceCount(); f++) {
            for (int[] face : edit.isPlain(f) ? List.of(below.corners(f, edit::image)) : edit.tops(f)) {
                parents.add(f);
                for (int i = 0; i < 4; i++) {
                    corners.add(numbers[face[i % face.length]]);
                }
            }
        }
        wall = below.adapted(
                parents.toIntArray(),
                IntStream.range(0, kept.length).map(this::source).toArray(),
                corners.toIntArray(),
                points);
        rim = adaptedRim();
    }

    Wall wall() {
        return wall;
    }

    Rim rim() {
        return rim;
    }

    Wall below() {
        return edit.wall;
    }

    List<Rim.Side> sidesBelow() {
        return rimBelow.sides();
    }

    /** The vertex above one of the level below. */
    int image(int v) {
        return numbers[edit.image(v)];
    }

    /** The vertex of the level below whose column a vertex goes on with. */
    int source(int v) {
        return edit.parent(kept[v], 0);
    }

    /** The points of the level below that lie under the new vertices. */
    double[] carry(double[] level) {
        double[] points = new double[3 * kept.length];
        Arrays.setAll(
                points,
                i -> (level[3 * edit.parent(kept[i / 3], 0) + i % 3] + level[3 * edit.parent(kept[i / 3], 1) + i % 3])
                        / 2);
        return points;
    }

    /** See {@link FrontEdit#isPlain}. */
    boolean isPlain(int f) {
        return edit.isPlain(f);
    }

    /** See {@link FrontEdit#cell}. */
    int[][] cell(int f, IntUnaryOperator base, IntUnaryOperator top) {
        return edit.cell(f, base, v -> top.applyAsInt(numbers[v]));
    }

    /** See {@link FrontEdit#side}. */
    int[] side(int from, int to, IntUnaryOperator base, IntUnaryOperator top) {
        return edit.side(from, to, base, v -> top.applyAsInt(numbers[v]));
    }

    private Rim adaptedRim() {
        @Nullable Guide[] guides = new Guide[kept.length];
        for (int v = 0; v < kept.length && kept[v] < below().vertexCount(); v++) {
            guides[v] = rimBelow.guide(kept[v]);
        }
        List<Rim.Side> sides = new ArrayList<>();
        for (Rim.Side side : rimBelow.sides()) {
            int[] above = side(side.from(), side.to(), v -> v, v -> v);
            for (int i = above.length - 1; i > 2; i--) {
                sides.add(new Rim.Side(above[i], above[i - 1], side.patch(), side.cadFace()));
            }
            if (above.length == 5) {
                guides[above[3]] = rimBelow.between(side.from(), side.to(), Vec3.at(wall.points(), 3 * above[3]));
            }
        }
        return new Rim(
                rimBelow,
                wall,
                sides,
                guides,
                rimBelow.copies().stream()
                        .map(copy -> new Rim.Copy(image(copy.from()), image(copy.to()), copy.pair()))
                        .toList());
    }
}

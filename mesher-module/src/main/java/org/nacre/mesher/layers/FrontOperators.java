package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;

/**
 * The operations on the top of a layer. Each is made only where it is allowed and sound.
 *
 * <pre>
 *    collapse       split         snap
 *       m          a'--m--b'     a'---c'---b'
 *      / \          \     /      |    |    |
 *     a---b          a---b       a----c----b
 * </pre>
 */
final class FrontOperators {

    private final Wall wall;
    private final Rim rim;
    private final FrontEdit edit;
    private final Bearings bearings;
    private final EditJudge judge;

    /** The vertices whose edges must stay, and those that have been merged or moved in this layer. */
    private final BitSet frozen = new BitSet();

    private final BitSet moved = new BitSet();
    private boolean changed;

    FrontOperators(Layer layer, FrontEdit edit, Bearings bearings) {

        this.edit = edit;
        this.bearings = bearings;
        wall = layer.wall;
        rim = layer.rim;
        judge = new EditJudge(layer, edit, bearings);
        for (int v = 0; v < wall.vertexCount(); v++) {
            // Columns end in steps that the faces as they are must close.
            for (int slot = 0; slot < wall.valence(v); slot++) {
                if (!layer.rises(v) || layer.count(v) != layer.count(wall.neighbour(v, slot))) {
                    frozen.set(v);
                    frozen.set(wall.neighbour(v, slot));
                }
            }
        }
        frozen.or(rim.periodicColumns());
    }

    boolean hasChanged() {
        return changed;
    }

    /** Joins the ends of an edge at its middle, or at the end that is more constrained. */
    void collapse(int a, int b) {
        if (!isFree(a) || !isFree(b) || !mayChange(a, b) || !keepsTheFrontASurface(a, b)) {
            return;
        }
        int order = Integer.compare(constraint(a), constraint(b));
        // Two constrained ends may be joined only along a side.
        if (Math.min(constraint(a), constraint(b)) > 2 - beside(a, b).length) {
            return;
        }
        double sharper = bearings.sharpness(a) - bearings.sharpness(b);
        int kept = order > 0 || (order == 0 && sharper >= 0) ? a : b;
        int gone = a + b - kept;
        int[] ends = order != 0
                ? new int[] {kept}
                : Math.abs(sharper) > 0.5 ? new int[] {kept, gone} : new int[] {gone, kept};
        for (int end : ends) {
            Vec3 point = end == kept ? edit.point(kept) : between(kept, gone);
            if (attempt(round(a, b), () -> {
                edit.merge(gone, kept);
                edit.move(kept, point, kept, end);
            })) {
                IntStream.of(a, b).forEach(moved::set);
                return;
            }
        }
    }

    /** Splits an edge at its middle, unless a face beside it has had a corner merged or moved. */
    void split(int a, int b) {
        int[] faces = beside(a, b);
        if (mayChange(a, b) && Arrays.stream(faces).allMatch(this::isFreeFace)) {
            attempt(faces, () -> edit.split(a, b, edit.add(between(a, b), a, b)));
        }
    }

    /** Moves the apexes of one or both triangles on an edge to its middle, which leaves nothing of those triangles. */
    void snap(int a, int b, int[] apexes) {
        int[] faces = IntStream.concat(Arrays.stream(beside(a, b)), Arrays.stream(round(apexes)))
                .distinct()
                .toArray();
        IntOpenHashSet opposite = IntOpenHashSet.toSet(Arrays.stream(beside(a, b))
                .flatMap(f -> Arrays.stream(wall.corners(f, v -> v)))
                .filter(v -> v != a && v != b && v != apexes[0]));
        // An apex that is joined to a vertex beyond the edge already would get that edge twice.
        boolean doubles = neighbours(apexes[0])
                .anyMatch(v -> opposite.contains(v)
                        || (apexes.length > 1
                                && v != a
                                && v != b
                                && neighbours(apexes[1]).anyMatch(w -> w == v)));
        if (beside(a, b).length == 2
                && mayChange(a, b)
                && !doubles
                && Arrays.stream(apexes).allMatch(v -> constraint(v) == 0)
                && Arrays.stream(faces).allMatch(f -> isFreeFace(f) && edit.isPlain(f))
                && attempt(faces, () -> {
                    Arrays.stream(apexes).skip(1).forEach(v -> edit.merge(v, apexes[0]));
                    edit.move(apexes[0], between(a, b), a, b);
                    edit.split(a, b, apexes[0]);
                })) {
            Arrays.stream(apexes).forEach(moved::set);
        }
    }

    /** Cuts the quadrilateral above a face into two triangles. */
    void halve(int f) {
        if (edit.isPlain(f) && Arrays.stream(wall.corners(f, v -> v)).noneMatch(frozen::get)) {
            attempt(new int[] {f}, () -> edit.halve(f));
        }
    }

    private boolean attempt(int[] faces, Runnable change) {
        boolean made = judge.attempt(faces, change);
        changed |= made;
        return made;
    }

    private boolean isFree(int v) {
        return !frozen.get(v) && !moved.get(v);
    }

    private boolean isFreeFace(int f) {
        return Arrays.stream(wall.corners(f, v -> v)).allMatch(this::isFree);
    }

    /** An edge must stay if a face that is meshed stands on it, or if it is on the rim between two corners. */
    private boolean mayChange(int a, int b) {
        if (beside(a, b).length == 2) {
            return !rim.isBound() || rim.guide(a) == null || rim.guide(b) == null;
        }
        return !rim.isBound() && (rim.hasOneSide(a) || rim.hasOneSide(b));
    }

    /** 0 for a free vertex, 1 for one on a side, and 2 for one that must stay. */
    private int constraint(int v) {
        if (!wall.isOnRim(v)) {
            return rim.guide(v) == null ? 0 : 2;
        }
        Vec3 ahead = edit.point(wall.neighbour(v, 0)).minus(edit.point(v)).unit();
        Vec3 behind = edit.point(wall.neighbour(v, wall.valence(v) - 1))
                .minus(edit.point(v))
                .unit();
        boolean isCorner = ahead.plus(behind).cross(bearings.direction(v)).length() > 0.5;
        return rim.hasOneSide(v) && !isCorner ? 1 : 2;
    }

    /** The link condition: the ends share no neighbour but the apexes of the triangles on the edge. */
    private boolean keepsTheFrontASurface(int a, int b) {
        IntOpenHashSet first = IntOpenHashSet.toSet(neighbours(a));
        long shared = neighbours(b).distinct().filter(first::contains).count();
        long triangles = Arrays.stream(beside(a, b))
                .mapToObj(edit::tops)
                .filter(tops -> tops.size() == 1 && tops.get(0).length == 3)
                .count();
        return shared == triangles
                && IntStream.range(0, wall.fanSize(a)).noneMatch(slot -> wall.diagonal(a, slot) == b);
    }

    private IntStream neighbours(int v) {
        return IntStream.range(0, wall.valence(v)).map(slot -> edit.image(wall.neighbour(v, slot)));
    }

    private Vec3 between(int a, int b) {
        Vec3 middle = edit.point(a).plus(edit.point(b)).times(0.5);
        Guide guide = beside(a, b).length == 1 ? rim.between(a, b, middle) : null;
        return guide == null ? middle : guide.project(middle);
    }

    private int[] beside(int a, int b) {
        return IntStream.of(wall.leftOf(a, b), wall.leftOf(b, a))
                .filter(f -> f != Wall.NONE)
                .toArray();
    }

    /** The faces whose tops have one of some vertices. */
    private int[] round(int... vertices) {
        return Arrays.stream(vertices)
                .flatMap(v -> IntStream.range(0, wall.fanSize(v)).map(slot -> wall.face(v, slot)))
                .distinct()
                .toArray();
    }
}

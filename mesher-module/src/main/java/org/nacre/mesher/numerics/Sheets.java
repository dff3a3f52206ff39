package org.nacre.mesher.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.nacre.cad.geometry.Vec3;

/**
 * Divides some triangles into sheets that cannot cross themselves, so that only the few triangles near another sheet
 * need a test for crossings.
 *
 * <p>A sheet is a connected set of triangles that face the same way along the same axis. Seen along that axis, the
 * number of its triangles over a point changes only across its rim. So if no triangle on the rim overlaps another one
 * there, none does. A sheet that fails this test, as a spiral ramp does, is dissolved.
 */
public final class Sheets {
    private static final int NONE = -1;

    /** A power of 2, so that the tasks are the nodes of one level of the tree. */
    private static final int MOST_TASKS = 64;

    private final int[] triangles;
    private final Workers workers;
    private final Crossings crossings;
    private final BoxTree tree;
    private final Groups byVertex;

    /** For each triangle, twice the axis nearest its normal, plus 1 if it faces backwards; NONE if it has no area. */
    private final int[] facings;

    /** For each triangle, and for each node of the tree whose triangles agree, the sheet; else NONE. */
    private final int[] sheets;

    private final int[] nodeSheets;

    /** Whether a triangle has an edge without exactly one neighbour, or with one in another sheet. */
    private final boolean[] onRim;

    /** Takes triangles as three vertex numbers each, on points given as three coordinates each. */
    public Sheets(double[] xyz, int[] triangles, Workers workers) {

        this.triangles = triangles;
        this.workers = workers;
        double[] boxes = new double[2 * triangles.length];
        workers.forRanges(triangles.length / 3, (from, to) -> Crossings.bound(xyz, triangles, from, to, boxes));
        tree = new BoxTree(boxes, workers);
        crossings = new Crossings(xyz, triangles, tree);
        byVertex = new Groups(triangles, xyz.length / 3);
        facings = new int[triangles.length / 3];
        sheets = new int[facings.length];
        onRim = new boolean[facings.length];
        nodeSheets = new int[tree.nodeLimit()];
        connect(xyz.length / 3);
        labelNodes();
        BitSet dissolved = new BitSet();
        for (int t : workers.filter(sheets.length, () -> t -> onRim[t] && sheets[t] != NONE && overlapsOwn(t))) {
            dissolved.set(sheets[t]);
        }
        if (!dissolved.isEmpty()) {
            Arrays.setAll(sheets, t -> sheets[t] == NONE || dissolved.get(sheets[t]) ? NONE : sheets[t]);
            labelNodes();
        }
    }

    /** Visits the triangles that a segment runs through, except those in the sheet of one triangle. */
    public void forEachPiercedBeyond(int triangle, Vec3 from, Vec3 to, IntConsumer visitor) {
        double[] box = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Math.min(from.get(axis), to.get(axis));
            box[axis + 3] = Math.max(from.get(axis), to.get(axis));
        }
        anyOutside(sheets[triangle], box, other -> {
            if (crossings.pierces(from, to, other)) {
                visitor.accept(other);
            }
            return false;
        });
    }

    /** The same triangles, for questions about segments. */
    public Crossings crossings() {
        return crossings;
    }

    /** The triangles' corners, grouped by their vertices. */
    public Groups cornersByVertex() {
        return byVertex;
    }

    /**
     * The triangles that are in no sheet, on the rim of one, or perhaps near another; ascending. Each of the rest has
     * an area, one neighbour on each edge that runs the other way along it, and nothing near it but its own sheet.
     *
     * @param reach how near, in the triangle's own longest edges
     */
    public int[] exposed(double reach) {
        boolean[] near = new boolean[sheets.length];
        int roots = Math.min(MOST_TASKS, tree.nodeLimit() / 2);
        workers.forEach(roots, i -> markNear(roots + i, reach, near));
        return workers.filter(sheets.length, () -> t -> onRim[t] || near[t]);
    }

    private void markNear(int node, double reach, boolean[] near) {
        if (nodeSheets[node] != NONE && !anyOutside(nodeSheets[node], tree.box(node, reach), other -> true)) {
            return;
        }
        if (tree.isLeaf(node)) {
            for (int at = tree.start(node); at < tree.start(node + 1); at++) {
                near[tree.item(at)] = true;
            }
        } else {
            markNear(2 * node, reach, near);
            markNear(2 * node + 1, reach, near);
        }
    }

    /** The triangles that cross others, ascending. */
    public int[] crossed() {
        int[] exposed = exposed(0);
        return Arrays.stream(workers.filter(exposed.length, () -> i -> isCrossed(exposed[i], other -> true)))
                .map(i -> exposed[i])
                .toArray();
    }

    /** Whether a triangle crosses another one that {@code counts}, as {@link Crossings#isCrossed} tells. */
    public boolean isCrossed(int triangle, IntPredicate counts) {
        return anyOutside(
                sheets[triangle],
                crossings.box(triangle),
                other -> crossings.cross(triangle, other) && counts.test(other));
    }

    private boolean anyOutside(int sheet, double[] box, IntPredicate test) {
        return tree.any(
                box,
                node -> sheet == NONE || nodeSheets[node] != sheet,
                other -> (sheet == NONE || sheets[other] != sheet) && test.test(other));
    }

    private void connect(int vertexCount) {
        int[] neighbours = new int[triangles.length];
        workers.forRanges(facings.length, (from, to) -> {
            for (int t = from; t < to; t++) {
                facings[t] = facing(triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2]);
            }
        });
        workers.forRanges(vertexCount, (from, to) -> pair(from, to, neighbours));
        DisjointSets joined = new DisjointSets(facings.length);
        for (int t = 0; t < facings.length; t++) {
            join(t, neighbours, joined);
        }
        Arrays.setAll(sheets, t -> facings[t] == NONE ? NONE : joined.least(t));
    }

    private void join(int t, int[] neighbours, DisjointSets joined) {
        for (int h = 3 * t; h < 3 * t + 3; h++) {
            if (facings[t] == NONE || neighbours[h] == NONE || facings[neighbours[h]] != facings[t]) {
                onRim[t] = true;
            } else if (neighbours[h] < t) {
                joined.join(t, neighbours[h]);
            }
        }
    }

    private int facing(int a, int b, int c) {
        int axis = crossings.axisOf(a, b, c);
        int turn = crossings.turn(a, b, c, axis);
        return turn == 0 ? NONE : 2 * axis + (turn < 0 ? 1 : 0);
    }

    /** Finds the triangle across each edge that leaves some vertices, if the edge is passed once in each direction. */
    private void pair(int from, int to, int[] neighbours) {
        int[] ends = {};
        for (int v = from; v < to; v++) {
            ends = 2 * byVertex.size(v) > ends.length ? new int[4 * byVertex.size(v)] : ends;
            pairAt(v, ends, neighbours);
        }
    }

    /** Fills {@code ends} with the vertices after and before the given one in each of its triangles. */
    private void pairAt(int v, int[] ends, int[] neighbours) {
        int count = byVertex.size(v);
        for (int i = 0; i < count; i++) {
            int corner = byVertex.member(v, i);
            int index = corner % 3;
            ends[2 * i] = triangles[index == 2 ? corner - 2 : corner + 1];
            ends[2 * i + 1] = triangles[index == 0 ? corner + 2 : corner - 1];
        }
        for (int i = 0; i < count; i++) {
            int other = onlyOther(ends, count, ends[2 * i]);
            neighbours[byVertex.member(v, i)] = other == NONE ? NONE : byVertex.member(v, other) / 3;
        }
    }

    /** The triangle in which a vertex comes before, if it does so in one and comes after in one. */
    private static int onlyOther(int[] ends, int count, int vertex) {
        int found = NONE;
        int uses = 0;
        for (int i = 0; i < count; i++) {
            // 1 where the numbers are equal. A branch would be mispredicted here.
            int back = ((ends[2 * i + 1] ^ vertex) - 1) >>> 31;
            uses += back + (((ends[2 * i] ^ vertex) - 1) >>> 31);
            found += back * (i + 1);
        }
        return uses == 2 ? found : NONE;
    }

    private void labelNodes() {
        for (int node = nodeSheets.length - 1; node > 0; node--) {
            if (tree.isLeaf(node)) {
                int sheet = tree.start(node) < tree.start(node + 1) ? sheets[tree.item(tree.start(node))] : NONE;
                for (int at = tree.start(node); at < tree.start(node + 1); at++) {
                    sheet = sheets[tree.item(at)] == sheet ? sheet : NONE;
                }
                nodeSheets[node] = sheet;
            } else {
                nodeSheets[node] = nodeSheets[2 * node] == nodeSheets[2 * node + 1] ? nodeSheets[2 * node] : NONE;
            }
        }
    }

    private boolean overlapsOwn(int t) {
        double[] column = crossings.box(t);
        column[facings[t] / 2] = Double.NEGATIVE_INFINITY;
        column[facings[t] / 2 + 3] = Double.POSITIVE_INFINITY;
        return tree.any(
                column,
                node -> nodeSheets[node] == NONE || nodeSheets[node] == sheets[t],
                other -> other != t && sheets[other] == sheets[t] && !parts(t, other) && !parts(other, t));
    }

    /** Whether the line of an edge of t has the other triangle outside it. Only one with a shared vertex may touch. */
    private boolean parts(int t, int other) {
        int inside = facings[t] % 2 == 0 ? 1 : -1;
        for (int i = 0; i < 3; i++) {
            int a = triangles[3 * t + i];
            int b = triangles[3 * t + (i + 1) % 3];
            int most = -1;
            boolean shares = false;
            for (int k = 0; k < 3 && most < 1; k++) {
                int v = triangles[3 * other + k];
                shares |= v == a || v == b;
                most = v == a || v == b ? most : Math.max(most, inside * crossings.turn(a, b, v, facings[t] / 2));
            }
            if (most < (shares ? 1 : 0)) {
                return true;
            }
        }
        return false;
    }
}

package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.IntPredicate;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Predicates;

/**
 * Inserts a vertex by emptying the tetrahedra whose spheres hold it, and joining it to the sides that remain (Bowyer
 * and Watson). Beside a boundary the mesh is not Delaunay, so the cavity is shrunk until the vertex sees all its
 * sides: the paper's constrained Delaunay kernel.
 */
final class Cavity {
    private static final int MOST_IN_TABLE = 256;

    private final Tets tets;
    private final IntArrayList members = new IntArrayList();
    private final IntArrayList hull = new IntArrayList();

    /** For each side of the hull, its corners and the side across it. */
    private int[] saved = new int[256];

    /** For each pair of the hull's vertices, by their indices, the new side on the edge from the one to the other. */
    private final int[] sides = new int[MOST_IN_TABLE * MOST_IN_TABLE];

    /** For each vertex of the cavity, {@code visit} plus its index. */
    private int[] seen = new int[0];

    private int vertexCount;
    private int visit;
    private int random = 1;
    private boolean blocked;

    Cavity(Tets tets) {
        this.tets = tets;
    }

    /** Walks from a tetrahedron to one that holds v; NONE if the boundary or a seam is in the way. */
    int locate(int start, int v) {
        int t = start;
        int entry = Tets.NONE;
        blocked = false;
        for (int steps = 0; steps < 1000 + tets.limit(); steps++) {
            random = random * 1664525 + 1013904223; // a varying first side keeps the walk out of cycles
            int exit = Tets.NONE;
            for (int i = 0; i < 4 && (exit == Tets.NONE || tets.across(exit) < 0); i++) {
                int side = 4 * t + (((random >>> 16) + i) & 3);
                exit = side != entry && tets.orientation(side, v) < 0 ? side : exit;
            }
            if (exit == Tets.NONE) {
                return t;
            }
            entry = tets.across(exit);
            if (entry < 0) {
                blocked = entry != Tets.NONE;
                break;
            }
            t = entry >> 2;
        }
        return Tets.NONE;
    }

    /** Whether the point that was located last has no cavity only because a seam is in the way. */
    boolean isBlocked() {
        return blocked;
    }

    /** Finds the cavity of v, from the tetrahedron that holds it. Returns false if there is none that keeps every
     * vertex, or if it has a vertex that is {@code tooNear}.
     */
    boolean find(int start, int v, IntPredicate tooNear) {
        for (int side = 4 * start; side < 4 * start + 4; side++) {
            if (tooNear.test(tets.apex(side))) {
                return false;
            }
        }
        begin(start);
        for (int i = 0; i < members.size(); i++) {
            for (int side = 4 * members.getInt(i), end = side + 4; side < end; side++) {
                int other = tets.across(side);
                if (other < Tets.NONE) {
                    blocked = true;
                    return false;
                }
                if (other != Tets.NONE && !tets.isMarked(other >> 2) && conflicts(other & ~3, v)) {
                    if (tooNear.test(tets.apex(other))) {
                        return false;
                    }
                    tets.mark(other >> 2);
                    members.add(other >> 2);
                }
            }
        }
        return shrink(v) && keepsEveryVertex();
    }

    /** Finds the least cavity: the tetrahedra that v lies in or on. Returns false if it lies on a vertex. */
    boolean findLeast(int start, int v) {
        begin(start);
        for (int i = 0; i < members.size(); i++) {
            for (int side = 4 * members.getInt(i), end = side + 4; side < end; side++) {
                int other = tets.across(side);
                if (other != Tets.NONE && !tets.isMarked(other >> 2) && tets.orientation(side, v) == 0) {
                    tets.mark(other >> 2);
                    members.add(other >> 2);
                }
            }
        }
        return shrink(v) && keepsEveryVertex();
    }

    /** The sides of the cavity that was found, as seen from inside it. */
    IntArrayList hull() {
        return hull;
    }

    /** Fills the cavity that was found, and returns one of the new tetrahedra. */
    int fill(int v) {
        int count = hull.size();
        if (4 * count > saved.length) {
            saved = new int[8 * count];
        }
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < 3; k++) {
                saved[4 * i + k] = tets.corner(hull.getInt(i), k);
            }
            saved[4 * i + 3] = tets.across(hull.getInt(i));
        }
        for (int i = 0; i < members.size(); i++) {
            tets.release(members.getInt(i));
        }
        int t = Tets.NONE;
        for (int at = 0; at < 4 * count; at += 4) {
            t = tets.add(saved[at], saved[at + 1], saved[at + 2], v);
            tets.link(4 * t + 3, saved[at + 3]);
            saved[at + 3] = t;
        }
        if (vertexCount <= MOST_IN_TABLE) {
            joinByTable(count);
        } else {
            joinByMap(count);
        }
        return t;
    }

    private void joinByTable(int count) {
        for (int at = 0; at < 4 * count; at += 4) {
            int a = seen[saved[at]] - visit;
            int b = seen[saved[at + 1]] - visit;
            int c = seen[saved[at + 2]] - visit;
            saved[at] = a;
            saved[at + 1] = b;
            saved[at + 2] = c;
            sides[b * vertexCount + c] = 4 * saved[at + 3];
            sides[c * vertexCount + a] = 4 * saved[at + 3] + 1;
            sides[a * vertexCount + b] = 4 * saved[at + 3] + 2;
        }
        for (int at = 0; at < 4 * count; at += 4) {
            tets.link(4 * saved[at + 3], sides[saved[at + 2] * vertexCount + saved[at + 1]]);
            tets.link(4 * saved[at + 3] + 1, sides[saved[at] * vertexCount + saved[at + 2]]);
            tets.link(4 * saved[at + 3] + 2, sides[saved[at + 1] * vertexCount + saved[at]]);
        }
    }

    private void joinByMap(int count) {
        Long2IntOpenHashMap waiting = new Long2IntOpenHashMap(2 * count);
        waiting.defaultReturnValue(Tets.NONE);
        for (int at = 0; at < 4 * count; at += 4) {
            for (int k = 0; k < 3; k++) {
                int side = 4 * saved[at + 3] + k;
                tets.link(side, waiting.put(Pairs.unordered(saved[at + (k + 1) % 3], saved[at + (k + 2) % 3]), side));
            }
        }
    }

    private void begin(int start) {
        members.clear();
        members.add(start);
        tets.clearMarks();
        tets.mark(start);
    }

    private boolean conflicts(int first, int v) {
        return Predicates.inSphere(
                        tets.xyz(),
                        tets.apex(first),
                        tets.apex(first + 1),
                        tets.apex(first + 2),
                        tets.apex(first + 3),
                        v)
                > 0;
    }

    /** Drops the members with a side of the hull that v does not see. Returns false if the first must go. */
    private boolean shrink(int v) {
        for (boolean changed = true; changed; ) {
            changed = false;
            hull.clear();
            for (int i = members.size() - 1; i >= 0; i--) {
                if (!addToHull(members.getInt(i), v)) {
                    if (i == 0) {
                        return false;
                    }
                    tets.unmark(members.removeInt(i));
                    changed = true;
                }
            }
        }
        return true;
    }

    private boolean addToHull(int t, int v) {
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            int other = tets.across(side);
            if (other == Tets.NONE || !tets.isMarked(other >> 2)) {
                if (tets.orientation(side, v) <= 0) {
                    return false;
                }
                hull.add(side);
            }
        }
        return true;
    }

    /** By Euler's formula, a hull of n triangles has n / 2 + 2 vertices. Any more lie inside it. */
    private boolean keepsEveryVertex() {
        visit += vertexCount;
        if (seen.length < tets.vertexCount() || visit > Integer.MAX_VALUE / 2) {
            seen = new int[2 * tets.vertexCount()];
            visit = 1;
        }
        int next = visit;
        for (int i = 0; i < members.size(); i++) {
            for (int side = 4 * members.getInt(i), end = side + 4; side < end; side++) {
                int vertex = tets.apex(side);
                int isNew = (seen[vertex] - visit) >>> 31; // in place of a branch, which could not be predicted
                seen[vertex] += isNew * (next - seen[vertex]);
                next += isNew;
            }
        }
        vertexCount = next - visit;
        return vertexCount == hull.size() / 2 + 2;
    }
}

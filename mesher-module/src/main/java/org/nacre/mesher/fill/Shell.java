package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.LongPredicate;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Pairs;

/**
 * The triangles that a fill must keep, with normals that point out of it, as a map from each edge to the next vertex.
 */
final class Shell {
    private final Long2IntOpenHashMap apexes;

    /**
     * Takes three vertices for each triangle.
     *
     * @throws MeshingException unless each edge is passed once in each direction
     */
    Shell(double[] xyz, int[] triangles) {
        apexes = new Long2IntOpenHashMap(triangles.length);
        apexes.defaultReturnValue(Tets.NONE);
        for (int i = 0; i < triangles.length; i += 3) {
            int size = apexes.size();
            add(triangles[i], triangles[i + 1], triangles[i + 2]);
            if (apexes.size() < size + 3) {
                throw new MeshingException(
                        "Several sheets of the boundary meet",
                        Vec3.at(xyz, 3 * triangles[i]),
                        0,
                        "Join the bodies there, or part them.");
            }
        }
        for (long edge : apexes.keySet()) {
            if (!hasEdge(Pairs.second(edge), Pairs.first(edge))) {
                throw new MeshingException("The boundary is open", Vec3.at(xyz, 3 * Pairs.first(edge)), 0, "");
            }
        }
    }

    boolean hasEdge(int a, int b) {
        return apexes.containsKey(Pairs.directed(a, b));
    }

    /** The third vertex of the triangle that runs from a to b, or NONE. */
    int apex(int a, int b) {
        return apexes.get(Pairs.directed(a, b));
    }

    /** Whether three vertices make a triangle, in either order. */
    boolean hasTriangle(int a, int b, int c) {
        return apex(a, b) == c || apex(b, a) == c;
    }

    int triangleCount() {
        return apexes.size() / 3;
    }

    /** The triangles that pass a test, each as the edge that leaves its least vertex; ascending. */
    long[] triangles(LongPredicate test) {
        LongArrayList found = new LongArrayList();
        apexes.long2IntEntrySet().fastForEach(entry -> {
            long edge = entry.getLongKey();
            if (Pairs.first(edge) < Math.min(Pairs.second(edge), entry.getIntValue()) && test.test(edge)) {
                found.add(edge);
            }
        });
        found.sort(null);
        return found.toLongArray();
    }

    /** Puts a vertex on an edge, making four triangles of two. */
    void split(int a, int b, int v) {
        int c = apexes.remove(Pairs.directed(a, b));
        int d = apexes.remove(Pairs.directed(b, a));
        add(a, v, c);
        add(v, b, c);
        add(b, v, d);
        add(v, a, d);
    }

    /** Undoes the latest split. */
    void unsplit(int a, int b, int v) {
        int c = apex(a, v);
        int d = apex(b, v);
        for (int other : new int[] {a, b, c, d}) {
            apexes.remove(Pairs.directed(v, other));
            apexes.remove(Pairs.directed(other, v));
        }
        add(a, b, c);
        add(b, a, d);
    }

    private void add(int a, int b, int c) {
        apexes.put(Pairs.directed(a, b), c);
        apexes.put(Pairs.directed(b, c), a);
        apexes.put(Pairs.directed(c, a), b);
    }
}

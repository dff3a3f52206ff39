package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.nacre.mesher.remesh.Triangulation;

/**
 * Remembers where a face's mesh has changed, so that each operator looks only at what is new to it. The front leaves
 * most triangles as good as they can be, and no operator ever looks at those.
 */
final class Changes {
    private final Triangulation mesh;

    /** The vertices at which something changed, in the order of the changes. */
    private final IntArrayList touched = new IntArrayList();

    Changes(Triangulation mesh) {
        this.mesh = mesh;
    }

    void touch(int v) {
        touched.add(v);
    }

    /** Touches the four vertices of the triangles on an inner edge. */
    void touchBeside(int h) {
        touch(mesh.tail(h));
        touch(mesh.head(h));
        touch(mesh.apex(h));
        touch(mesh.apex(mesh.twin(h)));
    }

    /** What one operator has seen. */
    final class Reader {
        private int seen;

        /** The triangles at the vertices that were touched since the last call. */
        BitSet triangles() {
            BitSet vertices = new BitSet();
            while (seen < touched.size()) {
                vertices.set(touched.getInt(seen++));
            }
            BitSet found = new BitSet(mesh.limit() / 3);
            vertices.stream().forEach(v -> mesh.forEachLeaving(v, h -> found.set(h / 3)));
            return found;
        }

        /** The inner edges of those triangles, each once. */
        int[] edges() {
            BitSet triangles = triangles();
            IntArrayList found = new IntArrayList();
            for (int t = triangles.nextSetBit(0); t >= 0; t = triangles.nextSetBit(t + 1)) {
                for (int h = 3 * t; h < 3 * t + 3; h++) {
                    int twin = mesh.twin(h);
                    if (twin > h || (twin != Triangulation.NONE && !triangles.get(twin / 3))) {
                        found.add(h);
                    }
                }
            }
            return found.toIntArray();
        }
    }
}

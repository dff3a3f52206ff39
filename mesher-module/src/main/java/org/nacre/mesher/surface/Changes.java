package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.nacre.mesher.remesh.Triangulation;

/**
 * Remembers where a face's mesh has changed, so that each operator looks only at what is new to it. The front leaves
 * most triangles as good as they can be, and no operator ever looks at those.
 */
final class Changes {
    private final Triangulation mesh;

    /** For each vertex, the time at which it or a triangle at it last changed; 0 for never. */
    private int[] times = new int[0];

    private int now = 1;

    Changes(Triangulation mesh) {
        this.mesh = mesh;
    }

    void touch(int v) {
        if (v >= times.length) {
            times = Arrays.copyOf(times, 2 * v + 1);
        }
        times[v] = now;
    }

    /** Touches the four vertices of the triangles on an inner edge. */
    void touchBeside(int h) {
        touch(mesh.tail(h));
        touch(mesh.head(h));
        touch(mesh.apex(h));
        touch(mesh.apex(mesh.twin(h)));
    }

    private boolean isNewer(int v, int time) {
        return v >= 0 && v < times.length && times[v] > time;
    }

    private boolean hasNewer(int h, int time) {
        return isNewer(mesh.tail(h), time) || isNewer(mesh.head(h), time) || isNewer(mesh.apex(h), time);
    }

    /** What one operator has seen. */
    final class Reader {
        private int seen;

        /** The first half-edge of each triangle with a vertex that was touched since the last call. */
        int[] triangles() {
            IntArrayList found = new IntArrayList();
            for (int h = 0; h < mesh.limit(); h += 3) {
                if (isNewer(mesh.tail(h), seen) || isNewer(mesh.tail(h + 1), seen) || isNewer(mesh.tail(h + 2), seen)) {
                    found.add(h);
                }
            }
            seen = now++;
            return found.toIntArray();
        }

        /** The inner edges of those triangles, each once. */
        int[] edges() {
            int before = seen;
            IntArrayList found = new IntArrayList();
            for (int first : triangles()) {
                for (int h = first; h < first + 3; h++) {
                    int twin = mesh.twin(h);
                    if (twin > h || (twin != Triangulation.NONE && !hasNewer(twin, before))) {
                        found.add(h);
                    }
                }
            }
            return found.toIntArray();
        }
    }
}

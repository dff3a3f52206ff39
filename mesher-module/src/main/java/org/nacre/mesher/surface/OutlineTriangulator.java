package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayFIFOQueue;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.remesh.Triangulation;

/**
 * Triangulates the inside of a face's outline with no other points (EQSM, section 4.2): inserts them into a large
 * triangle, recovers the outline's segments by swaps, and keeps what lies on their left.
 */
final class OutlineTriangulator {
    private final Vertices vertices;
    private final int count;
    private final int[] segments;
    private final boolean[] inserted;
    private final Triangulation mesh = new Triangulation();
    private final LongOpenHashSet recovered = new LongOpenHashSet();
    private final IntArrayList faulty = new IntArrayList();

    private OutlineTriangulator(Vertices vertices, int[] segments) {
        this.vertices = vertices;
        this.segments = segments;
        count = vertices.count();
        inserted = new boolean[count];
    }

    /**
     * Takes segments as pairs of vertices, each with the face on its left. If they cross or run the wrong way, there
     * are no triangles, and {@code flaws} hears where.
     */
    static Triangulation triangulate(Vertices vertices, int[] segments, int cadFace, Consumer<Flaw> flaws) {
        for (int s = 0; s < segments.length; s += 2) {
            vertices.respect(segments[s], segments[s + 1]);
        }
        OutlineTriangulator triangulator = new OutlineTriangulator(vertices, segments);
        Triangulation result = triangulator.triangulate().orElseGet(Triangulation::new);
        for (int segment : triangulator.faulty) {
            Vec3 from = vertices.point(segments[2 * segment]);
            Vec3 to = vertices.point(segments[2 * segment + 1]);
            flaws.accept(new Flaw(
                    "The boundary of a face crosses itself", from.plus(to).times(0.5), from.distance(to), cadFace));
        }
        return result;
    }

    private Optional<Triangulation> triangulate() {
        enclose();
        insertAll();
        for (int s = 0; s < segments.length; s += 2) {
            if (!recover(segments[s], segments[s + 1])) {
                faulty.add(s / 2);
            }
        }
        Optional<Triangulation> inside = faulty.isEmpty() ? inside() : Optional.empty();
        for (int i = 0; i < 3; i++) {
            vertices.removeLast();
        }
        return inside;
    }

    private void enclose() {
        double reach = 0;
        for (int v = 0; v < count; v++) {
            reach = Math.max(reach, Math.abs(vertices.x(v)) + Math.abs(vertices.y(v)));
        }
        for (double[] corner : new double[][] {{-1, -1}, {1, -1}, {0, 1}}) {
            vertices.add(
                    new Chart.Site(16 * reach * corner[0], 16 * reach * corner[1], Vec3.ZERO, Vec3.ZERO, Vec3.ZERO), 0);
        }
        mesh.add(count, count + 1, count + 2);
    }

    /** Coarse to fine along the outline: each walk starts at a near neighbour, and few swaps are needed. */
    private void insertAll() {
        Inserter inserter = new Inserter(mesh, vertices);

        for (int stride = Integer.highestOneBit(count); stride > 0; stride /= 2) {
            for (int v = stride - 1; v < count; v += 2 * stride) {
                int start = v >= stride && inserted[v - stride] ? mesh.outgoing(v - stride) : 0;
                int found = inserter.locate(start, v);
                inserted[v] = found != Triangulation.NONE && inserter.insert(found, v, this::inCircle);
            }
        }
    }

    private boolean inCircle(int a, int b, int c, int d) {
        return Inserter.anglesExceedHalfTurn(flat2(a, b), flat2(a, c), flat2(b, c), flat2(a, d), flat2(b, d));
    }

    private double flat2(int a, int b) {
        double dx = vertices.x(a) - vertices.x(b);
        double dy = vertices.y(a) - vertices.y(b);
        return dx * dx + dy * dy;
    }

    /** Swaps away the edges that cross a segment (Sloan, Computers and Structures 47, 1993). */
    private boolean recover(int a, int b) {
        LongArrayFIFOQueue crossing = new LongArrayFIFOQueue();
        if (a == b || !inserted[a] || !inserted[b] || (find(a, b) == Triangulation.NONE && !collect(a, b, crossing))) {
            return false;
        }
        while (!crossing.isEmpty()) {
            long edge = crossing.dequeueLong();
            int h = find(Pairs.first(edge), Pairs.second(edge));
            int c = mesh.apex(h);
            int d = mesh.apex(mesh.twin(h));
            if (vertices.turn(mesh.tail(h), d, c) <= 0 || vertices.turn(d, mesh.head(h), c) <= 0) {
                crossing.enqueue(edge);
                continue;
            }
            mesh.swap(h);
            if (vertices.turn(a, b, c) * vertices.turn(a, b, d) < 0) {
                crossing.enqueue(Pairs.unordered(c, d));
            }
        }
        recovered.add(Pairs.unordered(a, b));
        return true;
    }

    /** Lists the edges that cross a to b; false if one is a segment, or a vertex lies in the way. */
    private boolean collect(int a, int b, LongArrayFIFOQueue crossing) {
        int first = mesh.outgoing(a);
        int h = first;
        while (vertices.turn(a, mesh.head(h), b) <= 0 || vertices.turn(a, mesh.apex(h), b) >= 0) {
            h = mesh.rotate(h);
            if (h == first) {
                return false;
            }
        }
        h = Triangulation.next(h);
        while (true) {
            long edge = Pairs.unordered(mesh.tail(h), mesh.head(h));
            crossing.enqueue(edge);
            int twin = mesh.twin(h);
            int side = vertices.turn(a, b, mesh.apex(twin));
            if (recovered.contains(edge) || side == 0) {
                return !recovered.contains(edge) && mesh.apex(twin) == b;
            }
            h = side > 0 ? Triangulation.next(twin) : Triangulation.previous(twin);
        }
    }

    /** The half-edge from a, which is not a corner of the large triangle, to b. */
    private int find(int a, int b) {
        int first = mesh.outgoing(a);
        int h = first;
        while (mesh.head(h) != b) {
            h = mesh.rotate(h);
            if (h == first) {
                return Triangulation.NONE;
            }
        }
        return h;
    }

    private Optional<Triangulation> inside() {
        Triangulation result = new Triangulation();
        int[] copies = new int[mesh.limit() / 3];
        Arrays.fill(copies, Triangulation.NONE);
        LongOpenHashSet directed = new LongOpenHashSet();
        IntArrayList stack = new IntArrayList();
        for (int s = 0; s < segments.length; s += 2) {
            directed.add(Pairs.directed(segments[s], segments[s + 1]));
            stack.push(find(segments[s], segments[s + 1]) / 3);
        }
        while (!stack.isEmpty()) {
            int t = stack.popInt();
            if (copies[t] != Triangulation.NONE) {
                continue;
            }
            copies[t] = result.add(mesh.tail(3 * t), mesh.head(3 * t), mesh.apex(3 * t));
            for (int h = 3 * t; h < 3 * t + 3; h++) {
                int twin = mesh.twin(h);
                if (twin != Triangulation.NONE && !directed.contains(Pairs.directed(mesh.tail(h), mesh.head(h)))) {
                    stack.push(twin / 3);
                    if (copies[twin / 3] != Triangulation.NONE) {
                        result.link(copies[t] + h % 3, copies[twin / 3] + twin % 3);
                    }
                }
            }
        }
        for (int s = 0; s < segments.length; s += 2) {
            int back = find(segments[s + 1], segments[s]);
            if (copies[back / 3] != Triangulation.NONE
                    && !directed.contains(Pairs.directed(segments[s + 1], segments[s]))) {
                faulty.add(s / 2);
            }
        }
        return faulty.isEmpty() ? Optional.of(result) : Optional.empty();
    }
}

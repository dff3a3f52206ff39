package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Groups;

/**
 * Cuts a mesh into pieces that can be changed at the same time, and joins them again. The vertices between pieces stay,
 * and so do the edges between those; the next pass cuts elsewhere. The cuts depend on the mesh and the pass alone, so
 * the result is the same on any number of threads.
 */
final class Partition {
    private static final int SHARED = -2;

    /** The number of pieces is the root of the number of tetrahedra over this. */
    private static final double TETS = 3000;

    private static final int SAMPLES = 200;

    private final Complex whole;
    private final int count;

    /** For each vertex the piece that has all its tetrahedra, SHARED, or NONE if it has none. */
    private final int[] owners;

    /** For each size of simplex, those of each piece. A last group has the ones with only shared vertices. */
    private final Groups[] members = new Groups[3];

    /** A mesh of its own, and for its first vertices their numbers in the whole. */
    record Piece(Complex mesh, IntArrayList wholeOfOwn) {}

    Partition(Complex whole, int pass) {
        this.whole = whole;
        int pieces = (int) Math.sqrt(whole.tets.count() / TETS);
        count = Math.max(1, pieces & ~1);
        int[] regions = new int[whole.vertices.count()];
        int[] order = new int[regions.length];
        Arrays.setAll(order, v -> v);
        bisect(order, 0, order.length, 0, count, regions, new SplittableRandom(pass));
        owners = new int[regions.length];
        Arrays.fill(owners, Simplices.NONE);
        members[2] = new Groups(assignTets(regions), count + 1);
        members[1] = new Groups(assign(whole.triangles), count + 1);
        members[0] = new Groups(assign(whole.segments), count + 1);
    }

    int count() {
        return count;
    }

    private void bisect(int[] order, int from, int to, int first, int pieces, int[] regions, SplittableRandom random) {
        if (pieces == 1 || to - from < 2) {
            for (int i = from; i < to; i++) {
                regions[order[i]] = first;
            }
            return;
        }
        int[] sample = random.ints(SAMPLES, from, to).map(i -> order[i]).toArray();
        Vec3 direction = direction(sample, random);
        double[] heights = Arrays.stream(sample)
                .mapToDouble(v -> whole.vertices.point(v).dot(direction))
                .sorted()
                .toArray();
        int lower = pieces / 2;
        double level = heights[(int) (SAMPLES * (lower + random.nextDouble(-0.1, 0.1)) / pieces)];
        int middle = from;
        for (int i = from; i < to; i++) {
            if (whole.vertices.point(order[i]).dot(direction) < level) {
                IntArrays.swap(order, i, middle++);
            }
        }
        bisect(order, from, middle, first, lower, regions, random);
        bisect(order, middle, to, first + lower, pieces - lower, regions, random);
    }

    /** Of some directions, that along which some vertices are spread over the most cells. */
    private Vec3 direction(int[] sample, SplittableRandom random) {
        Vec3 best = Vec3.ZERO;
        double most = -1;
        for (int attempt = 0; attempt < 3; attempt++) {
            Vec3 direction = new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            double cells = 0;
            for (int i = 1; i < sample.length; i++) {
                double gap = whole.vertices
                        .point(sample[i])
                        .minus(whole.vertices.point(sample[i - 1]))
                        .dot(direction);
                cells += Math.abs(gap)
                        / Math.sqrt(whole.vertices
                                .metric(sample[i])
                                .solve(direction)
                                .dot(direction));
            }
            best = cells > most ? direction : best;
            most = Math.max(most, cells);
        }
        return best;
    }

    private int[] assignTets(int[] regions) {
        int[] pieces = new int[whole.tets.limit()];
        for (int t = 0; t < pieces.length; t++) {
            for (int i = 0; i < 4; i++) {
                pieces[t] = Math.max(pieces[t], regions[whole.tets.vertex(t, i)]);
            }
            for (int i = 0; i < 4; i++) {
                int v = whole.tets.vertex(t, i);
                owners[v] = owners[v] == Simplices.NONE || owners[v] == pieces[t] ? pieces[t] : SHARED;
            }
        }
        return pieces;
    }

    private int[] assign(Simplices set) {
        int[] pieces = new int[set.limit()];
        for (int s = 0; s < pieces.length; s++) {
            pieces[s] = count;
            for (int i = 0; i < set.size; i++) {
                pieces[s] = owners[set.vertex(s, i)] == SHARED ? pieces[s] : owners[set.vertex(s, i)];
            }
        }
        return pieces;
    }

    /** Copies a piece out. Several threads may do so at once. */
    Piece cut(int piece) {
        Groups tets = members[2];
        int size = tets.start(piece + 1) - tets.start(piece);
        Complex mesh = new Complex(size / 4, size + size / 8);
        IntArrayList wholeOfOwn = new IntArrayList();
        int[] ownOfWhole = new int[owners.length];
        Arrays.fill(ownOfWhole, Simplices.NONE);
        for (int i = 0; i < 4 * size; i++) {
            int v = whole.tets.vertex(tets.member(tets.start(piece) + i / 4), i % 4);
            if (ownOfWhole[v] == Simplices.NONE) {
                ownOfWhole[v] = mesh.vertices.add(whole.vertices, v);
                wholeOfOwn.add(v);
                if (owners[v] == SHARED) {
                    mesh.vertices.share(ownOfWhole[v]);
                }
            }
        }
        for (int kind = 0; kind < 3; kind++) {
            copy(kind, piece, mesh, ownOfWhole);
        }
        mesh.linkAll();
        return new Piece(mesh, wholeOfOwn);
    }

    private void copy(int kind, int piece, Complex into, int[] newOfOld) {
        for (int i = members[kind].start(piece); i < members[kind].start(piece + 1); i++) {
            into.all[kind].append(whole.all[kind], members[kind].member(i), newOfOld);
        }
    }

    /** The whole mesh after its pieces have changed, with nothing unused in it. */
    Complex join(List<Piece> pieces) {
        Complex joined = new Complex(
                pieces.stream().mapToInt(piece -> piece.mesh.vertices.count()).sum(),
                pieces.stream().mapToInt(piece -> piece.mesh.tets.count()).sum());
        int[] newOfWhole = new int[owners.length];
        for (int v = 0; v < owners.length; v++) {
            newOfWhole[v] = owners[v] == SHARED ? joined.vertices.add(whole.vertices, v) : Simplices.NONE;
        }
        copy(0, count, joined, newOfWhole);
        copy(1, count, joined, newOfWhole);
        for (Piece piece : pieces) {
            append(piece, joined, newOfWhole);
        }
        return joined;
    }

    private static void append(Piece piece, Complex joined, int[] newOfWhole) {
        Vertices own = piece.mesh.vertices;
        int[] newOfOwn = new int[own.count()];
        for (int v = 0; v < newOfOwn.length; v++) {
            if (own.isShared(v)) {
                newOfOwn[v] = newOfWhole[piece.wholeOfOwn.getInt(v)];
                if (own.is(v, Vertices.ALL)) {
                    joined.vertices.touch(newOfOwn[v]);
                }
            } else if (piece.mesh.tets.first(v) != Simplices.NONE) {
                newOfOwn[v] = joined.vertices.add(own, v);
            }
        }
        for (int kind = 0; kind < 3; kind++) {
            Simplices set = piece.mesh.all[kind];
            for (int s = 0; s < set.limit(); s++) {
                if (set.isAlive(s)) {
                    joined.all[kind].append(set, s, newOfOwn);
                }
            }
        }
    }
}

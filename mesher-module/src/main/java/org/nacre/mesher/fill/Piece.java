package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.nacre.mesher.numerics.Workers;

/**
 * A copy of some tetrahedra of a mesh, which one thread can change. The sides that part them from the rest are its
 * <em>seams</em>. They and their vertices must stay, so that the piece fits back.
 */
final class Piece {
    final Tets tets = new Tets(new double[0]);

    /** The whole's numbers of the tetrahedra that were taken, and of the vertices. */
    private final int[] taken;

    private final IntArrayList vertices = new IntArrayList();

    /** For each seam, the whole's side on it in this piece, and the one across. */
    private final IntArrayList seams = new IntArrayList();

    /** For each seam, its side in the whole once the piece is back. */
    private final int[] returned;

    /**
     * Copies the tetrahedra from one position of a list up to another.
     *
     * @param positions the position in that list of each of the whole's tetrahedra, or NONE
     */
    Piece(Tets whole, int[] list, int from, int to, int[] positions) {
        taken = Arrays.copyOfRange(list, from, to);
        int[] numbers = new int[whole.vertexCount()]; // one more than each vertex's number here
        tets.reserve(taken.length);
        for (int side = 0; side < 4 * taken.length; side++) {
            int original = 4 * taken[side >> 2] + (side & 3);
            int v = whole.apex(original);
            if (numbers[v] == 0) {
                numbers[v] = 1 + copyVertex(whole, v, side >> 2);
            }
            int other = whole.across(original);
            int position = other == Tets.NONE ? Tets.NONE : positions[other >> 2];
            if (position >= from && position < to) {
                other = 4 * (position - from) + (other & 3);
            } else if (other != Tets.NONE) {
                seams.add(original);
                seams.add(other);
                other = Tets.NONE - seams.size() / 2;
            }
            tets.set(side, numbers[v] - 1, other);
        }
        for (int i = 0; i < seams.size(); i += 2) {
            for (int k = 0; k < 3; k++) {
                tets.onSeam.set(numbers[whole.corner(seams.getInt(i), k)] - 1);
            }
        }
        tets.fixed.or(tets.onSeam);
        returned = new int[seams.size() / 2];
    }

    private int copyVertex(Tets whole, int v, int home) {
        int copy = tets.addVertex(whole.point(v));
        vertices.add(v);
        tets.setSize(copy, whole.size(v));
        tets.setHome(copy, home);
        if (whole.fixed.get(v)) {
            tets.fixed.set(copy);
        }
        if (whole.pending.get(v)) {
            tets.pending.set(copy);
        }
        return copy;
    }

    /** Puts pieces in the place of what they were copied from. Only what they left pending is pending afterwards. */
    static void putBack(List<Piece> pieces, Tets whole, Workers workers) {
        whole.pending.clear();
        List<int[]> places = pieces.stream().map(piece -> piece.makeRoom(whole)).toList();
        for (int i = 0; i < pieces.size(); i++) {
            pieces.get(i).returnVertices(whole, places.get(i));
        }
        workers.forEach(pieces.size(), i -> pieces.get(i).returnTetrahedra(whole, places.get(i)));
        Int2IntOpenHashMap moved = new Int2IntOpenHashMap(
                pieces.stream().mapToInt(piece -> piece.returned.length).sum());
        for (Piece piece : pieces) {
            for (int seam = 0; seam < piece.returned.length; seam++) {
                moved.put(piece.seams.getInt(2 * seam), piece.returned[seam]);
            }
        }
        for (Piece piece : pieces) {
            for (int seam = 0; seam < piece.returned.length; seam++) {
                int other = piece.seams.getInt(2 * seam + 1);
                whole.link(piece.returned[seam], moved.getOrDefault(other, other));
            }
        }
    }

    /** For each tetrahedron its place in the whole: those that were taken, and then new ones. */
    private int[] makeRoom(Tets whole) {
        int[] places = new int[tets.limit()];
        int used = 0;
        int next = whole.reserve(Math.max(0, tets.count() - taken.length));
        for (int t = 0; t < places.length; t++) {
            if (tets.isAlive(t)) {
                places[t] = used < taken.length ? taken[used++] : next++;
            }
        }
        while (used < taken.length) {
            whole.remove(taken[used++]);
        }
        return places;
    }

    private void returnVertices(Tets whole, int[] places) {
        for (int v = 0; v < tets.vertexCount(); v++) {
            if (v == vertices.size()) {
                vertices.add(whole.addVertex(tets.point(v)));
            }
            int original = vertices.getInt(v);
            whole.move(original, tets.point(v));
            whole.setSize(original, tets.size(v));
            whole.setHome(original, tets.home(v) == Tets.NONE ? Tets.NONE : places[tets.home(v)]);
            if (tets.pending.get(v)) {
                whole.pending.set(original);
            }
        }
    }

    private void returnTetrahedra(Tets whole, int[] places) {
        for (int side = 0; side < 4 * places.length; side++) {
            if (tets.isAlive(side >> 2)) {
                int place = 4 * places[side >> 2] + (side & 3);
                int other = tets.across(side);
                if (other < Tets.NONE) {
                    returned[Tets.NONE - other - 1] = place;
                }
                whole.set(
                        place,
                        vertices.getInt(tets.apex(side)),
                        other < 0 ? Tets.NONE : 4 * places[other >> 2] + (other & 3));
            }
        }
    }
}

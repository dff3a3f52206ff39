package org.nacre.mesher.remesh;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.BoxTree;
import org.nacre.mesher.numerics.Crossings;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Nearest;

/** The given mesh with its sheets and chains, which leads from any point to the shape. */
final class Reference {
    /** The chain of an edge that may be neither split nor collapsed. */
    static final int LOCKED = -2;

    final Mesh mesh;
    final Backing backing;
    final boolean isotropic;
    final int[] tails;
    final int[] twins;

    /** For each half-edge its chain, NONE or LOCKED. */
    final int[] chains;

    /** The vertices that stay. */
    final BitSet corners = new BitSet();

    private final int[] sheets;
    private final Vec3[] normals;
    private final Int2ObjectOpenHashMap<IntArrayList> members = new Int2ObjectOpenHashMap<>();
    private final BoxTree tree;

    /** A point of the shape, with the face and the weights that it lies over, and the half-edge if it is on a ridge. */
    record Place(Vec3 point, Vec3 normal, int face, Vec3 weights, int ridge) {}

    Reference(Mesh mesh, Backing backing) {
        this.mesh = mesh;
        this.backing = backing;
        isotropic = !backing.stretches();
        tails = Faces.triangles(mesh);
        twins = Twins.of(tails, mesh.vertexCount());
        chains = new int[tails.length];
        DisjointSets joined = new DisjointSets(mesh.faceCount());
        for (int h = 0; h < tails.length; h++) {
            chains[h] = twins[h] >= 0 && twins[h] < h ? chains[twins[h]] : classify(h);
            if (chains[h] == Triangulation.NONE) {
                joined.join(h / 3, twins[h] / 3);
            }
        }
        sheets = IntStream.range(0, mesh.faceCount()).map(joined::least).toArray();
        normals = new Vec3[sheets.length];
        joinChains();
        tree = Crossings.treeOf(Faces.coordinates(mesh), tails);
    }

    /** The normal of the shape over the middle of a face. */
    Vec3 normal(int face) {
        if (normals[face] == null) {
            normals[face] =
                    backing.onFace(face, new Vec3(1, 1, 1).times(1.0 / 3)).normal();
        }
        return normals[face];
    }

    /** The place nearest to a point, in the sheet of a face near it, on a side that faces the same way as a normal. */
    Place onSheet(Vec3 point, Vec3 normal, int near) {
        int face = tree.nearest(
                point,
                near,
                distance(point, near),
                other -> sheets[other] == sheets[near] && normal(other).dot(normal) > 0
                        ? distance(point, other)
                        : Double.POSITIVE_INFINITY);
        Vec3 weights = Nearest.onTriangle(point, corner(3 * face), corner(3 * face + 1), corner(3 * face + 2));
        Backing.Spot spot = backing.onFace(face, weights);
        return new Place(spot.point(), spot.normal(), face, weights, Triangulation.NONE);
    }

    /** The place of a chain that is nearest to a point. */
    Place onChain(Vec3 point, int chain) {
        int best = Triangulation.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int h : members.get(chain)) {
            double distance = Nearest.toSegment(point, corner(h), corner(Triangulation.next(h)));
            best = distance < least ? h : best;
            least = Math.min(least, distance);
        }
        int next = Triangulation.next(best);
        double share = Nearest.onSegment(point, corner(best), corner(next));
        return new Place(
                backing.onRidge(tails[best], tails[next], share),
                normal(best / 3),
                best / 3,
                weights(best).times(1 - share).plus(share, weights(next)),
                best);
    }

    /** The weights of the tail of a half-edge. */
    static Vec3 weights(int h) {
        return new Vec3(h % 3 == 0 ? 1 : 0, h % 3 == 1 ? 1 : 0, h % 3 == 2 ? 1 : 0);
    }

    private int classify(int h) {
        int twin = twins[h];
        if (twin == Twins.MANY || backing.isFrozen(h / 3) || (twin >= 0 && backing.isFrozen(twin / 3))) {
            return LOCKED;
        }
        boolean ridge = twin < 0
                || mesh.facePatch(h / 3) != mesh.facePatch(twin / 3)
                || backing.isRidge(tails[h], tails[twin], h / 3, twin / 3);
        return ridge ? h : Triangulation.NONE;
    }

    private void joinChains() {
        int[] degrees = new int[mesh.vertexCount()];
        int[] ridges = IntStream.range(0, tails.length)
                .filter(h -> chains[h] == h || chains[h] == LOCKED)
                .toArray();
        for (int h : ridges) {
            degrees[tails[h]] += chains[h] == LOCKED ? 3 : 1;
            degrees[tails[Triangulation.next(h)]] += chains[h] == LOCKED ? 3 : 1;
        }
        IntStream.range(0, degrees.length)
                .filter(v -> (degrees[v] != 0 && degrees[v] != 2) || backing.isCorner(v))
                .forEach(corners::set);
        DisjointSets joined = new DisjointSets(tails.length);
        Int2IntOpenHashMap first = new Int2IntOpenHashMap();
        for (int h : ridges) {
            for (int v : new int[] {tails[h], tails[Triangulation.next(h)]}) {
                if (!corners.get(v)) {
                    joined.join(h, first.getOrDefault(v, h));
                    first.put(v, h);
                }
            }
        }
        Arrays.setAll(chains, h -> chains[h] >= 0 ? joined.least(chains[h]) : chains[h]);
        Arrays.stream(ridges)
                .forEach(h -> members.computeIfAbsent(chains[h], chain -> new IntArrayList())
                        .add(h));
    }

    private double distance(Vec3 point, int face) {
        return Nearest.toTriangle(point, corner(3 * face), corner(3 * face + 1), corner(3 * face + 2));
    }

    private Vec3 corner(int h) {
        return mesh.point(tails[h]);
    }
}

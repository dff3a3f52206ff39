package org.nacre.mesher.facets;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Submeshes;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.sizing.SizeField;
import org.nacre.mesher.surface.Lid;
import org.nacre.mesher.surface.Meshed;

/**
 * A surface with no CAD behind it. Layers may slide along a piece of a patch if that is flat, and if they need not
 * climb its border with another such piece.
 */
public final class FacetSurface implements Meshed {
    /** How far a flat piece may stray from its plane, as a share of the root of its area. */
    private static final double FLAT = 0.05;

    private final Mesh mesh;
    private final SizeField field;
    private final double size;
    private final int[] pieces;
    private final Map<Integer, List<Lid.Segment>> rims = new TreeMap<>();

    /** Takes an oriented surface, and the sizes for the pieces that are meshed again. */
    public FacetSurface(Mesh mesh, SizeField field, double size) {
        this.mesh = mesh;
        this.field = field;
        this.size = size;
        DisjointSets joined = new DisjointSets(mesh.faceCount());
        Long2IntOpenHashMap first = new Long2IntOpenHashMap();
        int[] bare = new int[mesh.vertexCount()];
        BitSet onWall = new BitSet();
        for (int f = 0; f < mesh.faceCount(); f++) {
            for (int v : Faces.vertices(mesh, f)) {
                long key = Pairs.directed(v, mesh.facePatch(f));
                bare[v] += Faces.kind(mesh, f) == Patch.Kind.WALL || first.containsKey(key) ? 0 : 1;
                onWall.set(v, onWall.get(v) || Faces.kind(mesh, f) == Patch.Kind.WALL);
                joined.join(f, first.getOrDefault(key, f));
                first.put(key, f);
            }
        }
        pieces = IntStream.range(0, mesh.faceCount()).map(joined::least).toArray();
        for (int piece : IntStream.range(0, pieces.length)
                .filter(f -> pieces[f] == f && Faces.kind(mesh, f) != Patch.Kind.WALL)
                .toArray()) {
            long[] border = Faces.border(mesh, f -> pieces[f] == piece).toArray();
            List<Lid.Segment> rim = Arrays.stream(border)
                    .mapToObj(edge -> new Lid.Segment(mesh.point(Pairs.first(edge)), mesh.point(Pairs.second(edge))))
                    .toList();
            if (!rim.isEmpty()
                    && isFlat(piece, rim)
                    && Arrays.stream(border).mapToInt(Pairs::first).noneMatch(v -> onWall.get(v) && bare[v] > 1)) {
                rims.put(piece, rim);
            }
        }
    }

    private boolean isFlat(int piece, List<Lid.Segment> rim) {
        Vec3 area = Lid.area(rim);
        DoubleSummaryStatistics heights = IntStream.range(0, pieces.length)
                .filter(f -> pieces[f] == piece)
                .mapToDouble(f -> Faces.middle(mesh, f).dot(area.unit()))
                .summaryStatistics();
        return heights.getMax() - heights.getMin() < FLAT * Math.sqrt(area.length());
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int piece(int face) {
        return pieces[face];
    }

    @Override
    public boolean canYield(int face) {
        return rims.containsKey(pieces[face]);
    }

    @Override
    public Optional<Mesh> remainder(int[] covered, Map<Vec3, List<Vec3>> tops, Workers workers, Consumer<Flaw> flaws) {
        MeshBuilder builder = new MeshBuilder(mesh.unit());
        Map<Vec3, Integer> numbers = new HashMap<>();
        IntPredicate isBare = f -> Arrays.binarySearch(covered, f) < 0;
        Submeshes.copy(mesh, isBare.and(f -> !canYield(f)), builder, numbers);
        for (Map.Entry<Integer, List<Lid.Segment>> rim : rims.entrySet()) {
            if (isBare.test(rim.getKey())) {
                List<Lid.Segment> lifted = new ArrayList<>();
                for (Lid.Segment segment : rim.getValue()) {
                    List<Vec3> from = tops.getOrDefault(segment.from(), List.of(segment.from()));
                    IntStream.range(1, from.size())
                            .forEach(i -> lifted.add(new Lid.Segment(from.get(i - 1), from.get(i))));
                    lifted.add(new Lid.Segment(
                            from.get(from.size() - 1),
                            tops.getOrDefault(segment.to(), List.of(segment.to()))
                                    .get(0)));
                }
                List<Vec3> corners = Lid.of(lifted, field, size, workers, flaws);
                if (corners.isEmpty()) {
                    return Optional.empty();
                }
                int patch = builder.addPatch(Faces.patch(mesh, rim.getKey()));
                for (int i = 0; i < corners.size(); i += 3) {
                    builder.addFace(
                            patch,
                            0,
                            corners.subList(i, i + 3).stream()
                                    .mapToInt(point -> numbers.computeIfAbsent(point, builder::addVertex))
                                    .toArray());
                }
            }
        }
        return Optional.of(builder.build());
    }
}

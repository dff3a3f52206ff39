package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.geometry.Projection;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.PointSet;
import org.nacre.mesher.numerics.Submeshes;
import org.nacre.mesher.numerics.Tolerances;

/** Gives the two patches of a periodic pair the same mesh. */
final class Periodicity {
    private Periodicity() {}

    /** Divides each edge of a pair's second patch at the images of the points on the first, unless it is kept. */
    static List<double[]> copyEdges(
            CadModel model, List<double[]> parameters, List<Patch> patches, List<PeriodicPair> pairs, BitSet kept) {
        List<double[]> result = new ArrayList<>(parameters);
        double tolerance = 10 * new Tolerances(model.box().diagonal()).inPlane();
        for (PeriodicPair pair : pairs) {
            int[] firsts = edgesOf(model, patches, pair.first());
            for (int index : Arrays.stream(edgesOf(model, patches, pair.second()))
                    .filter(e -> !kept.get(e))
                    .toArray()) {
                CadEdge edge = model.edges().get(index);
                result.set(
                        index,
                        Arrays.stream(firsts)
                                .mapToObj(other ->
                                        images(model.edges().get(other), result.get(other), pair, edge, tolerance))
                                .flatMap(Optional::stream)
                                .findFirst()
                                .orElseThrow(() -> new IllegalArgumentException("the periodic patches '" + pair.first()
                                        + "' and '" + pair.second() + "' do not match: the edge at "
                                        + edge.curve().point((edge.first() + edge.last()) / 2) + " has no partner")));
            }
        }
        return result;
    }

    /**
     * Replaces the faces of each pair's second patch by the images of the first's. Their borders must match already.
     */
    static Mesh copyFaces(Mesh mesh, List<PeriodicPair> pairs) {
        Mesh result = mesh;
        for (PeriodicPair pair : pairs) {
            result = copyFaces(result, pair);
        }
        return result;
    }

    private static Mesh copyFaces(Mesh mesh, PeriodicPair pair) {
        IntPredicate first = f -> Faces.patch(mesh, f).name().equals(pair.first());
        IntPredicate second = f -> Faces.patch(mesh, f).name().equals(pair.second());
        int[] replaced = IntStream.range(0, mesh.faceCount()).filter(second).toArray();
        MeshBuilder builder = new MeshBuilder(mesh.unit());
        Map<Vec3, Integer> numbers = new HashMap<>();
        Submeshes.copy(mesh, second.negate(), builder, numbers);
        PointSet border = new PointSet(Faces.border(mesh, second)
                .mapToObj(edge -> mesh.point(Pairs.first(edge)))
                .toList());
        PointSet middles = new PointSet(
                Arrays.stream(replaced).mapToObj(f -> Faces.middle(mesh, f)).toList());
        IntOpenHashSet onBorder = new IntOpenHashSet(
                Faces.border(mesh, first).mapToInt(Pairs::first).toArray());
        for (int f : IntStream.range(0, mesh.faceCount()).filter(first).toArray()) {
            int under = replaced[middles.nearest(pair.map(Faces.middle(mesh, f)))];
            int[] corners = Arrays.stream(Faces.vertices(mesh, f))
                    .map(v -> {
                        Vec3 image = pair.map(mesh.point(v));
                        return numbers.computeIfAbsent(
                                onBorder.contains(v) ? border.point(border.nearest(image)) : image,
                                point -> builder.addVertex(point, new CadEntity(2, mesh.faceCadFace(under))));
                    })
                    .toArray();
            builder.addFace(
                    builder.addPatch(Faces.patch(mesh, under)), mesh.faceCadFace(under), IntArrays.reverse(corners));
        }
        return builder.build();
    }

    private static int[] edgesOf(CadModel model, List<Patch> patches, String name) {
        return IntStream.range(0, patches.size())
                .filter(f -> patches.get(f).name().equals(name))
                .boxed()
                .flatMap(f -> model.faces().get(f).loops().stream())
                .flatMap(List::stream)
                .mapToInt(EdgeUse::edge)
                .filter(edge -> !model.edges().get(edge).degenerate())
                .distinct()
                .toArray();
    }

    /** The parameters on an edge of the images of some points of another, if it is that one's image. */
    private static Optional<double[]> images(
            CadEdge source, double[] parameters, PeriodicPair pair, CadEdge edge, double tolerance) {
        Vec3 start = pair.map(source.curve().point(source.first()));
        Vec3 end = pair.map(source.curve().point(source.last()));
        Vec3 first = edge.curve().point(edge.first());
        Vec3 last = edge.curve().point(edge.last());
        if (Math.min(start.distance(first) + end.distance(last), start.distance(last) + end.distance(first))
                > tolerance) {
            return Optional.empty();
        }
        DoubleUnaryOperator image = t -> Projection.onCurve(
                edge.curve(), edge.first(), edge.last(), pair.map(source.curve().point(t)));
        if (DoubleStream.of(0.3, 0.6)
                .map(share -> source.first() + share * (source.last() - source.first()))
                .anyMatch(t -> edge.curve()
                                .point(image.applyAsDouble(t))
                                .distance(pair.map(source.curve().point(t)))
                        > tolerance)) {
            return Optional.empty();
        }
        double[] result = Arrays.stream(parameters).map(image).toArray();
        if (edge.start() == edge.end() && parameters[0] == source.first()) {
            result[0] = edge.first();
            result[result.length - 1] = edge.last();
        }
        Arrays.sort(result);
        return Optional.of(result);
    }
}

package org.nacre.mesher.sizing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Subdivision;
import org.nacre.mesher.numerics.Workers;

/**
 * The sizes for meshing one model.
 * @param lengthwise the sizes along the direction in which the surface bends least, if triangles may be stretched
 * @param rules one for each face, in the model's order; a face's size limits the field on it
 */
public record ModelSizes(
        SizeField field, SizeField lengthwise, List<SizeRule> rules, Creases creases, Refinement refinement) {
    /** A face that closes on itself, such as a thin pin, needs this many edges round it, whatever the options say. */
    private static final double EDGES_ROUND = 4;

    /** Samples the curvature of the model's faces and edges, and grades the result. */
    public static ModelSizes of(
            CadModel model,
            List<SizeRule> wanted,
            List<Patch> patches,
            Refinement refinement,
            double largest,
            Workers workers) {
        List<SizeRule> rules = IntStream.range(0, wanted.size())
                .mapToObj(f -> wanted.get(f).atMost(girth(model, model.faces().get(f)) / EDGES_ROUND))
                .toList();
        Creases creases = new Creases(model, patches);
        SizeField field =
                refinement.given().with(sources(model, rules, creases, Curvature::greatest, largest, workers));
        SizeField lengthwise = refinement.anisotropy() == 1
                ? field
                : refinement.given().with(sources(model, rules, creases, Curvature::least, largest, workers));
        return new ModelSizes(field, lengthwise, rules, creases, refinement);
    }

    private static List<Source> sources(
            CadModel model,
            List<SizeRule> rules,
            Creases creases,
            ToDoubleFunction<double[]> bend,
            double largest,
            Workers workers) {
        List<List<Source>> byFace = workers.map(rules.size(), index -> {
            CadFace face = model.faces().get(index);
            SizeRule rule = rules.get(index);
            List<Source> sources = new ArrayList<>(FaceSampler.sample(model, face, rule, bend, largest, workers));
            for (List<EdgeUse> loop : face.loops()) {
                for (EdgeUse use : loop) {
                    CadEdge edge = model.edges().get(use.edge());
                    if (!edge.degenerate()) {
                        sources.addAll(EdgeSampler.sample(
                                edge,
                                creases.isCorner(edge.start()) && creases.isCorner(edge.end()),
                                use,
                                face.surface(),
                                rule,
                                bend,
                                largest));
                    }
                }
            }
            return sources;
        });
        return byFace.stream().flatMap(List::stream).toList();
    }

    /** These sizes with more sources, which the floor does not hold back. */
    public ModelSizes with(List<Source> more) {
        return new ModelSizes(
                field.with(more),
                refinement.anisotropy() == 1 ? lengthwise : lengthwise.with(more),
                rules,
                creases,
                refinement);
    }

    /** These sizes, made the same on both sides of each periodic pair. */
    public ModelSizes periodic(List<PeriodicPair> pairs) {
        return new ModelSizes(field.periodic(pairs), lengthwise, rules, creases, refinement);
    }

    /** The mean way round a face from its seam to its seam; infinite if it has none. */
    private static double girth(CadModel model, CadFace face) {
        Set<Integer> seen = new HashSet<>();
        double seam = 0;
        for (EdgeUse use : face.loops().stream().flatMap(List::stream).toList()) {
            if (!seen.add(use.edge())) {
                CadEdge edge = model.edges().get(use.edge());
                double[] ts = Subdivision.of(edge.first(), edge.last(), new double[0], 8);
                for (int i = 1; i < ts.length; i++) {
                    seam += edge.curve().point(ts[i]).distance(edge.curve().point(ts[i - 1]));
                }
            }
        }
        return face.area() / seam;
    }
}

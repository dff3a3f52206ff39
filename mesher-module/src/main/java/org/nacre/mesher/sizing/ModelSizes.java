package org.nacre.mesher.sizing;

import java.util.ArrayList;
import java.util.List;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.mesher.numerics.Workers;

/**
 * The sizes for meshing one model.
 *
 * @param rules one for each face, in the model's order; a face's size limits the field on it
 */
public record ModelSizes(SizeField field, List<SizeRule> rules) {
    /** Samples the curvature of the model's faces and edges, and grades the result. */
    public static ModelSizes of(CadModel model, List<SizeRule> rules, double gradation, Workers workers) {
        double largest = rules.stream().mapToDouble(SizeRule::size).max().orElseThrow();
        List<List<Source>> byFace = workers.map(rules.size(), index -> {
            CadFace face = model.faces().get(index);
            SizeRule rule = rules.get(index);
            List<Source> sources = new ArrayList<>(FaceSampler.sample(model, face, rule, largest, workers));
            for (List<EdgeUse> loop : face.loops()) {
                for (EdgeUse use : loop) {
                    CadEdge edge = model.edges().get(use.edge());
                    if (!edge.degenerate()) {
                        sources.addAll(EdgeSampler.sample(edge, use, face.surface(), rule, largest));
                    }
                }
            }
            return sources;
        });
        return new ModelSizes(
                new SizeField(byFace.stream().flatMap(List::stream).toList(), gradation), rules);
    }

    /** These sizes with more sources, which the floor does not hold back. */
    public ModelSizes with(List<Source> more) {
        return new ModelSizes(field.with(more), rules);
    }
}

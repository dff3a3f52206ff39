package org.nacre.mesher.facets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.remesh.Remesher;
import org.nacre.mesher.sizing.Proximity;
import org.nacre.mesher.sizing.SizeField;
import org.nacre.mesher.sizing.SizeRule;
import org.nacre.mesher.sizing.Source;

/** Remeshes the shape that some facets describe. */
public final class FacetMesher {
    private static final int MOST_ATTEMPTS = 6;

    private final Features features;
    private final List<SizeRule> rules;
    private final Workers workers;
    private SizeField field;

    /**
     * Finds the shape and its sizes.
     *
     * @param facets oriented triangles
     * @param sharp the angle in radians from which an edge stays
     * @param rules one for each patch
     * @param given the user's sources
     */
    public FacetMesher(
            Mesh facets, double sharp, List<SizeRule> rules, double largest, SizeField given, Workers workers) {
        features = new Features(facets, sharp);
        this.rules = rules;
        this.workers = workers;
        field = given.with(FacetSources.of(features, new FacetBacking(features, rules, given), rules, largest));
    }

    /** The sizes that the latest mesh follows. */
    public SizeField field() {
        return field;
    }

    /**
     * Remeshes, and again with lower sizes where the mesh was too coarse for a gap or crossed itself.
     *
     * @throws MeshingException if refining does not mend the mesh
     */
    public Mesh mesh(double edgesAcross, DoubleConsumer progress, Consumer<String> warnings) {
        Optional<Vec3> crossing = Faces.crossings(features.mesh, workers).stream()
                .min(Comparator.comparingDouble(Flaw::length))
                .map(Flaw::place);
        int fewestFlaws = Integer.MAX_VALUE;
        for (int attempt = 1; ; attempt++) {
            progress.accept(1 - 1.0 / attempt);
            Mesh mesh = Remesher.remesh(features.mesh, new FacetBacking(features, rules, field), v -> true, workers)
                    .mesh();
            IntToDoubleFunction floors = f -> rules.get(features.mesh.patches().indexOf(Faces.patch(mesh, f)))
                    .gapFloor();
            List<Source> sources =
                    new ArrayList<>(Proximity.sources(mesh, attempt == 1 ? edgesAcross : 0, floors, workers));
            List<Flaw> flaws = Faces.crossings(mesh, workers);
            if (sources.isEmpty() && flaws.isEmpty()) {
                crossing.ifPresent(place -> warnings.accept(
                        "Facets touch or cross each other at " + place + ", but the new mesh does not."));
                return mesh;
            }
            fewestFlaws = Math.min(fewestFlaws, flaws.size());
            if (crossing.isPresent() && !flaws.isEmpty()) {
                throw new MeshingException(
                        "Facets touch or cross each other", crossing.get(), 0, "Mend the file there.");
            }
            if (attempt == MOST_ATTEMPTS || flaws.size() > 8L * fewestFlaws + 50) {
                throw flaws.get(0).failure("A finer mesh does not mend it; check the facets there.");
            }
            flaws.forEach(flaw -> sources.add(new Source(flaw.place(), flaw.length(), 0.7 * flaw.length())));
            field = field.with(sources);
        }
    }
}

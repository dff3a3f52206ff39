package org.nacre.mesher.facets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import java.util.Optional;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.numerics.Nearest;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.remesh.Backing;
import org.nacre.mesher.remesh.Triangulation;
import org.nacre.mesher.sizing.SizeField;
import org.nacre.mesher.sizing.SizeRule;

/**
 * A smooth shape through the vertices of some facets.
 *
 * <p>EQSM (section 6.2) asks for a G1 interpolation. We lay a cubic triangle over each facet, from the normals at its
 * corners (Vlachos, Peters, Boyd and Mitchell, "Curved PN triangles", 2001). These meet with one tangent plane at the
 * vertices and nearly so between them, and a facet whose normals agree stays exactly flat.
 */
final class FacetBacking implements Backing {
    /** A segment of a ridge that is this many times longer than the next is straight, and the next is on a curve. */
    private static final double FAR_LONGER = 4;

    private final Features features;
    private final List<SizeRule> rules;
    private final SizeField field;
    private final LongOpenHashSet ridges = new LongOpenHashSet();

    /** Takes the rule for each patch. */
    FacetBacking(Features features, List<SizeRule> rules, SizeField field) {
        this.features = features;
        this.rules = rules;
        this.field = field;
        features.ridges.stream()
                .forEach(h -> ridges.add(Pairs.unordered(features.tails[h], features.tails[Triangulation.next(h)])));
    }

    @Override
    public boolean isRidge(int a, int b, int face, int other) {
        return ridges.contains(Pairs.unordered(a, b));
    }

    @Override
    public boolean isCorner(int vertex) {
        return features.corners.get(vertex);
    }

    @Override
    public boolean isFrozen(int face) {
        return false;
    }

    @Override
    public Spot onFace(int face, Vec3 weights) {
        Vec3 point = Nearest.blend(
                weights, features.point(3 * face), features.point(3 * face + 1), features.point(3 * face + 2));
        Vec3 normal = Vec3.ZERO;
        for (int i = 0; i < 3; i++) {
            Vec3 own = features.normals[3 * face + i];
            normal = normal.plus(weights.get(i), own);
            for (int step = 1; step < 3; step++) {
                int j = (i + step) % 3;
                double drop = features.point(3 * face + i)
                        .minus(features.point(3 * face + j))
                        .dot(own);
                point = point.plus(
                        drop * weights.get(i) * weights.get(j) * (weights.get(i) + weights.get(3 - i - j) / 2), own);
            }
        }
        return new Spot(point, normal.unit());
    }

    /** Hermite's cubic. */
    @Override
    public Vec3 onRidge(int a, int b, double share) {
        Vec3 chord = features.mesh.point(b).minus(features.mesh.point(a));
        double rest = 1 - share;
        return features.mesh
                .point(a)
                .plus(share, chord)
                .plus(share * rest * rest, tangent(a, b).times(chord.length()).minus(chord))
                .plus(share * share * rest, tangent(b, a).times(chord.length()).plus(chord));
    }

    /** The unit direction in which a ridge leaves a vertex for the next. */
    Vec3 tangent(int v, int next) {
        Vec3 ahead = features.mesh.point(next).minus(features.mesh.point(v));
        if (isCorner(v)) {
            return ahead.unit();
        }
        IntArrayList both = features.chains.get(v);
        Vec3 behind = features.mesh.point(v).minus(features.mesh.point(both.getInt(0) + both.getInt(1) - next));
        if (ahead.length() > FAR_LONGER * behind.length() || behind.length() > FAR_LONGER * ahead.length()) {
            return (ahead.length() > behind.length() ? ahead : behind).unit();
        }
        return ahead.unit()
                .times(behind.length())
                .plus(ahead.length(), behind.unit())
                .unit();
    }

    @Override
    public Optional<CadEntity> entity(int a, int b) {
        return Optional.empty();
    }

    @Override
    public double size(int face, Vec3 point) {
        return field.at(point, rules.get(features.mesh.facePatch(face)).size());
    }

    @Override
    public Vec3 stretch(int face, Vec3 weights, Vec3 point) {
        return Vec3.ZERO;
    }

    @Override
    public double floor(int face) {
        return rules.get(features.mesh.facePatch(face)).minSize();
    }

    @Override
    public boolean stretches() {
        return false;
    }
}

package org.nacre.mesher.facets;

import java.util.ArrayList;
import java.util.List;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.remesh.Triangulation;
import org.nacre.mesher.sizing.SizeRule;
import org.nacre.mesher.sizing.Source;

/** Covers some facets with the sources that their curvature, and their patches' sizes, ask for. */
final class FacetSources {
    private final Features features;
    private final FacetBacking shape;
    private final List<Source> sources = new ArrayList<>();

    private FacetSources(Features features, FacetBacking shape) {
        this.features = features;
        this.shape = shape;
    }

    /** Sources that ask for {@code largest} or more would change nothing and are left out. */
    static List<Source> of(Features features, FacetBacking shape, List<SizeRule> rules, double largest) {
        FacetSources all = new FacetSources(features, shape);
        for (int f = 0; f < features.mesh.faceCount(); f++) {
            SizeRule rule = rules.get(features.mesh.facePatch(f));
            double size = rule.sizeFor(all.curvature(f));
            if (size < largest) {
                all.cover(features.point(3 * f), features.point(3 * f + 1), features.point(3 * f + 2), size);
            }
            for (int h = 3 * f; h < 3 * f + 3; h++) {
                double along = features.ridges.get(h) ? all.ridgeSize(h, rule) : largest;
                if (along < size) {
                    all.cover(features.point(h), features.point(Triangulation.next(h)), features.point(h), along);
                }
            }
        }
        return all.sources;
    }

    /** The greatest normal curvature along a facet's edges. */
    private double curvature(int face) {
        double curvature = 0;
        for (int h = 3 * face; h < 3 * face + 3; h++) {
            Vec3 edge = features.edge(h);
            curvature = Math.max(
                    curvature,
                    Math.abs(features.normals[Triangulation.next(h)]
                                    .minus(features.normals[h])
                                    .dot(edge))
                            / edge.dot(edge));
        }
        return curvature;
    }

    /** A ridge between two corners asks for its own length. */
    private double ridgeSize(int h, SizeRule rule) {
        int a = features.tails[h];
        int b = features.tails[Triangulation.next(h)];
        double length = features.edge(h).length();
        return shape.isCorner(a) && shape.isCorner(b)
                ? Math.max(length, rule.minSize())
                : rule.sizeFor(shape.tangent(a, b).angle(shape.tangent(b, a).times(-1)) / length);
    }

    /** A long facet is covered in rows from its shortest side, so that a needle gets a single file of sources. */
    private void cover(Vec3 a, Vec3 b, Vec3 c, double size) {
        if (b.distance(c) > Math.min(a.distance(b), a.distance(c))) {
            cover(b, c, a, size);
            return;
        }
        double spacing = 1.5 * size;
        int rows = (int) Math.ceil(Math.max(a.distance(b), a.distance(c)) / spacing);
        for (int row = 0; row < rows; row++) {
            double share = (row + 0.67) / rows;
            Vec3 from = a.plus(share, b.minus(a));
            Vec3 across = c.minus(b).times(share);
            int columns = Math.max(1, (int) Math.ceil(across.length() / spacing));
            for (int column = 0; column < columns; column++) {
                sources.add(new Source(from.plus((column + 0.5) / columns, across), a.distance(b) / rows / 2, size));
            }
        }
    }
}

package org.nacre.mesher.job;

import java.util.List;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.sizing.SizeRule;

/**
 * Estimates the size of a mesh, and refuses one that cannot fit in the heap. The usual cause is a size in the wrong
 * unit.
 */
final class MemoryBudget {
    private static final double BYTES_PER_TRIANGLE = 300;
    private static final double BYTES_PER_CELL = 170;

    /** What the fill makes: in a cube of one size, and on a small triangle as the size grows away from it. */
    private static final double TETRAHEDRA_PER_CUBE = 6.3;

    private static final double TETRAHEDRA_PER_TRIANGLE = 13;

    private final int layers;
    private final double volume;
    private final double size;
    private double faces;
    private double cells;

    /** Takes the volume that is to be filled, or 0, and the size in it. */
    MemoryBudget(int layers, double volume, double size, List<SizeSource> sources) {
        this.layers = layers;
        this.volume = volume;
        this.size = size;
        cells = TETRAHEDRA_PER_CUBE * volume / Math.pow(size, 3);
        sources.forEach(source ->
                cells += TETRAHEDRA_PER_CUBE * Math.min(volume, source.volume()) / Math.pow(source.size(), 3));
    }

    /** Counts the triangles at each face's plain size; refinement can only add to them. */
    void check(List<Part> parts, List<SizeRule> rules) {
        for (int f = 0; f < rules.size(); f++) {
            double area = triangleArea(rules.get(f).size());
            add(parts.get(f).area() / area, area, parts.get(f).patch().kind());
        }
        refuseTooMany();
    }

    /** Returns the estimate of the cells on a surface mesh. */
    double check(Mesh surface) {
        for (int f = 0; f < surface.faceCount(); f++) {
            add(1, Faces.area(surface, f).length(), Faces.kind(surface, f));
        }
        refuseTooMany();
        return cells;
    }

    private void add(double count, double area, Patch.Kind kind) {
        faces += count;
        cells += kind == Patch.Kind.WALL ? layers * count : 0;
        cells += volume > 0 ? count * TETRAHEDRA_PER_TRIANGLE * Math.max(0, 1 - area / triangleArea(size)) : 0;
    }

    private static double triangleArea(double edge) {
        return Math.sqrt(3) / 4 * edge * edge;
    }

    private void refuseTooMany() {
        double bytes = faces * BYTES_PER_TRIANGLE + cells * BYTES_PER_CELL;
        double count = cells > 0 ? cells : faces;
        Heap.require(
                count,
                cells > 0 ? "cells" : "triangles",
                count > 0 ? bytes / count : 0,
                "the mesh would have",
                "use a larger --size" + (layers > 0 ? " or fewer --layers" : "") + ", and check the unit");
    }
}

package org.nacre.mesher.job;

import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadModel;
import org.nacre.mesher.sizing.SizeRule;

/** Refuses, before the work starts, a job that cannot fit in the heap. The usual cause is a size in the wrong unit. */
final class MemoryBudget {
    private static final double BYTES_PER_TRIANGLE = 300;
    private static final double BYTES_PER_LAYER_CELL = 120;

    private MemoryBudget() {}

    /** Counts the triangles at each face's plain size; refinement can only add to them. */
    static void checkSurface(CadModel model, List<SizeRule> rules, int layers) {
        check(
                IntStream.range(0, rules.size())
                        .mapToDouble(f -> model.faces().get(f).area()
                                / (Math.sqrt(3) / 4 * Math.pow(rules.get(f).size(), 2)))
                        .sum(),
                layers);
    }

    static void check(double faces, int layers) {
        double bytes = faces * (BYTES_PER_TRIANGLE + layers * BYTES_PER_LAYER_CELL);
        long heap = Runtime.getRuntime().maxMemory();
        Require.that(
                bytes <= heap,
                "the mesh would have at least " + Figures.text(faces * Math.max(1, layers))
                        + (layers > 0 ? " cells" : " triangles") + " and need " + Figures.text(bytes / 1e9)
                        + " GB, but "
                        + Figures.text(heap / 1e9) + " GB are available; use a larger --size"
                        + (layers > 0 ? " or fewer --layers" : "")
                        + ", and check the unit");
    }
}

package org.nacre.mesher.remesh;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Workers;

/** Splits, collapses, swaps and smooths a mesh of triangles towards the sizes of its {@link Backing}. */
public final class Remesher {
    private static final int ROUNDS = 6;
    private static final int POLISHING_ROUNDS = 2;
    private static final int SWEEPS = 3;

    /** How many rings of vertices round a seed may change. */
    private static final int REACH = 3;

    /** A mesh whose first {@code kept} faces are as they were. */
    public record Result(Mesh mesh, int kept) {}

    private Remesher() {}

    /**
     * Remeshes round some vertices of a consistently oriented mesh.
     *
     * @param seeds the vertices round which the mesh may change
     */
    public static Result remesh(Mesh given, Backing backing, IntPredicate seeds, Workers workers) {
        // Two more rings, so that the neighbours of what may change have all their triangles.
        Excerpt excerpt = new Excerpt(given, backing, seeds, REACH + 2, workers);
        Skin skin = new Skin(new Reference(excerpt.mesh, excerpt));
        activate(skin, v -> seeds.test(excerpt.inWhole(v)));
        skin.active.stream().forEach(skin::touch);
        Gauge gauge = new Gauge(skin);
        EdgeSwaps swaps = new EdgeSwaps(skin, gauge);
        EdgeSplits splits = new EdgeSplits(skin, gauge, swaps);
        EdgeCollapses collapses = new EdgeCollapses(skin, gauge);
        VertexMoves moves = new VertexMoves(skin, gauge);
        for (int round = 0; round < ROUNDS + POLISHING_ROUNDS; round++) {
            swaps.forShape();
            splits.run(workers);
            if (round == 1 || round == 3) {
                new Cusps(skin, gauge).close();
            }
            while (round < ROUNDS && collapses.run(workers) > skin.active.cardinality() / 50) {
                refresh(skin);
                swaps.forShape();
            }
            if (round < ROUNDS) {
                swaps.forValence();
            }
            moves.run(SWEEPS, workers);
            refresh(skin);
        }
        return excerpt.replacedBy(skin);
    }

    private static void activate(Skin skin, IntPredicate seeds) {
        IntPredicate real = v -> skin.node(v).given != Skin.NONE;
        IntStream.range(0, skin.count())
                .filter(real.and(v -> seeds.test(skin.node(v).given)))
                .forEach(skin.active::set);
        for (int ring = 0; ring < REACH; ring++) {
            for (int v : skin.active.stream().toArray()) {
                Arrays.stream(skin.around(v)).map(skin.mesh::head).filter(real).forEach(skin.active::set);
            }
        }
    }

    private static void refresh(Skin skin) {
        Triangulation mesh = skin.mesh;
        for (int h = 0; h < mesh.limit(); h += 3) {
            if (mesh.isAlive(h)
                    && !skin.isGhost(h)
                    && (skin.toRefresh.get(mesh.tail(h))
                            || skin.toRefresh.get(mesh.head(h))
                            || skin.toRefresh.get(mesh.apex(h)))) {
                skin.refresh(h);
            }
        }
        skin.toRefresh.stream().forEach(v -> skin.node(v).size = 0);
        skin.toRefresh.clear();
    }
}

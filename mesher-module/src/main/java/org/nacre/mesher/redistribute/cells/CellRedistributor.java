package org.nacre.mesher.redistribute.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleConsumer;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.redistribute.Outcome;
import org.nacre.mesher.redistribute.Settings;

/**
 * Moves the vertices of any mesh. After every few sweeps, the weights are looked up where the vertices have come to.
 */
public final class CellRedistributor {
    private static final int ROUNDS = 30;
    private static final int SWEEPS = 6;

    /** It stops once no vertex moves by more than this share of an edge in a round. */
    private static final double AT_REST = 5e-3;

    private final Mesh mesh;
    private final Settings settings;
    private final Workers workers;
    private final double[] given;
    private final Elements elements;
    private final Shapes shapes;
    private final Skin skin;
    private final Locator locator;
    private final Relaxation relaxation;

    /** For each vertex, the cell in which it was last found. */
    private final int[] cells;

    /** The new mesh, which still has the old fields, and the solution at its vertices. */
    public static final class Result {
        /** The mesh. */
        public final Mesh mesh;

        /** As many values for each vertex as were given. */
        public final double[] solution;

        /** The figures. */
        public final Outcome outcome;

        private Result(Mesh mesh, double[] solution, Outcome outcome) {
            this.mesh = mesh;
            this.solution = solution;
            this.outcome = outcome;
        }
    }

    /** Prepares a mesh, of which some vertices are held. */
    public CellRedistributor(Mesh mesh, BitSet held, Settings settings, Workers workers) {
        this.mesh = mesh;
        this.settings = settings;
        this.workers = workers;
        given = Faces.coordinates(mesh);
        shapes = new Shapes(mesh, given, workers);
        elements = new Elements(mesh);
        skin = new Skin(mesh, given, settings);
        locator = new Locator(mesh, given);
        Columns columns = new Columns(elements, given, skin.ridges, settings.wallLayers());
        relaxation = new Relaxation(elements, skin, columns, given, held);
        cells = new int[mesh.vertexCount()];
        Arrays.fill(cells, -1);
    }

    /** Moves the vertices to a solution with some values for each. */
    public Result run(double[] solution, int width, DoubleConsumer progress) {
        double[] wanted = new VertexWeights(elements, given, workers).of(solution, width, settings);
        Arrays.setAll(wanted, vertex -> StrictMath.pow(wanted[vertex], settings.strength()));
        double[] weights = wanted.clone();
        Relaxation.State state = relaxation.start();
        BitSet restrained = new BitSet();
        int round = 0;
        for (boolean moving = true; moving && round < ROUNDS; round++) {
            Relaxation.State earlier = state;
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                state = relaxation.sweep(state, weights, workers);
            }
            restrained.or(undoSpoilt(state, earlier));
            moving = farthest(state.xyz, earlier.xyz) > AT_REST;
            double[] found = sample(state, wanted, 1);
            Arrays.setAll(weights, vertex -> (weights[vertex] + found[vertex]) / 2);
            progress.accept((round + 1.0) / ROUNDS);
        }
        return new Result(
                mesh.withCoordinates(state.xyz),
                sample(state, solution, width),
                new Outcome(
                        round * SWEEPS,
                        true,
                        farthest(state.xyz, given),
                        (double) restrained.cardinality() / cells.length,
                        shapes.least(given),
                        shapes.least(state.xyz)));
    }

    /** The earlier state had no spoilt element, so undoing enough of the round leaves none. */
    private BitSet undoSpoilt(Relaxation.State state, Relaxation.State earlier) {
        BitSet undone = new BitSet();
        int[] spoilt = shapes.spoilt(state.xyz, vertex -> !state.point(vertex).equals(earlier.point(vertex)));
        while (spoilt.length > 0) {
            BitSet known = (BitSet) undone.clone();
            Arrays.stream(spoilt)
                    .flatMap(element -> Arrays.stream(Elements.vertices(mesh, element)))
                    .forEach(vertex -> {
                        if (!undone.get(vertex)) {
                            relaxation.undo(vertex, state, earlier, undone);
                        }
                    });
            spoilt = shapes.spoilt(state.xyz, vertex -> undone.get(vertex) && !known.get(vertex));
        }
        return undone;
    }

    /** The longest move, each as a share of the longest given edge at its vertex. */
    private double farthest(double[] to, double[] from) {
        double farthest = 0;
        for (int vertex = 0; vertex < cells.length; vertex++) {
            double longest = 0;
            for (int edge = elements.firstEdge(vertex); edge < elements.firstEdge(vertex + 1); edge++) {
                longest = Math.max(longest, mesh.point(vertex).distance(mesh.point(elements.end(edge))));
            }
            double move = Vec3.at(to, 3 * vertex).distance(Vec3.at(from, 3 * vertex));
            farthest = move > 0 ? Math.max(farthest, move / longest) : farthest;
        }
        return farthest;
    }

    private double[] sample(Relaxation.State state, double[] values, int width) {
        double[] found = values.clone();
        workers.forRanges(cells.length, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                if (!state.point(vertex).equals(mesh.point(vertex))) {
                    Locator.Blend blend = blend(state, vertex);
                    for (int component = 0; component < width; component++) {
                        found[width * vertex + component] = blend.value(values, width, component);
                    }
                }
            }
        });
        return found;
    }

    /** The given cells have flat faces, so a column on a curved wall is sought as if it stood on those. */
    private Locator.Blend blend(Relaxation.State state, int vertex) {
        Skin.Spot spot = state.spots[vertex];
        if (spot != null) {
            Locator.Blend blend = new Locator.Blend();
            for (int i = 0; i < 3; i++) {
                blend.add(
                        new int[] {skin.ridges.corners[3 * spot.triangle() + i]},
                        spot.weights().get(i));
            }
            return blend;
        }
        Skin.Spot foot = state.spots[relaxation.leader(vertex)];
        Locator.Blend blend =
                locator.find(state.point(vertex).minus(foot == null ? Vec3.ZERO : skin.bulge(foot)), cells[vertex]);
        cells[vertex] = blend.cell();
        return blend;
    }
}

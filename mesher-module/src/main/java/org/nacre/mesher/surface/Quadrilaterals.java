package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.grid.FaceGrid;
import org.nacre.mesher.grid.Frame;
import org.nacre.mesher.grid.Gridder;
import org.nacre.mesher.grid.Piece;
import org.nacre.mesher.grid.Style;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Submeshes;
import org.nacre.mesher.numerics.Workers;

/**
 * The faces of a model that get structured quadrilaterals.
 *
 * <p>Their edges get the points that make opposite sides match. They are then triangulated with the rest, so that the
 * model is checked as a whole, and last their triangles give way to grids through the same points on the edges.
 */
public final class Quadrilaterals {
    /** No face. */
    public static final Quadrilaterals NONE = new Quadrilaterals(List.of(), Style.USUAL);

    private final List<Frame> frames;
    private final Style style;

    /** Takes the frames of the faces. The points on their edges stay, so they cannot slide. */
    public Quadrilaterals(List<Frame> frames, Style style) {
        this.frames = List.copyOf(frames);
        this.style = style;
        if (!frames.isEmpty() && style.orthogonality() == Style.Orthogonality.NEUMANN) {
            throw new IllegalArgumentException(
                    "quadrilaterals share the points on their edges with other faces, so those cannot "
                            + "slide; use dirichlet orthogonality");
        }
    }

    /** Whether the face with a number is one of these. */
    boolean holds(int face) {
        return frames.stream().anyMatch(frame -> frame.face().number() == face);
    }

    /** Adds points to the edges until the opposite sides of each face have as many. */
    List<double[]> balance(CadModel model, List<double[]> parameters) {
        int[] counts = parameters.stream().mapToInt(own -> own.length - 1).toArray();
        boolean changed = true;
        for (int pass = 0; changed; pass++) {
            changed = false;
            for (Frame frame : frames) {
                for (int side = 0; side < 4; side++) {
                    List<Piece> pieces = pieces(model, frame, side);
                    int lack = pieces.isEmpty() ? 0 : sum(pieces(model, frame, side ^ 1), counts) - sum(pieces, counts);
                    if (lack > 0 && pass > 10 * frames.size()) {
                        throw mismatch(frame);
                    }
                    for (; lack > 0; lack--) {
                        changed = true;
                        counts[
                                Collections.min(
                                                pieces,
                                                Comparator.comparingDouble(piece -> (counts[piece.edge()] + 0.5)
                                                        / (parameters.get(piece.edge()).length - 1)))
                                        .edge()]++;
                    }
                }
            }
        }
        return IntStream.range(0, counts.length)
                .mapToObj(edge -> resampled(parameters.get(edge), counts[edge]))
                .toList();
    }

    /** A mesh with grids in place of these faces' triangles. */
    Mesh replace(
            CadModel model,
            List<Patch> patches,
            Wireframe wireframe,
            Mesh mesh,
            Workers workers,
            Consumer<String> warnings) {
        if (frames.isEmpty()) {
            return mesh;
        }
        MeshBuilder builder = new MeshBuilder(mesh.unit());
        mesh.patches().forEach(builder::addPatch);
        Map<Vec3, Integer> numbers = new HashMap<>();
        Submeshes.copy(mesh, f -> !holds(mesh.faceCadFace(f)), builder, numbers);
        IntUnaryOperator vertexOfNode = node -> numbers.computeIfAbsent(
                wireframe.point(node), point -> builder.addVertex(point, wireframe.entity(node)));
        for (Frame frame : frames) {
            double[][] places = new double[4][];
            int[][] nodes = new int[4][];
            for (int side = 0; side < 4; side++) {
                walk(pieces(model, frame, side), wireframe, side, places, nodes);
            }
            FaceGrid grid = new Gridder(frame, style, workers, warnings)
                    .grid(places, count(frame, nodes, 0), count(frame, nodes, 1));
            add(
                    frame,
                    grid,
                    vertices(frame, grid, nodes, vertexOfNode, builder),
                    builder.addPatch(patches.get(model.faces().indexOf(frame.face()))),
                    builder);
        }
        Mesh result = builder.build();
        if (model.solids().size() <= 1) {
            Faces.crossings(result, workers).stream().findFirst().ifPresent(flaw -> {
                throw flaw.failure("The quadrilaterals follow only the sizes on their edges; use a smaller size.");
            });
        }
        return result;
    }

    /** The whole edges of a side; none if it is collapsed. */
    private static List<Piece> pieces(CadModel model, Frame frame, int side) {
        List<Piece> pieces = frame.borders().get(side).pieces().stream()
                .filter(piece -> !piece.isPoint())
                .toList();
        for (Piece piece : pieces) {
            CadEdge edge = model.edges().get(piece.edge());
            if (Math.abs(piece.to() - piece.from()) < (1 - 1e-9) * (edge.last() - edge.first())) {
                throw new IllegalArgumentException("face " + frame.face().number()
                        + " cannot take quadrilaterals: it needs a corner inside an edge, where the model has "
                        + "no vertex");
            }
        }
        return pieces;
    }

    private static int sum(List<Piece> pieces, int[] counts) {
        return pieces.stream().mapToInt(piece -> counts[piece.edge()]).sum();
    }

    private static double[] resampled(double[] old, int count) {
        int last = old.length - 1;
        return count == last
                ? old
                : IntStream.rangeClosed(0, count)
                        .mapToDouble(i -> {
                            double at = (double) i * last / count;
                            return i == count
                                    ? old[last]
                                    : old[(int) at] + at % 1 * (old[(int) at + 1] - old[(int) at]);
                        })
                        .toArray();
    }

    private static void walk(List<Piece> pieces, Wireframe wireframe, int side, double[][] places, int[][] nodes) {
        DoubleArrayList at = new DoubleArrayList();
        IntArrayList passed = new IntArrayList();
        for (int p = 0; p < pieces.size(); p++) {
            Piece piece = pieces.get(p);
            int count = wireframe.segmentCount(piece.edge());
            for (int step = p == 0 ? 0 : 1; step <= count; step++) {
                int index = piece.from() < piece.to() ? step : count - step;
                at.add(p + (wireframe.parameter(piece.edge(), index) - piece.from()) / (piece.to() - piece.from()));
                passed.add(wireframe.node(piece.edge(), index));
            }
        }
        places[side] = at.toDoubleArray();
        nodes[side] = passed.toIntArray();
    }

    /** The points along an axis. Between two poles, they make the cells at the widest place about square. */
    private static int count(Frame frame, int[][] nodes, int axis) {
        int low = nodes[2 * axis].length;
        int high = nodes[2 * axis + 1].length;
        if (low != high && low > 0 && high > 0) {
            throw mismatch(frame);
        }

        return low + high > 0
                ? Math.max(low, high)
                : 1
                        + Math.max(3, (int) Math.round(
                                frame.length(axis) / frame.length(1 - axis) * (nodes[2 - 2 * axis].length - 1)));
    }

    private static IllegalArgumentException mismatch(Frame frame) {
        return new IllegalArgumentException("face " + frame.face().number()
                + " cannot take quadrilaterals: the structured or periodic faces round it leave its "
                + "opposite sides with different numbers of points");
    }

    private static int[] vertices(
            Frame frame, FaceGrid grid, int[][] nodes, IntUnaryOperator vertexOfNode, MeshBuilder builder) {
        int[] vertices = new int[grid.ni() * grid.nj()];
        Arrays.fill(vertices, -1);
        for (int side = 0; side < 4; side++) {
            int[] beside = nodes[2 - (side & 2)];
            for (int along = 0; along < (side < 2 ? grid.ni() : grid.nj()); along++) {
                vertices[grid.index(side, along, 0)] = vertexOfNode.applyAsInt(
                        nodes[side].length > 0 ? nodes[side][along] : beside[side % 2 * (beside.length - 1)]);
            }
        }
        CadEntity entity = new CadEntity(2, frame.face().number());
        Arrays.setAll(
                vertices,
                index -> vertices[index] >= 0 ? vertices[index] : builder.addVertex(grid.point(index), entity));
        return vertices;
    }

    private static void add(Frame frame, FaceGrid grid, int[] vertices, int patch, MeshBuilder builder) {
        int first = frame.facesOut() ? 1 : grid.ni();
        int second = frame.facesOut() ? grid.ni() : 1;
        for (int j = 0; j < grid.nj() - 1; j++) {
            for (int low = j * grid.ni(); low < (j + 1) * grid.ni() - 1; low++) {
                int[] ring = {
                    vertices[low], vertices[low + first], vertices[low + first + second], vertices[low + second]
                };
                builder.addFace(
                        patch,
                        frame.face().number(),
                        Arrays.stream(ring).distinct().toArray());
            }
        }
    }
}

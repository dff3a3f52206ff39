package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Nearest;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.remesh.Triangulation;
import org.nacre.mesher.sizing.Proximity;
import org.nacre.mesher.sizing.SizeField;
import org.nacre.mesher.sizing.Source;

/** The triangles of one CAD face. */
final class FaceMesh {

    /** A chord cuts through the body if the normals at its ends differ by more than 75°; this is the cosine. */
    private static final double CUTS_THROUGH = 0.26;

    private final CadFace face;
    private final Vertices vertices;
    private final Outline outline;
    private final Triangulation mesh;
    private final List<Flaw> flaws = new ArrayList<>();
    private final FaceRefiner refiner;
    private final Chart chart;

    /** Triangulates the outline alone. If it has {@link #flaws}, there are no triangles. */
    FaceMesh(CadModel model, CadFace face, Wireframe wireframe, SizeField field, double size) {
        this.face = face;
        List<List<Vec3>> poles = face.loops().stream()
                .flatMap(List::stream)
                .filter(use -> model.edges().get(use.edge()).degenerate())
                .map(use -> List.of(
                        use.uvCurve().point(model.edges().get(use.edge()).first()),
                        use.uvCurve().point(model.edges().get(use.edge()).last())))
                .toList();
        chart = new Chart(face.surface(), face.uvBox(), poles);
        vertices = new Vertices(chart, field, size);
        outline = new Outline(model, face, wireframe, chart, vertices);
        int[] segments = outline.segments();
        if (segments.length == 0) {
            throw new MeshingException("A face has no boundary", face.centre(), face.number(), "");
        }
        mesh = OutlineTriangulator.triangulate(vertices, segments, face.number(), flaws::add);
        refiner = new FaceRefiner(mesh, vertices);
    }

    List<Flaw> flaws() {
        return flaws;
    }

    int outlineSize() {
        return outline.segments().length / 2;
    }

    /**
     * Lays the first row of triangles, and returns sources for the strips between ridges that are too narrow for it.
     */
    List<Source> strips(IntPredicate isOnRidge, double floor, Workers workers) {
        refiner.layFirstRow(workers);
        List<Source> sources = new ArrayList<>();
        for (int h : triangles()) {
            if (staysOnRidge(h, isOnRidge) && staysOnRidge(h + 1, isOnRidge) && staysOnRidge(h + 2, isOnRidge)) {
                Proximity.strip(
                                vertices.point(mesh.tail(h)),
                                vertices.point(mesh.head(h)),
                                vertices.point(mesh.apex(h)),
                                floor)
                        .ifPresent(sources::add);
            }
        }
        return sources;
    }

    /** Whether an edge starts on a ridge and will not be split. */
    private boolean staysOnRidge(int h, IntPredicate isOnRidge) {
        return vertices.isFixed(mesh.tail(h))
                && isOnRidge.test(outline.node(mesh.tail(h)))
                && (mesh.twin(h) == Triangulation.NONE || vertices.length(mesh.tail(h), mesh.head(h)) <= Vertices.LONG);
    }

    /** Fills the outline with triangles of the right size, and optimises them. */
    void refine(Workers workers) {
        refiner.refine(workers);
    }

    /** The first half-edge of each triangle, in the order in which {@link #addTo} adds them. */
    int[] triangles() {
        IntArrayList alive = new IntArrayList(mesh.limit() / 3);
        for (int h = 0; h < mesh.limit(); h += 3) {
            if (mesh.isAlive(h)) {
                alive.add(h);
            }
        }
        return alive.toIntArray();
    }

    /** The surface over a point of a triangle, given by its weights for the corners as {@link #addTo} orders them. */
    Chart.Site site(int h, Vec3 weights) {
        Vec3 place = place(h, weights);
        return chart.at(place.x(), place.y());
    }

    /** The derivatives there, as {@link Surface#evaluate} gives them. */
    double[] derivatives(int h, Vec3 weights) {
        Vec3 place = place(h, weights);
        return chart.derivatives(place.x(), place.y());
    }

    private Vec3 place(int h, Vec3 weights) {
        IntFunction<Vec3> flat = v -> new Vec3(vertices.x(v), vertices.y(v), 0);
        return Nearest.blend(
                weights,
                flat.apply(mesh.tail(h)),
                flat.apply(face.reversed() ? mesh.apex(h) : mesh.head(h)),
                flat.apply(face.reversed() ? mesh.head(h) : mesh.apex(h)));
    }

    /** Adds the outline's segments to a set of edges between nodes. */
    void claimOutline(LongOpenHashSet taken) {
        int[] segments = outline.segments();
        for (int s = 0; s < segments.length; s += 2) {
            taken.add(Pairs.unordered(outline.node(segments[s]), outline.node(segments[s + 1])));
        }
    }

    /**
     * Adds the inner edges that join two nodes to the set, and splits those that it holds already. Otherwise the two
     * sides of a thin wedge, for one, could both cut off the same corner. Those that cut through the body, as across
     * the tip of half a cone, are split too.
     */
    void claimChords(LongOpenHashSet taken) {
        for (int h = 0; h < mesh.limit(); h++) {
            if (vertices.isFixed(mesh.tail(h))) {
                claimChord(h, taken);
            }
        }
    }

    private void claimChord(int h, LongOpenHashSet taken) {
        boolean split = true;
        while (split) {
            split = mesh.isInnerEdge(h)
                    && vertices.isFixed(mesh.tail(h))
                    && vertices.isFixed(mesh.head(h))
                    && (vertices.agreement(mesh.tail(h), mesh.head(h)) < CUTS_THROUGH
                            || !taken.add(Pairs.unordered(outline.node(mesh.tail(h)), outline.node(mesh.head(h)))))
                    && refiner.halve(h);
        }
    }

    /** Adds the inner vertices and the triangles to a mesh whose first vertices are the wireframe's nodes. */
    void addTo(MeshBuilder builder, int patch) {
        int[] numbers = addVertices(builder);
        for (int h = 0; h < mesh.limit(); h += 3) {
            if (mesh.isAlive(h)) {
                int b = numbers[mesh.tail(h + 1)];
                int c = numbers[mesh.tail(h + 2)];
                builder.addFace(
                        patch, face.number(), numbers[mesh.tail(h)], face.reversed() ? c : b, face.reversed() ? b : c);
            }
        }
    }

    private int[] addVertices(MeshBuilder builder) {
        CadEntity entity = new CadEntity(2, face.number());
        int[] numbers = new int[vertices.count()];
        for (int v = 0; v < numbers.length; v++) {
            if (vertices.isFixed(v)) {
                numbers[v] = outline.node(v);
            } else if (mesh.outgoing(v) != Triangulation.NONE) {
                numbers[v] = builder.addVertex(vertices.point(v), entity);
            }
        }
        return numbers;
    }
}

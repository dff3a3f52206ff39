package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.sizing.SizeField;

/** The triangles of one CAD face, made in the stages of EQSM (section 3). */
final class FaceMesh {
    private static final int REMESHING_ROUNDS = 3;
    private static final int OPTIMISING_ROUNDS = 2;
    private static final int SWEEPS = 3;

    private final CadFace face;
    private final Vertices vertices;
    private final Outline outline;
    private final Triangulation mesh;
    private final List<Flaw> flaws = new ArrayList<>();
    private final Swapper swapper;
    private final Splitter splitter;
    private final Smoother smoother;

    /** Triangulates the outline alone. If it has {@link #flaws}, there are no triangles. */
    FaceMesh(CadModel model, CadFace face, Wireframe wireframe, SizeField field, double size) {
        this.face = face;
        Chart chart = new Chart(model, face);
        vertices = new Vertices(chart, field, size);
        outline = new Outline(model, face, wireframe, chart, vertices);
        int[] segments = outline.segments();
        if (segments.length == 0) {
            throw new MeshingException("A face has no boundary", face.centre(), face.number(), "");
        }
        for (int s = 0; s < segments.length; s += 2) {
            vertices.respect(segments[s], segments[s + 1]);
        }
        OutlineTriangulator triangulator = new OutlineTriangulator(vertices, segments);
        mesh = triangulator.triangulate().orElseGet(Triangulation::new);
        for (int segment : triangulator.faultySegments()) {
            Vec3 from = vertices.point(segments[2 * segment]);
            Vec3 to = vertices.point(segments[2 * segment + 1]);
            flaws.add(new Flaw(
                    "The boundary of a face crosses itself",
                    from.plus(to).times(0.5),
                    from.distance(to),
                    face.number()));
        }
        swapper = new Swapper(mesh, vertices);
        splitter = new Splitter(mesh, vertices, swapper);
        smoother = new Smoother(mesh, vertices);
    }

    List<Flaw> flaws() {
        return flaws;
    }

    int outlineSize() {
        return outline.segments().length / 2;
    }

    /** Fills the outline with triangles of the right size, and optimises them. */
    void refine(Workers workers) {
        Collapser collapser = new Collapser(mesh, vertices);
        new FrontalFiller(mesh, vertices).fill(workers);
        boolean changed = true;
        for (int round = 0; changed && round < REMESHING_ROUNDS; round++) {
            workers.checkCancelled();
            swapper.swapForShape();
            changed = splitter.splitLongEdges();
            changed |= collapser.collapseShortEdges();
            swapper.swapForValence();
            smoother.smooth(SWEEPS);
        }
        for (int round = 0; round < OPTIMISING_ROUNDS; round++) {
            workers.checkCancelled();
            swapper.swapForShape();
            splitter.splitLongEdges();
            smoother.smooth(SWEEPS);
        }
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
     * sides of a thin wedge, for one, could both cut off the same corner.
     */
    void claimChords(LongOpenHashSet taken) {
        for (int h = 0; h < mesh.limit(); h++) {
            while (mesh.isInnerEdge(h)
                    && vertices.isFixed(mesh.tail(h))
                    && vertices.isFixed(mesh.head(h))
                    && !taken.add(Pairs.unordered(outline.node(mesh.tail(h)), outline.node(mesh.head(h))))
                    && splitter.halve(h)) {
                smoother.smoothVertex(vertices.count() - 1);
            }
        }
    }

    /** Adds the inner vertices and the triangles to a mesh whose first vertices are the wireframe's nodes. */
    void addTo(MeshBuilder builder, int patch) {
        CadEntity entity = new CadEntity(2, face.number());
        int[] numbers = new int[vertices.count()];
        for (int v = 0; v < numbers.length; v++) {
            if (vertices.isFixed(v)) {
                numbers[v] = outline.node(v);
            } else if (mesh.outgoing(v) != Triangulation.NONE) {
                numbers[v] = builder.addVertex(vertices.point(v), entity);
            }
        }
        for (int h = 0; h < mesh.limit(); h += 3) {
            if (mesh.isAlive(h)) {
                int b = numbers[mesh.head(h)];
                int c = numbers[mesh.apex(h)];
                builder.addFace(
                        patch, face.number(), numbers[mesh.tail(h)], face.reversed() ? c : b, face.reversed() ? b : c);
            }
        }
    }
}

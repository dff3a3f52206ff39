package org.nacre.mesher.surface;

import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.remesh.Triangulation;

/**
 * Fills a triangulated outline with triangles of the right size and optimises them, in the stages of EQSM (section 3).
 */
final class FaceRefiner {
    private static final int REMESHING_ROUNDS = 3;
    private static final int OPTIMISING_ROUNDS = 2;
    private static final int SWEEPS = 3;

    /** A triangle of the front with this quality, and edges of about the size, is left as it is. */
    private static final double PERFECT = 0.98;

    private final Triangulation mesh;
    private final Vertices vertices;
    private final Changes changes;
    private final Swapper swapper;
    private final Splitter splitter;
    private final Smoother smoother;

    FaceRefiner(Triangulation mesh, Vertices vertices) {
        this.mesh = mesh;
        this.vertices = vertices;
        changes = new Changes(mesh);
        swapper = new Swapper(mesh, vertices, changes);
        splitter = new Splitter(mesh, vertices, swapper, changes);
        smoother = new Smoother(mesh, vertices, changes);
    }

    /** Places the points next to the outline. {@link #refine} goes on from there. */
    void layFirstRow(Workers workers) {
        new FrontalFiller(mesh, vertices, true).fill(workers);
    }

    void refine(Workers workers) {
        Collapser collapser = new Collapser(mesh, vertices, changes);
        new FrontalFiller(mesh, vertices, false).fill(workers);
        // The front leaves neighbours far apart in memory, which would slow every later step.
        mesh.renumber(vertices.sort());
        touchImperfect();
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

    private void touchImperfect() {
        for (int h = 0; h < mesh.limit(); h += 3) {
            int a = mesh.tail(h);
            int b = mesh.tail(h + 1);
            int c = mesh.tail(h + 2);
            double relative = vertices.chord2(a, b) / (vertices.size(a) * vertices.size(b));
            if (!(vertices.quality(a, b, c) > PERFECT && relative > 0.75 && relative < 1.33)
                    || vertices.isFixed(Math.min(a, Math.min(b, c)))) {
                changes.touch(a);
                changes.touch(b);
                changes.touch(c);
            }
        }
    }

    /** Puts a vertex on an inner edge, if that can be done. */
    boolean halve(int h) {
        boolean done = splitter.halve(h);
        if (done) {
            smoother.smoothVertex(vertices.count() - 1);
        }
        return done;
    }
}

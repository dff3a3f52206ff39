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

    private final Triangulation mesh;
    private final Vertices vertices;
    private final Swapper swapper;
    private final Splitter splitter;
    private final Smoother smoother;

    FaceRefiner(Triangulation mesh, Vertices vertices) {
        this.mesh = mesh;
        this.vertices = vertices;
        swapper = new Swapper(mesh, vertices);
        splitter = new Splitter(mesh, vertices, swapper);
        smoother = new Smoother(mesh, vertices);
    }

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

    /** Puts a vertex on an inner edge, if that can be done. */
    boolean halve(int h) {
        boolean done = splitter.halve(h);
        if (done) {
            smoother.smoothVertex(vertices.count() - 1);
        }
        return done;
    }
}

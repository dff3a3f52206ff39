package org.nacre.mesher.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.mesher.grid.Clustering;
import org.nacre.mesher.grid.Frame;
import org.nacre.mesher.grid.Style;
import org.nacre.mesher.mesh.Patch;

/** What a {@link Gridding} means for a model: the frames of its faces, the style and the clustering. */
final class GridFaces {
    private GridFaces() {}

    static List<Frame> frames(Gridding options, CadModel model) {
        Require.that(
                !options.faces().isEmpty() || model.faces().size() == 1,
                "the model has " + model.faces().size() + " faces; choose with --face. 'nacre info' lists them");
        Patch chosen = new Patch("structured grid", Patch.Kind.WALL);
        List<Patch> marks = options.faces().isEmpty()
                ? List.of(chosen)
                : new PatchSelector(List.of(), List.of(new PatchRule(chosen, options.faces())), model.box())
                        .select(model.faces().stream().map(GridFaces::piece).toList(), plane -> false);
        List<CadFace> faces = IntStream.range(0, marks.size())
                .filter(f -> marks.get(f).equals(chosen))
                .mapToObj(model.faces()::get)
                .toList();
        Require.that(
                options.corners().isEmpty() || faces.size() == 1,
                "corners can be given for one face, but " + faces.size() + " are chosen");
        return faces.stream()
                .map(face ->
                        options.corners().isEmpty() ? Frame.of(model, face) : Frame.of(model, face, options.corners()))
                .toList();
    }

    /** A face as rules see it. */
    static PatchSelector.Piece piece(CadFace face) {
        return new PatchSelector.Piece(
                face.origin() > 0 ? face.origin() : face.number(),
                face.name(),
                List.of(face.box().min(), face.box().max()));
    }

    static Style style(Gridding options) {
        Require.that(
                options.method() == Gridding.Method.ELLIPTIC || options.orthogonality() == Gridding.Orthogonality.NONE,
                "neumann and dirichlet orthogonality need the elliptic method");
        return new Style(
                switch (options.method()) {
                    case LINEAR -> Style.Method.LINEAR;
                    case HERMITE -> Style.Method.HERMITE;
                    case ELLIPTIC -> Style.Method.ELLIPTIC;
                },
                switch (options.control()) {
                    case ALGEBRAIC -> Style.Control.ALGEBRAIC;
                    case BOUNDARY -> Style.Control.BOUNDARY;
                    case NONE -> Style.Control.NONE;
                },
                switch (options.orthogonality()) {
                    case NONE -> Style.Orthogonality.NONE;
                    case NEUMANN -> Style.Orthogonality.NEUMANN;
                    case DIRICHLET -> Style.Orthogonality.DIRICHLET;
                });
    }

    static Clustering clustering(Gridding options, int axis) {
        double[] ends = new double[2];
        List<Clustering.Attractor> attractors = new ArrayList<>();
        for (Gridding.Cluster cluster : options.clusters()) {
            if (cluster.axis() == axis && cluster.share() % 1 == 0) {
                ends[(int) cluster.share()] = cluster.size();
            } else if (cluster.axis() == axis) {
                attractors.add(new Clustering.Attractor(cluster.share(), cluster.size()));
            }
        }
        return new Clustering(options.curvatureWeight(), attractors, ends[0], ends[1]);
    }
}

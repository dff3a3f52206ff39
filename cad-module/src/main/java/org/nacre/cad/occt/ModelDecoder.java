package org.nacre.cad.occt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.CadSolid;
import org.nacre.cad.brep.CadVertex;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.evaluation.QuadraticCurve;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Curve;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.ReadOptions;

/** Reads the model that {@code write_model.cpp} wrote, and brings it to the unit asked for. */
final class ModelDecoder {
    private final Reply in;
    private final GeometryDecoder space;
    private final GeometryDecoder parameterSpace;

    private ModelDecoder(Reply in, double scale) {
        this.in = in;
        this.space = new GeometryDecoder(in, scale);
        this.parameterSpace = new GeometryDecoder(in, 1);
    }

    static CadModel decode(Reply in, ReadOptions options) {
        Optional<LengthUnit> declared = Units.ofLength(in.real());
        double toDeclared = in.real();
        Optional<LengthUnit> unit = options.unit().or(() -> declared);
        double toWanted = LengthUnit.factor(declared, unit);
        return new ModelDecoder(in, toDeclared * toWanted * options.scale()).model(unit);
    }

    private CadModel model(Optional<LengthUnit> unit) {
        List<CadVertex> vertices = in.list(() -> new CadVertex(space.point(), space.length()));
        List<CadEdge> edges = in.list(() -> edge(vertices));
        List<CadFace> faces = in.list(this::face);
        List<CadSolid> solids = in.list(this::solid);
        List<String> defects = new ArrayList<>(in.list(this::note));
        defects.addAll(OpenEdges.describe(edges, faces));
        Box box = faces.stream().map(CadFace::box).reduce(Box::union).orElseThrow();
        return new CadModel(unit, box, vertices, edges, faces, solids, defects);
    }

    private CadEdge edge(List<CadVertex> vertices) {
        int start = in.integer();
        int end = in.integer();
        boolean degenerate = in.flag();
        Curve curve = degenerate ? QuadraticCurve.line(vertices.get(start).point(), Vec3.ZERO) : space.curve();
        return new CadEdge(start, end, curve, in.real(), in.real(), degenerate, space.length());
    }

    private CadFace face() {
        return new CadFace(
                in.integer(),
                in.integer(),
                name(),
                space.surface(),
                in.flag(),
                in.list(() -> in.list(() -> new EdgeUse(in.integer(), in.flag(), parameterSpace.curve()))),
                space.uvBox(),
                new Box(space.point(), space.point()),
                space.length() * space.scale(),
                space.point());
    }

    private CadSolid solid() {
        return new CadSolid(name(), in.list(in::integer), in.real() * Math.pow(space.scale(), 3));
    }

    private String name() {
        return Names.choose(in.list(in::text));
    }

    private String note() {
        return in.text()
                .replace("{place}", space.point().toString())
                .replace("{length}", String.format(Locale.ROOT, "%.3g", space.length()));
    }
}

#include "geometry.h"
#include "loops.h"
#include "measure.h"
#include "model.h"

#include <BRep_Tool.hxx>
#include <BndLib_Add2dCurve.hxx>
#include <Bnd_Box2d.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>
#include <stdexcept>

namespace nacre {
namespace {

using Shapes = TopTools_IndexedMapOfShape;

void writeNames(Reply& out, const Names& names) {
    out.count(names.size());
    for (const std::string& name : names) {
        out.text(name);
    }
}

void writeEdge(Reply& out, const TopoDS_Edge& edge, const Shapes& vertices) {
    out.integer(vertices.FindIndex(TopExp::FirstVertex(edge)) - 1);
    out.integer(vertices.FindIndex(TopExp::LastVertex(edge)) - 1);
    double first, last;
    BRep_Tool::Range(edge, first, last);
    out.flag(BRep_Tool::Degenerated(edge));
    if (!BRep_Tool::Degenerated(edge)) {
        writeCurve(out, BRep_Tool::Curve(edge, first, last));
    }
    out.real(first);
    out.real(last);
    out.real(BRep_Tool::Tolerance(edge));
}

void writeMeasures(Reply& out, const FaceMeasures& measures, const std::vector<Loop>& loops) {
    Bnd_Box2d uvBox;
    for (const Loop& loop : loops) {
        for (const EdgeUse& use : loop.uses) {
            BndLib_Add2dCurve::AddOptimal(use.uvCurve, std::min(use.from, use.to), std::max(use.from, use.to), 0,
                                          uvBox);
        }
    }
    double uMin, vMin, uMax, vMax;
    uvBox.Get(uMin, vMin, uMax, vMax);
    for (double side : {uMin, uMax, vMin, vMax}) {
        out.real(side);
    }
    out.xyz(measures.box.CornerMin().XYZ());
    out.xyz(measures.box.CornerMax().XYZ());
    out.real(measures.area.Mass());
    out.xyz(measures.area.CentreOfMass().XYZ());
}

void writeFace(Reply& out, const Face& face, const std::vector<Loop>& loops, const Shapes& edges) {
    out.integer(face.number);
    out.integer(face.origin);
    writeNames(out, face.names);
    writeSurface(out, BRep_Tool::Surface(face.shape));
    out.flag(face.shape.Orientation() == TopAbs_REVERSED);
    out.count(loops.size());
    for (const Loop& loop : loops) {
        out.count(loop.uses.size());
        for (const EdgeUse& use : loop.uses) {
            out.integer(edges.FindIndex(use.edge) - 1);
            out.flag(use.edge.Orientation() == TopAbs_REVERSED);
            writeUvCurve(out, use.uvCurve);
        }
    }
}

void writeSolids(Reply& out, const Model& model) {
    out.count(model.solids.size());
    for (const Solid& solid : model.solids) {
        writeNames(out, solid.names);
        out.count(solid.faces.size());
        for (int face : solid.faces) {
            out.integer(model.faces[face].number);
        }
        out.real(solid.volume);
    }
}

} // namespace

void writeModel(Reply& out, const Model& model) {
    std::vector<TopoDS_Face> faces;
    std::vector<std::vector<Loop>> loops;
    Shapes edges;
    Shapes vertices;
    for (const Face& face : model.faces) {
        faces.push_back(face.shape);
        loops.push_back(loopsOf(face.shape));
        if (!boundsFace(loops.back())) {
            throw std::runtime_error("the boundary of face " + std::to_string(face.number) + " does not enclose it");
        }
        for (const Loop& loop : loops.back()) {
            for (const EdgeUse& use : loop.uses) {
                edges.Add(use.edge.Oriented(TopAbs_FORWARD));
                vertices.Add(TopExp::FirstVertex(use.edge));
                vertices.Add(TopExp::LastVertex(use.edge));
            }
        }
    }
    out.integer(vertices.Extent());
    for (int i = 1; i <= vertices.Extent(); i++) {
        out.xyz(BRep_Tool::Pnt(TopoDS::Vertex(vertices(i))).XYZ());
        out.real(BRep_Tool::Tolerance(TopoDS::Vertex(vertices(i))));
    }
    out.integer(edges.Extent());
    for (int i = 1; i <= edges.Extent(); i++) {
        writeEdge(out, TopoDS::Edge(edges(i)), vertices);
    }
    const std::vector<FaceMeasures> measures = measure(faces);
    out.count(model.faces.size());
    for (int i : model.allFaces()) {
        writeFace(out, model.faces[i], loops[i], edges);
        writeMeasures(out, measures[i], loops[i]);
    }
    writeSolids(out, model);
    out.count(model.notes.size());
    for (const Note& note : model.notes) {
        out.text(note.text);
        out.xyz(note.place.XYZ());
        out.real(note.length);
    }
}

} // namespace nacre

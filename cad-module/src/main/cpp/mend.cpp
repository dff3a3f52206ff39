#include "loops.h"
#include "model.h"

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepLib.hxx>
#include <BRep_Tool.hxx>
#include <Geom_Surface.hxx>
#include <Precision.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Edge.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeFix_Wire.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <stdexcept>

namespace nacre {
namespace {

std::string nameOf(const Face& face) {
    return "face " + std::to_string(face.number);
}

// A face with no edges stands for its whole surface.
void addNaturalBounds(Face& face) {
    const Handle(Geom_Surface) surface = BRep_Tool::Surface(face.shape);
    if (!surface) {
        throw std::runtime_error(nameOf(face) + " has no exact surface, only facets");
    }
    if (TopExp_Explorer(face.shape, TopAbs_EDGE).More()) {
        return;
    }
    double uMin, uMax, vMin, vMax;
    surface->Bounds(uMin, uMax, vMin, vMax);
    if (Precision::IsInfinite(uMax - uMin) || Precision::IsInfinite(vMax - vMin)) {
        throw std::runtime_error(nameOf(face) + " is infinite: it has no boundary");
    }
    const TopoDS_Face bounded = BRepBuilderAPI_MakeFace(surface, Precision::Confusion());
    face.shape = TopoDS::Face(bounded.Oriented(face.shape.Orientation()));
}

void mendEdges(const TopoDS_Face& face) {
    for (TopExp_Explorer edges(face, TopAbs_EDGE); edges.More(); edges.Next()) {
        const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
        TopLoc_Location location;
        double first, last;
        if (!BRep_Tool::Degenerated(edge) && !BRep_Tool::Curve(edge, location, first, last)) {
            BRepLib::BuildCurve3d(edge, BRep_Tool::Tolerance(edge));
        }
        if (!BRep_Tool::SameParameter(edge) || !BRep_Tool::SameRange(edge)) {
            ShapeFix_Edge().FixSameParameter(edge);
        }
    }
}

void mendLoops(const TopoDS_Face& face, const Handle(ShapeBuild_ReShape) & changes) {
    ShapeFix_Face fix;
    fix.SetContext(changes);
    fix.Init(TopoDS::Face(changes->Apply(face)));
    fix.SetPrecision(Precision::Confusion());
    fix.SetMaxTolerance(1e-3 * sizeOf(face));
    fix.FixSplitFaceMode() = 0;
    fix.Perform();
}

// Mending one face can split an edge of its neighbour, so every face takes the changes.
void takeChanges(Face& face, const Handle(ShapeBuild_ReShape) & changes) {
    const TopoDS_Shape changed = changes->Apply(face.shape);
    if (!changed.IsNull()) {
        TopExp_Explorer pieces(changed, TopAbs_FACE);
        if (pieces.More()) {
            const TopoDS_Face piece = TopoDS::Face(pieces.Current());
            pieces.Next();
            face.shape = pieces.More() ? face.shape : piece;
        }
    }
    mendEdges(face.shape);
}

} // namespace

void mend(Model& model) {
    FaceSet broken;
    for (int i : model.allFaces()) {
        Face& face = model.faces[i];
        addNaturalBounds(face);
        mendEdges(face.shape);
        if (!boundsFace(loopsOf(face.shape))) {
            broken.push_back(i);
        }
    }
    if (broken.empty()) {
        return;
    }
    const Handle(ShapeBuild_ReShape) changes = new ShapeBuild_ReShape;
    for (int i : broken) {
        mendLoops(model.faces[i].shape, changes);
    }
    for (Face& face : model.faces) {
        takeChanges(face, changes);
    }
    for (int i : broken) {
        const Face& face = model.faces[i];
        if (boundsFace(loopsOf(face.shape))) {
            model.notes.push_back({"The boundary of " + nameOf(face) + " at {place} was mended.", placeOf(face.shape)});
        }
    }
}

} // namespace nacre

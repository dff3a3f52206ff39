#include "loops.h"
#include "shells.h"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepTools_ReShape.hxx>
#include <Precision.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <algorithm>
#include <optional>

namespace nacre {
namespace {

// Parts of the model's size. Each pass joins only what the finer ones left open, so small features that fit well
// are out of reach by the time that the tolerance is large enough to harm them.
constexpr double TOLERANCES[] = {1e-7, 1e-6, 1e-5, 1e-4};

int countOpenEdges(const Model& model, const FaceSet& faces) {
    return static_cast<int>(openEdges(model, faces).size());
}

// Sews a copy, because sewing changes edges in place. Gives nothing if a face is lost or spoilt.
std::optional<Model> sewn(const Model& loose, double tolerance) {
    const TopoDS_Shape copy = BRepBuilderAPI_Copy(loose.compound(loose.allFaces()), false);
    BRepBuilderAPI_Sewing sewing(tolerance);
    sewing.Load(copy);
    sewing.Perform();
    Model result = loose;
    TopoDS_Iterator original(copy);
    for (Face& face : result.faces) {
        const TopoDS_Shape shape = sewing.GetContext()->Apply(original.Value());
        if (shape.IsNull() || shape.ShapeType() != TopAbs_FACE ||
            (!boundsFace(loopsOf(TopoDS::Face(shape))) && boundsFace(loopsOf(face.shape)))) {
            return std::nullopt;
        }
        face.shape = TopoDS::Face(shape.Oriented(face.shape.Orientation()));
        original.Next();
    }
    return result;
}

std::vector<double> tolerancesFor(double size, double widest) {
    std::vector<double> tolerances;
    for (double fraction : TOLERANCES) {
        if (widest < 0 || fraction * size < widest) {
            tolerances.push_back(std::max(fraction * size, Precision::Confusion()));
        }
    }
    if (widest > 0) {
        tolerances.push_back(widest);
    }
    return tolerances;
}

void sewFaces(Model& model, const FaceSet& faces, double widest) {
    const int openAtFirst = countOpenEdges(model, faces);
    if (openAtFirst == 0) {
        return;
    }
    FaceSet chosen;
    Model part;
    for (const Shell& shell : shellsOf(model, faces)) {
        for (std::size_t i = 0; !shell.closed && i < shell.faces.size(); i++) {
            chosen.push_back(shell.faces[i]);
            part.faces.push_back(model.faces[shell.faces[i]]);
        }
    }
    const double size = sizeOf(model.compound(chosen));
    int open = countOpenEdges(part, part.allFaces());
    double used = 0;
    for (double tolerance : tolerancesFor(size, widest)) {
        const std::optional<Model> attempt = open > 0 ? sewn(part, tolerance) : std::nullopt;
        if (attempt && countOpenEdges(*attempt, attempt->allFaces()) < open) {
            part = *attempt;
            open = countOpenEdges(part, part.allFaces());
            used = tolerance;
        }
    }
    for (std::size_t i = 0; i < chosen.size(); i++) {
        model.faces[chosen[i]] = part.faces[i];
    }
    if (used > 0) {
        model.notes.push_back({"Sewing closed " + std::to_string(openAtFirst - countOpenEdges(model, faces)) +
                                   " open edges of the faces from {place} on, with a tolerance of {length}.",
                               placeOf(part.faces.front().shape), used});
    }
}

} // namespace

void sew(Model& model, double widest) {
    if (model.solids.empty()) {
        sewFaces(model, model.allFaces(), widest);
    }
    for (const Solid& solid : model.solids) {
        sewFaces(model, solid.faces, widest);
    }
}

} // namespace nacre

#include "model.h"

#include <BRepBuilderAPI_Transform.hxx>
#include <TopExp.hxx>
#include <TopLoc_IndexedMapOfLocation.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <cmath>
#include <set>
#include <stdexcept>

namespace nacre {
namespace {

class Walker {
public:
    explicit Walker(const Document& document) : document(document) {
        TopExp::MapShapes(document.shape, TopAbs_FACE, numbers);
        if (numbers.IsEmpty()) {
            throw std::runtime_error("it holds no faces");
        }
        walk(document.shape, {}, nullptr);
    }

    Model model() const {
        Model model{{}, solids, {}, numbers.Extent()};
        std::map<int, int> indexOfNumber;
        for (int number = 1; number <= numbers.Extent(); number++) {
            const auto& kept = solids.empty() ? loose : bounding;
            if (kept.count(number)) {
                indexOfNumber[number] = static_cast<int>(model.faces.size());
                model.faces.push_back(kept.at(number));
            } else {
                model.notes.push_back(
                    {"Face " + std::to_string(number) + " at {place} bounds no solid and is left out.",
                     placeOf(numbers(number))});
            }
        }
        for (Solid& solid : model.solids) {
            for (int& face : solid.faces) {
                face = indexOfNumber.at(face);
            }
        }
        return model;
    }

private:
    void walk(const TopoDS_Shape& shape, Names names, std::set<int>* solidFaces) {
        if (const auto own = document.names.find(shape.TShape()); own != document.names.end()) {
            names.insert(names.begin(), own->second.begin(), own->second.end());
        }
        if (shape.ShapeType() == TopAbs_FACE) {
            addFace(TopoDS::Face(shape), names, solidFaces);
        } else if (shape.ShapeType() != TopAbs_SOLID) {
            walkChildren(shape, names, solidFaces);
        } else if (seenSolids.Add(shape)) {
            std::set<int> faces;
            walkChildren(shape, names, &faces);
            if (!faces.empty()) {
                solids.push_back({{faces.begin(), faces.end()}, names});
            }
        }
    }

    void walkChildren(const TopoDS_Shape& shape, const Names& names, std::set<int>* solidFaces) {
        for (TopoDS_Iterator child(shape); child.More() && shape.ShapeType() < TopAbs_FACE; child.Next()) {
            walk(child.Value(), names, solidFaces);
        }
    }

    void addFace(TopoDS_Face face, const Names& names, std::set<int>* solidFaces) {
        const int number = numbers.FindIndex(face);
        const bool twoSided = face.Orientation() == TopAbs_INTERNAL || face.Orientation() == TopAbs_EXTERNAL;
        if (twoSided) {
            face.Orientation(TopAbs_FORWARD);
        }
        const bool bounds = solidFaces && !twoSided;
        (bounds ? bounding : loose).insert({number, {face, number, names, number}});
        if (bounds) {
            solidFaces->insert(number);
        }
    }

    const Document& document;
    TopTools_IndexedMapOfShape numbers;
    TopTools_MapOfShape seenSolids;
    std::map<int, Face> bounding;
    std::map<int, Face> loose;
    std::vector<Solid> solids; // holds face numbers, not indices
};

// OpenCASCADE's algorithms take a placement to be rigid, so any other kind goes into the geometry itself.
void applyMirrorsAndScales(Model& model) {
    TopLoc_IndexedMapOfLocation placements;
    std::map<int, FaceSet> placed;
    for (int i : model.allFaces()) {
        TopoDS_Face& face = model.faces[i].shape;
        const gp_Trsf placement = face.Location().Transformation();
        if (std::abs(placement.ScaleFactor() - 1) > TopLoc_Location::ScalePrec() || placement.IsNegative()) {
            placed[placements.Add(face.Location())].push_back(i);
            face.Location(TopLoc_Location());
        }
    }
    for (const auto& [placement, faces] : placed) {
        BRepBuilderAPI_Transform transform(model.compound(faces), placements(placement).Transformation(), true);
        TopoDS_Iterator moved(transform.Shape());
        for (int i : faces) {
            model.faces[i].shape = TopoDS::Face(moved.Value());
            moved.Next();
        }
    }
}

} // namespace

Model flatten(const Document& document) {
    if (document.shape.IsNull()) {
        throw std::runtime_error("it holds no faces");
    }
    Model model = Walker(document).model();
    applyMirrorsAndScales(model);
    return model;
}

} // namespace nacre

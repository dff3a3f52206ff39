#include "model.h"

#include <BRepBndLib.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <cmath>
#include <numeric>

namespace nacre {

FaceSet Model::allFaces() const {
    FaceSet all(faces.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

TopoDS_Compound Model::compound(const FaceSet& set) const {
    TopoDS_Compound result;
    BRep_Builder builder;
    builder.MakeCompound(result);
    for (int face : set) {
        builder.Add(result, faces[face].shape);
    }
    return result;
}

gp_Pnt placeOf(const TopoDS_Shape& shape) {
    const TopExp_Explorer vertices(shape, TopAbs_VERTEX);
    return vertices.More() ? BRep_Tool::Pnt(TopoDS::Vertex(vertices.Current()))
                           : gp_Pnt(shape.Location().Transformation().TranslationPart());
}

double sizeOf(const TopoDS_Shape& shape) {
    Bnd_Box box;
    BRepBndLib::Add(shape, box, false);
    return std::sqrt(box.SquareExtent());
}

} // namespace nacre

#pragma once

#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <TopoDS_Face.hxx>
#include <vector>

namespace nacre {

// Measuring takes longer than reading, so the faces are measured on several threads and summed in their order.

/// The tight box round the faces of a shape.
Bnd_Box boxOfFaces(const TopoDS_Shape& shape);

/// The volume and the centre of a solid. The volume is negative if the faces point inwards.
GProp_GProps volumeOf(const TopoDS_Shape& solid);

struct FaceMeasures {
    Bnd_Box box;
    /// The area and the centre.
    GProp_GProps area;
};

std::vector<FaceMeasures> measure(const std::vector<TopoDS_Face>& faces);

/// The tight box round any shape, on one thread.
Bnd_Box boxOf(const TopoDS_Shape& shape);

} // namespace nacre

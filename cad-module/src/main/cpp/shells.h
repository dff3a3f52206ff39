#pragma once

#include "model.h"

#include <TopoDS_Edge.hxx>

namespace nacre {

/// Faces that hang together across edges which join exactly two of them.
struct Shell {
    FaceSet faces;
    /// The faces in the same order, all turned like the first.
    std::vector<TopoDS_Face> turned;
    bool closed;
};

std::vector<Shell> shellsOf(const Model& model, const FaceSet& faces);

/// The edges that the faces pass only once.
std::vector<TopoDS_Edge> openEdges(const Model& model, const FaceSet& faces);

} // namespace nacre

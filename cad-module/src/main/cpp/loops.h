#pragma once

#include <Geom2d_Curve.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <vector>

namespace nacre {

/// One passage of a boundary along an edge, in the direction of the edge's orientation.
struct EdgeUse {
    TopoDS_Edge edge;
    Handle(Geom2d_Curve) uvCurve;
    double from;
    double to;
};

struct Loop {
    std::vector<EdgeUse> uses;
    /// The area in (u, v): positive round a face, negative round a hole.
    double area;
    /// Whether each use starts where the one before it ends, in space and in (u, v).
    bool closed;
};

/// The loops of a face taken forward, in walking order and the outer one first. Empty if an edge has no uv curve.
std::vector<Loop> loopsOf(const TopoDS_Face& face);

/// Whether the loops are closed, with one round the face and the others round holes.
bool boundsFace(const std::vector<Loop>& loops);

/// Whether a face or an edge has something on one side only, unlike internal and external ones.
inline bool isOneSided(const TopoDS_Shape& shape) {
    return shape.Orientation() == TopAbs_FORWARD || shape.Orientation() == TopAbs_REVERSED;
}

} // namespace nacre

#include "loops.h"

#include <BRep_Tool.hxx>
#include <Bnd_Box2d.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>
#include <algorithm>
#include <cmath>

namespace nacre {
namespace {

constexpr int SAMPLES = 32;

// A missing seam or pole leaves a gap as wide as the loop; tolerances leave far smaller ones.
constexpr double WIDEST_GAP = 0.5;

gp_XY pointAt(const EdgeUse& use, double fraction) {
    return use.uvCurve->Value(use.from + fraction * (use.to - use.from)).XY();
}

gp_XY extentOf(const std::vector<EdgeUse>& uses) {
    Bnd_Box2d box;
    for (const EdgeUse& use : uses) {
        for (int i = 0; i <= SAMPLES; i++) {
            box.Add(gp_Pnt2d(pointAt(use, double(i) / SAMPLES)));
        }
    }
    double uMin, vMin, uMax, vMax;
    box.Get(uMin, vMin, uMax, vMax);
    return {std::max(uMax - uMin, gp::Resolution()), std::max(vMax - vMin, gp::Resolution())};
}

// The step in (u, v) from one use to the next as a part of the extent; infinite if they share no vertex.
double gap(const EdgeUse& before, const EdgeUse& after, const gp_XY& extent) {
    const TopoDS_Vertex corner = TopExp::LastVertex(before.edge, true);
    if (corner.IsNull() || !corner.IsSame(TopExp::FirstVertex(after.edge, true))) {
        return INFINITY;
    }
    const gp_XY step = pointAt(after, 0) - pointAt(before, 1);
    return std::hypot(step.X() / extent.X(), step.Y() / extent.Y());
}

double areaOf(const std::vector<EdgeUse>& uses) {
    const gp_XY origin = pointAt(uses.front(), 0);
    gp_XY previous;
    double area = 0;
    for (const EdgeUse& use : uses) {
        for (int i = 0; i <= SAMPLES; i++) {
            const gp_XY point = pointAt(use, double(i) / SAMPLES) - origin;
            area += previous.Crossed(point) / 2;
            previous = point;
        }
    }
    return area;
}

// Takes one loop out of the uses. A vertex on a seam is passed twice, so the way on is chosen in (u, v).
Loop takeLoop(std::vector<EdgeUse>& rest, const gp_XY& extent) {
    std::vector<EdgeUse> uses{rest.front()};
    rest.erase(rest.begin());
    while (!rest.empty()) {
        const auto next = std::min_element(rest.begin(), rest.end(), [&](const EdgeUse& a, const EdgeUse& b) {
            return gap(uses.back(), a, extent) < gap(uses.back(), b, extent);
        });
        if (gap(uses.back(), *next, extent) > WIDEST_GAP) {
            break;
        }
        uses.push_back(*next);
        rest.erase(next);
    }
    return {uses, areaOf(uses), gap(uses.back(), uses.front(), extent) <= WIDEST_GAP};
}

} // namespace

std::vector<Loop> loopsOf(const TopoDS_Face& face) {
    const TopoDS_Face forward = TopoDS::Face(face.Oriented(TopAbs_FORWARD));
    std::vector<Loop> loops;
    for (TopExp_Explorer wires(forward, TopAbs_WIRE); wires.More(); wires.Next()) {
        std::vector<EdgeUse> uses;
        for (TopExp_Explorer edges(wires.Current(), TopAbs_EDGE); edges.More(); edges.Next()) {
            EdgeUse use{TopoDS::Edge(edges.Current()), nullptr, 0, 0};
            if (!isOneSided(use.edge)) {
                continue;
            }
            use.uvCurve = BRep_Tool::CurveOnSurface(use.edge, forward, use.from, use.to);
            if (!use.uvCurve) {
                return {};
            }
            if (use.edge.Orientation() == TopAbs_REVERSED) {
                std::swap(use.from, use.to);
            }
            uses.push_back(use);
        }
        const gp_XY extent = uses.empty() ? gp_XY() : extentOf(uses);
        while (!uses.empty()) {
            loops.push_back(takeLoop(uses, extent));
        }
    }
    const auto outer =
        std::max_element(loops.begin(), loops.end(), [](const Loop& a, const Loop& b) { return a.area < b.area; });
    if (outer != loops.end()) {
        std::rotate(loops.begin(), outer, outer + 1);
    }
    return loops;
}

bool boundsFace(const std::vector<Loop>& loops) {
    double area = 0;
    for (const Loop& loop : loops) {
        if (!loop.closed || (&loop != &loops.front() && loop.area > 0)) {
            return false;
        }
        area += loop.area;
    }
    return area > 0;
}

} // namespace nacre

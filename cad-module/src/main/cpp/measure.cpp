#include "measure.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepGProp.hxx>
#include <BRepGProp_Domain.hxx>
#include <BRepGProp_Face.hxx>
#include <BRepGProp_Vinert.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <algorithm>
#include <atomic>
#include <future>

namespace nacre {
namespace {

constexpr double ACCURACY = 1e-6;
constexpr int SAMPLES = 24;
constexpr unsigned MOST_THREADS = 4;

template <class Task> auto forEachFace(const std::vector<TopoDS_Face>& faces, Task task) {
    std::vector<decltype(task(faces.front()))> results(faces.size());
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t i = next++; i < faces.size(); i = next++) {
            results[i] = task(faces[i]);
        }
    };
    std::vector<std::future<void>> others;
    while (others.size() + 1 < std::min(MOST_THREADS, std::thread::hardware_concurrency())) {
        others.push_back(std::async(work));
    }
    work();
    for (std::future<void>& other : others) {
        other.get();
    }
    return results;
}

// Those that bound the shape; a face inside a solid does not.
std::vector<TopoDS_Face> facesOf(const TopoDS_Shape& shape) {
    std::vector<TopoDS_Face> faces;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        if (face.Current().Orientation() == TopAbs_FORWARD || face.Current().Orientation() == TopAbs_REVERSED) {
            faces.push_back(TopoDS::Face(face.Current()));
        }
    }
    return faces;
}

gp_Pnt meanOfCorners(const TopoDS_Shape& shape) {
    gp_XYZ sum;
    int count = 0;
    for (TopExp_Explorer corner(shape, TopAbs_VERTEX); corner.More(); corner.Next(), count++) {
        sum += BRep_Tool::Pnt(TopoDS::Vertex(corner.Current())).XYZ();
    }
    return sum / std::max(1, count);
}

// The search for a free-form face's extremes is slow. Most have them on their edges, as a grid of samples shows.
Bnd_Box boxOfFace(const TopoDS_Face& face) {
    const BRepAdaptor_Surface surface(face);
    Bnd_Box rim;
    for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
        rim.Add(boxOf(edge.Current()));
    }
    const BRepTopAdaptor_FClass2d inside(face, Precision::PConfusion());
    const int rows = std::max(SAMPLES, 2 * surface.NbUIntervals(GeomAbs_CN));
    const int columns = std::max(SAMPLES, 2 * surface.NbVIntervals(GeomAbs_CN));
    const double uStep = (surface.LastUParameter() - surface.FirstUParameter()) / rows;
    const double vStep = (surface.LastVParameter() - surface.FirstVParameter()) / columns;
    for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
            const gp_Pnt2d uv(surface.FirstUParameter() + (i + 0.5) * uStep,
                              surface.FirstVParameter() + (j + 0.5) * vStep);
            if (rim.IsOut(surface.Value(uv.X(), uv.Y())) && inside.Perform(uv) != TopAbs_OUT) {
                return boxOf(face);
            }
        }
    }
    return rim;
}

} // namespace

Bnd_Box boxOf(const TopoDS_Shape& shape) {
    Bnd_Box box;
    BRepBndLib::AddOptimal(shape, box, false, false);
    return box;
}

Bnd_Box boxOfFaces(const TopoDS_Shape& shape) {
    Bnd_Box all;
    for (const Bnd_Box& box : forEachFace(facesOf(shape), boxOfFace)) {
        all.Add(box);
    }
    return all;
}

GProp_GProps volumeOf(const TopoDS_Shape& solid) {
    const gp_Pnt apex = meanOfCorners(solid);
    const auto coneOn = [&](const TopoDS_Face& face) -> GProp_GProps {
        BRepGProp_Face surface(face);
        BRepGProp_Domain domain(face);
        return BRepGProp_Vinert(surface, domain, apex, ACCURACY);
    };
    GProp_GProps all(apex);
    for (const GProp_GProps& cone : forEachFace(facesOf(solid), coneOn)) {
        all.Add(cone);
    }
    return all;
}

std::vector<FaceMeasures> measure(const std::vector<TopoDS_Face>& faces) {
    return forEachFace(faces, [](const TopoDS_Face& face) {
        FaceMeasures measures{boxOfFace(face), {}};
        BRepGProp::SurfaceProperties(face, measures.area, ACCURACY);
        return measures;
    });
}

} // namespace nacre

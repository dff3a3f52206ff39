#include "shells.h"
#include "loops.h"

#include <BRep_Tool.hxx>
#include <NCollection_IndexedDataMap.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_ShapeMapHasher.hxx>
#include <TopoDS.hxx>
#include <algorithm>

namespace nacre {
namespace {

struct Passage {
    int face;
    TopAbs_Orientation sense;
};

using Passages = NCollection_IndexedDataMap<TopoDS_Shape, std::vector<Passage>, TopTools_ShapeMapHasher>;

Passages passagesOf(const Model& model, const FaceSet& faces) {
    Passages passages;
    for (int face : faces) {
        for (TopExp_Explorer edges(model.faces[face].shape, TopAbs_EDGE); edges.More(); edges.Next()) {
            const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
            if (isOneSided(edge) && !BRep_Tool::Degenerated(edge)) {
                passages(passages.Add(edge, {})).push_back({face, edge.Orientation()});
            }
        }
    }
    return passages;
}

bool isClosed(const Model& model, const FaceSet& faces) {
    const Passages passages = passagesOf(model, faces);
    return std::all_of(passages.cbegin(), passages.cend(), [](const auto& edge) { return edge.size() % 2 == 0; });
}

} // namespace

std::vector<Shell> shellsOf(const Model& model, const FaceSet& faces) {
    // Neighbours agree if they pass their edge in opposite senses.
    std::map<int, std::vector<std::pair<int, bool>>> neighbours;
    for (const std::vector<Passage>& edge : passagesOf(model, faces)) {
        if (edge.size() == 2) {
            const bool disagree = edge[0].sense == edge[1].sense;
            neighbours[edge[0].face].push_back({edge[1].face, disagree});
            neighbours[edge[1].face].push_back({edge[0].face, disagree});
        }
    }
    std::vector<Shell> shells;
    std::map<int, bool> flipped;
    for (int seed : faces) {
        if (!flipped.insert({seed, false}).second) {
            continue;
        }
        Shell shell{{seed}, {}, false};
        for (std::size_t next = 0; next < shell.faces.size(); next++) {
            const int face = shell.faces[next];
            const TopoDS_Face& shape = model.faces[face].shape;
            shell.turned.push_back(flipped[face] ? TopoDS::Face(shape.Reversed()) : shape);
            for (const auto& [neighbour, disagree] : neighbours[face]) {
                if (flipped.insert({neighbour, flipped[face] != disagree}).second) {
                    shell.faces.push_back(neighbour);
                }
            }
        }
        shell.closed = isClosed(model, shell.faces);
        shells.push_back(shell);
    }
    return shells;
}

std::vector<TopoDS_Edge> openEdges(const Model& model, const FaceSet& faces) {
    const Passages passages = passagesOf(model, faces);
    std::vector<TopoDS_Edge> open;
    for (int i = 1; i <= passages.Extent(); i++) {
        if (passages(i).size() == 1) {
            open.push_back(TopoDS::Edge(passages.FindKey(i)));
        }
    }
    return open;
}

} // namespace nacre

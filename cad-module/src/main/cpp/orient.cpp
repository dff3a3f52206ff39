#include "measure.h"
#include "shells.h"

#include <BRepBndLib.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRep_Builder.hxx>
#include <Bnd_Box.hxx>
#include <Precision.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

namespace nacre {
namespace {

/// A closed shell, turned outward as if it were alone.
struct Hull {
    Shell shell;
    TopoDS_Solid solid;
    Bnd_Box box;
    double volume;
    /// The hull that this is a void of, or -1.
    int voidOf = -1;
};

void reverse(Shell& shell) {
    for (TopoDS_Face& face : shell.turned) {
        face.Reverse();
    }
}

TopoDS_Solid solidOf(const Shell& shell) {
    BRep_Builder builder;
    TopoDS_Shell faces;
    builder.MakeShell(faces);
    for (const TopoDS_Face& face : shell.turned) {
        builder.Add(faces, face);
    }
    TopoDS_Solid solid;
    builder.MakeSolid(solid);
    builder.Add(solid, faces);
    return solid;
}

Hull hullOf(Shell shell) {
    const double volume = volumeOf(solidOf(shell)).Mass();
    if (volume < 0) {
        reverse(shell);
    }
    Hull hull{shell, solidOf(shell), {}, std::abs(volume)};
    BRepBndLib::Add(hull.solid, hull.box, false);
    return hull;
}

bool encloses(const Hull& outer, const Hull& inner) {
    if (outer.box.IsOut(inner.box)) {
        return false;
    }
    BRepClass3d_SolidClassifier classifier(outer.solid);
    bool inside = false;
    for (TopExp_Explorer vertices(inner.solid, TopAbs_VERTEX); vertices.More(); vertices.Next()) {
        classifier.Perform(placeOf(vertices.Current()), Precision::Confusion());
        if (classifier.State() == TopAbs_OUT) {
            return false;
        }
        inside |= classifier.State() == TopAbs_IN;
    }
    return inside;
}

// A hull is a void if the smallest hull round it is not one itself.
void findVoids(std::vector<Hull>& hulls) {
    std::vector<int> order(hulls.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return hulls[a].volume > hulls[b].volume; });
    for (auto inner = order.begin(); inner != order.end(); inner++) {
        const auto outer = std::find_if(std::make_reverse_iterator(inner), order.rend(),
                                        [&](int larger) { return encloses(hulls[larger], hulls[*inner]); });
        if (outer != order.rend() && hulls[*outer].voidOf < 0) {
            hulls[*inner].voidOf = *outer;
            reverse(hulls[*inner].shell);
        }
    }
}

// The names of the groups and parts that all the faces are in.
Names commonNames(const Model& model, const FaceSet& faces) {
    Names common = model.faces[faces.front()].names;
    for (int face : faces) {
        const Names& names = model.faces[face].names;
        common.erase(common.begin(),
                     std::mismatch(common.rbegin(), common.rend(), names.rbegin(), names.rend()).first.base());
    }
    return common;
}

class Orienter {
public:
    explicit Orienter(Model& model) : model(model) {}

    /// Turns the faces, and gives the solids that they enclose.
    std::vector<Solid> enclose(const FaceSet& faces) {
        std::vector<Hull> hulls;
        for (const Shell& shell : shellsOf(model, faces)) {
            if (shell.closed) {
                hulls.push_back(hullOf(shell));
            } else {
                turn(shell);
            }
        }
        findVoids(hulls);
        std::map<int, Solid> solids;
        for (std::size_t i = 0; i < hulls.size(); i++) {
            const Hull& hull = hulls[i];
            turn(hull.shell);
            Solid& solid = solids[hull.voidOf < 0 ? static_cast<int>(i) : hull.voidOf];
            solid.faces.insert(solid.faces.end(), hull.shell.faces.begin(), hull.shell.faces.end());
            if (solid.shape.IsNull()) {
                BRep_Builder().MakeSolid(solid.shape);
            }
            BRep_Builder().Add(solid.shape, TopExp_Explorer(solidOf(hull.shell), TopAbs_SHELL).Current());
            solid.volume += hull.voidOf < 0 ? hull.volume : -hull.volume;
        }
        std::vector<Solid> result;
        for (auto& [hull, solid] : solids) {
            std::sort(solid.faces.begin(), solid.faces.end());
            result.push_back(solid);
        }
        return result;
    }

private:
    // A face between two solids points out of the first.
    void turn(const Shell& shell) {
        for (std::size_t i = 0; i < shell.faces.size(); i++) {
            Face& face = model.faces[shell.faces[i]];
            if (done.insert(face.number).second) {
                face.shape = shell.turned[i];
            }
        }
    }

    Model& model;
    std::set<int> done;
};

} // namespace

void orient(Model& model) {
    Orienter orienter(model);
    const std::vector<Solid> declared = std::exchange(model.solids, {});
    if (declared.empty()) {
        model.solids = orienter.enclose(model.allFaces());
        for (Solid& solid : model.solids) {
            solid.names = commonNames(model, solid.faces);
        }
    }
    for (const Solid& original : declared) {
        const std::vector<Solid> pieces = orienter.enclose(original.faces);
        for (const Solid& piece : pieces) {
            model.solids.push_back({piece.faces, original.names, piece.volume, piece.shape});
        }
        if (pieces.empty()) {
            model.notes.push_back({"The solid at {place} is not closed, so its faces are kept as a sheet.",
                                   placeOf(model.faces[original.faces.front()].shape)});
        }
    }
}

} // namespace nacre

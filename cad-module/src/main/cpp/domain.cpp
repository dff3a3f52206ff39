#include "domain.h"

#include "measure.h"
#include "shells.h"

#include <BOPAlgo_MakerVolume.hxx>
#include <BOPAlgo_Splitter.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_DataMapOfShapeInteger.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <algorithm>
#include <gp_Pln.hxx>
#include <set>

namespace nacre {
namespace {

// Parts of the model's size: how near the plane a face or an edge counts as in it, and the gap that a cut bridges.
constexpr double IN_PLANE = 1e-5;
constexpr double FUZZ = 1e-7;

TopTools_ListOfShape piecesOf(const TopoDS_Shape& shape, BOPAlgo_Builder& builder) {
    TopTools_ListOfShape pieces = builder.Modified(shape);
    if (pieces.IsEmpty()) {
        pieces.Append(shape);
    }
    return pieces;
}

class Cutter {
public:
    Cutter(const Model& model, const Domain& domain)
        : model(model), domain(domain), box(boxOfFaces(model.compound(model.allFaces()))),
          size(std::sqrt(box.SquareExtent())) {
        if (domain.axis) {
            kept.SetCoord(domain.axis, box.CornerMax().Coord(domain.axis) > domain.plane + IN_PLANE * size ? 1 : -1);
        }
    }

    Model inside() {
        refuseOpenEdges(false);
        BOPAlgo_Splitter splitter;
        for (const Solid& solid : model.solids) {
            splitter.AddArgument(solid.shape);
        }
        if (domain.axis && std::min(height(box.CornerMin()), height(box.CornerMax())) < -IN_PLANE * size) {
            splitter.AddTool(BRepBuilderAPI_MakeFace(gp_Pln(centre(), kept), -size, size, -size, size).Face());
        }
        if (model.solids.size() + splitter.Tools().Size() > 1) {
            perform(splitter);
        }
        std::vector<Solid> solids;
        TopTools_MapOfShape seen;
        for (const Solid& solid : model.solids) {
            for (const TopoDS_Shape& piece : piecesOf(solid.shape, splitter)) {
                const GProp_GProps volume = volumeOf(piece);
                if (seen.Add(piece) && height(volume.CentreOfMass()) >= 0) {
                    solids.push_back({{}, solid.names, volume.Mass(), TopoDS::Solid(piece)});
                }
            }
        }
        return assemble(solids, splitter);
    }

    Model outside() {
        refuseOpenEdges(true);
        refuseCornersBeyondFarField();
        const TopoDS_Solid far = farField();
        BOPAlgo_MakerVolume maker;
        maker.AddArgument(far);
        for (const Shell& shell : shellsOf(model, model.allFaces())) {
            maker.AddArgument(model.compound(shell.faces));
        }
        maker.SetAvoidInternalShapes(true);
        perform(maker);
        TopTools_IndexedMapOfShape farFaces;
        for (TopExp_Explorer face(far, TopAbs_FACE); face.More(); face.Next()) {
            if (!isInPlane(face.Current())) {
                for (const TopoDS_Shape& piece : piecesOf(face.Current(), maker)) {
                    farFaces.Add(piece);
                }
            }
        }
        for (TopExp_Explorer solid(maker.Shape(), TopAbs_SOLID); solid.More(); solid.Next()) {
            for (TopExp_Explorer face(solid.Current(), TopAbs_FACE); face.More(); face.Next()) {
                if (farFaces.Contains(face.Current())) {
                    const Solid flow{{}, {}, volumeOf(solid.Current()).Mass(), TopoDS::Solid(solid.Current())};
                    const Model result = assemble({flow}, maker);
                    refuseContact(result, farFaces);
                    return result;
                }
            }
        }
        throw Misfit{{"no flow domain could be made round the body at {place}", centre()}};
    }

private:
    // How far a point lies on the kept side of the plane; 0 if there is none.
    double height(const gp_Pnt& point) const {
        return domain.axis ? kept.Coord(domain.axis) * (point.Coord(domain.axis) - domain.plane) : 0;
    }

    gp_Pnt centre() const {
        const gp_XYZ middle = (box.CornerMin().XYZ() + box.CornerMax().XYZ()) / 2;
        return middle - height(middle) * kept;
    }

    bool isInPlane(const TopoDS_Shape& shape) const {
        if (!domain.axis) {
            return false;
        }
        const Bnd_Box extent = boxOf(shape);
        return std::max(std::abs(height(extent.CornerMin())), std::abs(height(extent.CornerMax()))) < IN_PLANE * size;
    }

    TopoDS_Solid farField() const {
        if (domain.far == Domain::Far::SPHERE) {
            return domain.axis ? BRepPrimAPI_MakeSphere({centre(), kept}, domain.radius, 0, M_PI / 2).Solid()
                               : BRepPrimAPI_MakeSphere(centre(), domain.radius).Solid();
        }
        gp_XYZ min = domain.min;
        gp_XYZ max = domain.max;
        if (domain.axis) {
            if (std::min(height(min), height(max)) > 0 || std::max(height(min), height(max)) <= 0) {
                throw Misfit{
                    {"the far field does not reach from the plane of symmetry to the body at {place}", centre()}};
            }
            (kept.Coord(domain.axis) > 0 ? min : max).SetCoord(domain.axis, domain.plane);
        }
        return BRepPrimAPI_MakeBox(gp_Pnt(min), gp_Pnt(max)).Solid();
    }

    void refuseOpenEdges(bool planeCloses) const {
        for (const TopoDS_Edge& edge : openEdges(model, model.allFaces())) {
            if (!planeCloses || !isInPlane(edge)) {
                throw Misfit{{"the boundary is open at {place}; 'nacre info' lists the open edges", placeOf(edge)}};
            }
        }
    }

    void refuseCornersBeyondFarField() const {
        Bnd_Box far;
        far.Add(gp_Pnt(domain.min));
        far.Add(gp_Pnt(domain.max));
        far.Enlarge(IN_PLANE * size);
        for (TopExp_Explorer corner(model.compound(model.allFaces()), TopAbs_VERTEX); corner.More(); corner.Next()) {
            const gp_Pnt point = placeOf(corner.Current());
            if (height(point) >= 0 &&
                (domain.far == Domain::Far::SPHERE ? point.Distance(centre()) > domain.radius : far.IsOut(point))) {
                throw Misfit{{"the far field cuts the body, which reaches {place}; make it larger", point}};
            }
        }
    }

    static void refuseContact(const Model& result, const TopTools_IndexedMapOfShape& farFaces) {
        TopTools_IndexedMapOfShape farCorners;
        for (int i = 1; i <= farFaces.Extent(); i++) {
            TopExp::MapShapes(farFaces(i), TopAbs_VERTEX, farCorners);
        }
        for (const Face& face : result.faces) {
            for (TopExp_Explorer corner(face.shape, TopAbs_VERTEX); face.origin && corner.More(); corner.Next()) {
                if (farCorners.Contains(corner.Current())) {
                    throw Misfit{{"the far field cuts the body at {place}; make it larger", placeOf(corner.Current())}};
                }
            }
        }
    }

    void perform(BOPAlgo_Builder& builder) const {
        builder.SetFuzzyValue(FUZZ * size);
        builder.SetNonDestructive(true);
        builder.Perform();
        if (builder.HasErrors()) {
            throw Misfit{{"OpenCASCADE could not cut the flow domain from the model at {place}", centre()}};
        }
    }

    // The first piece of a face keeps its number. Other pieces, and new faces, are numbered after the file's.
    Model assemble(const std::vector<Solid>& solids, BOPAlgo_Builder& builder) const {
        TopTools_DataMapOfShapeInteger sources;
        for (int i = static_cast<int>(model.faces.size()) - 1; i >= 0; i--) {
            for (const TopoDS_Shape& piece : piecesOf(model.faces[i].shape, builder)) {
                sources.Bind(piece, i);
            }
        }
        TopTools_IndexedMapOfShape shapes;
        for (const Solid& solid : solids) {
            TopExp::MapShapes(solid.shape, TopAbs_FACE, shapes);
        }
        Model result{{}, solids, model.notes, model.highestNumber};
        std::set<int> taken;
        for (int i = 1; i <= shapes.Extent(); i++) {
            Face face = sources.IsBound(shapes(i)) ? model.faces[sources(shapes(i))] : Face{{}, 0, {"farfield"}, 0};
            face.shape = TopoDS::Face(shapes(i));
            face.names = isInPlane(face.shape) ? Names{"symmetry"} : face.names;
            face.number = face.origin && taken.insert(face.origin).second ? face.origin : ++result.highestNumber;
            result.faces.push_back(face);
        }
        std::sort(result.faces.begin(), result.faces.end(), [](auto& a, auto& b) { return a.number < b.number; });
        for (Solid& solid : result.solids) {
            TopTools_IndexedMapOfShape own;
            TopExp::MapShapes(solid.shape, TopAbs_FACE, own);
            for (int i : result.allFaces()) {
                if (own.Contains(result.faces[i].shape)) {
                    solid.faces.push_back(i);
                }
            }
        }
        return result;
    }

    const Model& model;
    const Domain& domain;
    const Bnd_Box box;
    const double size;
    /// The unit normal of the plane, towards the side that stays.
    gp_XYZ kept;
};

} // namespace

void cutDomain(Model& model, const Domain& domain) {
    const bool isOneSolid = model.solids.size() == 1 && model.solids.front().faces.size() == model.faces.size();
    if (isOneSolid && domain.far == Domain::Far::NONE && !domain.axis) {
        return;
    }
    Cutter cutter(model, domain);
    model = domain.far == Domain::Far::NONE ? cutter.inside() : cutter.outside();
    mend(model);
}

} // namespace nacre

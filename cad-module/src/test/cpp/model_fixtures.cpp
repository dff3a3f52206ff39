#include "fixtures.h"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BinTools.hxx>
#include <IGESControl_Writer.hxx>
#include <Interface_Static.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <vector>

namespace {

TopoDS_Shape compound(const std::vector<TopoDS_Shape>& shapes) {
    TopoDS_Compound result;
    BRep_Builder().MakeCompound(result);
    for (const TopoDS_Shape& shape : shapes) {
        BRep_Builder().Add(result, shape);
    }
    return result;
}

TopLoc_Location shift(double x, double y, double z) {
    gp_Trsf move;
    move.SetTranslation(gp_Vec(x, y, z));
    return move;
}

// 10 x 20 x 30, with a hole of radius 2 along z.
TopoDS_Shape drilledBlock() {
    return BRepAlgoAPI_Cut(BRepPrimAPI_MakeBox(10, 20, 30), BRepPrimAPI_MakeCylinder({{5, 5, -1}, gp::DZ()}, 2, 32));
}

// Each face alone, every other one turned over and moved aside by `gap`.
std::vector<TopoDS_Shape> looseFaces(const TopoDS_Shape& shape, double gap) {
    std::vector<TopoDS_Shape> faces;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        const TopoDS_Shape copy = BRepBuilderAPI_Copy(face.Current());
        faces.push_back(faces.size() % 2 ? copy : copy.Reversed().Moved(shift(gap, gap, gap)));
    }
    return faces;
}

// The same cube twice, and a ball, in inches.
void writeAssembly() {
    const Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
    const Handle(XCAFDoc_ShapeTool) shapes = XCAFDoc_DocumentTool::ShapeTool(document->Main());
    const TDF_Label cube = shapes->AddShape(BRepPrimAPI_MakeBox(25.4, 25.4, 25.4), false);
    const TDF_Label ball = shapes->AddShape(BRepPrimAPI_MakeSphere(25.4), false);
    const TDF_Label assembly = shapes->NewShape();
    TDataStd_Name::Set(cube, "cube");
    TDataStd_Name::Set(ball, "ball");
    TDataStd_Name::Set(assembly, "toys");
    shapes->AddComponent(assembly, cube, shift(254, 0, 0));
    shapes->AddComponent(assembly, cube, shift(0, 508, 0));
    shapes->AddComponent(assembly, ball, shift(0, 0, 762));
    shapes->UpdateAssemblies();
    Interface_Static::SetCVal("write.step.unit", "INCH");
    STEPCAFControl_Writer writer;
    writer.Transfer(document);
    writer.Write("assembly.step");
}

} // namespace

void writeModels() {
    const TopoDS_Shape block = drilledBlock();
    BRepTools::Write(block, "block.brep");
    BinTools::Write(block, "block-binary.brep");

    STEPControl_Writer step;
    step.Transfer(block, STEPControl_AsIs);
    step.Write("block.step");

    IGESControl_Writer iges("MM", 0);
    iges.AddShape(block);
    iges.Write("block.iges");

    IGESControl_Writer metres("M", 1);
    metres.AddShape(block);
    metres.Write("block-in-metres.iges");

    std::vector<TopoDS_Shape> loose = looseFaces(block, 1e-4);
    BRepTools::Write(compound(loose), "loose.brep");
    BRepTools::Write(compound({loose.front().Moved(shift(100, 0, 0)), block}), "stray-face.brep");
    loose.erase(loose.begin());
    BRepTools::Write(compound(loose), "open.brep");

    const TopoDS_Shape hollow = BRepAlgoAPI_Cut(BRepPrimAPI_MakeSphere(2), BRepPrimAPI_MakeSphere(1));
    BRepTools::Write(compound(looseFaces(hollow, 0)), "hollow.brep");
    BRepTools::Write(block.Reversed(), "inside-out.brep");

    gp_Trsf mirror;
    mirror.SetMirror(gp::YOZ());
    BRepTools::Write(block.Moved(mirror, false), "mirrored.brep");
    BRepTools::Write(compound({}), "nothing.brep");
    writeAssembly();
}

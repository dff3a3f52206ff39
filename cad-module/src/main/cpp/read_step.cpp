#include "document.h"

#include <Interface_Check.hxx>
#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <STEPConstruct_UnitContext.hxx>
#include <STEPControl_Reader.hxx>
#include <StepBasic_Product.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepBasic_ProductDefinitionFormation.hxx>
#include <StepData_StepModel.hxx>
#include <StepGeom_GeomRepContextAndGlobUnitAssCtxAndGlobUncertaintyAssCtx.hxx>
#include <StepGeom_GeometricRepresentationContextAndGlobalUnitAssignedContext.hxx>
#include <StepGeom_GeometricRepresentationItem.hxx>
#include <StepRepr_GlobalUnitAssignedContext.hxx>
#include <StepRepr_ProductDefinitionShape.hxx>
#include <StepShape_ConnectedFaceSet.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_ShapeDefinitionRepresentation.hxx>
#include <StepShape_ShapeRepresentation.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>
#include <sstream>
#include <stdexcept>

namespace nacre {
namespace {

using Entity = Handle(Standard_Transient);

template <class T> opencascade::handle<T> as(const Entity& entity) {
    return opencascade::handle<T>::DownCast(entity);
}

template <class T> std::vector<opencascade::handle<T>> only(Interface_EntityIterator entities) {
    std::vector<opencascade::handle<T>> found;
    for (entities.Start(); entities.More(); entities.Next()) {
        if (const auto match = as<T>(entities.Value())) {
            found.push_back(match);
        }
    }
    return found;
}

std::string label(const StepData_StepModel& model, const Entity& entity) {
    return "#" + std::to_string(model.IdentLabel(entity));
}

// Exporters often break the rules in styles and administrative data, which does no harm to the shape.
void refuseBrokenEntities(const StepData_StepModel& model) {
    for (int i = 1; i <= model.NbEntities(); i++) {
        const Entity entity = model.Value(i);
        const Handle(Interface_Check)& check = model.Check(i, true);
        const bool shapes = as<StepGeom_GeometricRepresentationItem>(entity) ||
                            as<StepShape_TopologicalRepresentationItem>(entity) ||
                            as<StepShape_ShapeRepresentation>(entity);
        if (shapes && check->HasFailed()) {
            throw std::runtime_error("it is damaged: entity " + label(model, entity) + " cannot be read (" +
                                     check->CFail(1) + ")");
        }
    }
}

void refuseDroppedFaces(const StepData_StepModel& model, const Handle(Transfer_TransientProcess) & process) {
    for (const auto& shell : only<StepShape_ConnectedFaceSet>(model.Entities())) {
        for (int i = 1; process->Find(shell) && i <= shell->NbCfsFaces(); i++) {
            const Entity face = shell->CfsFacesValue(i);
            if (!face || TransferBRep::ShapeResult(process, face).IsNull()) {
                throw std::runtime_error("it is damaged: no face can be made of entity " + label(model, face));
            }
        }
    }
}

// The length unit of a representation in millimetres, or 0.
double unitOf(const Handle(StepRepr_Representation) & representation) {
    const Entity context = representation ? representation->ContextOfItems() : nullptr;
    auto units = as<StepRepr_GlobalUnitAssignedContext>(context);
    if (const auto full = as<StepGeom_GeomRepContextAndGlobUnitAssCtxAndGlobUncertaintyAssCtx>(context)) {
        units = full->GlobalUnitAssignedContext();
    } else if (const auto plain = as<StepGeom_GeometricRepresentationContextAndGlobalUnitAssignedContext>(context)) {
        units = plain->GlobalUnitAssignedContext();
    }
    STEPConstruct_UnitContext factors;
    if (units) {
        factors.ComputeFactors(units);
    }
    return units && factors.LengthDone() ? factors.LengthFactor() : 0;
}

// Each part of an assembly has a unit of its own. That of the top product counts.
double declaredUnit(STEPControl_Reader& reader) {
    const Interface_Graph& graph = reader.WS()->Graph();
    for (int i = 1; i <= reader.NbRootsForTransfer(); i++) {
        for (const auto& shape : only<StepRepr_ProductDefinitionShape>(graph.Sharings(reader.RootForTransfer(i)))) {
            for (const auto& link : only<StepShape_ShapeDefinitionRepresentation>(graph.Sharings(shape))) {
                if (const double unit = unitOf(link->UsedRepresentation())) {
                    return unit;
                }
            }
        }
    }
    for (const auto& representation : only<StepShape_ShapeRepresentation>(reader.Model()->Entities())) {
        if (const double unit = unitOf(representation)) {
            return unit;
        }
    }
    return 0;
}

void collectNames(const StepData_StepModel& model, const Handle(Transfer_TransientProcess) & process,
                  Document& document) {
    const auto add = [&](const Entity& entity, const Handle(TCollection_HAsciiString) & name) {
        const TopoDS_Shape shape = TransferBRep::ShapeResult(process, entity);
        if (name && !shape.IsNull()) {
            document.names[shape.TShape()].push_back(name->ToCString());
        }
    };
    for (const auto& item : only<StepRepr_RepresentationItem>(model.Entities())) {
        add(item, item->Name());
    }
    for (const auto& part : only<StepBasic_ProductDefinition>(model.Entities())) {
        if (part->Formation() && part->Formation()->OfProduct()) {
            add(part, part->Formation()->OfProduct()->Name());
            add(part, part->Formation()->OfProduct()->Id());
        }
    }
}

} // namespace

Document readStep(const std::string& content) {
    STEPControl_Reader reader;
    std::istringstream stream(content);
    if (reader.ReadStream("step", stream) != IFSelect_RetDone) {
        throw std::runtime_error("it is damaged: its text does not follow the STEP syntax");
    }
    const Handle(StepData_StepModel) model = reader.StepModel();
    refuseBrokenEntities(*model);
    reader.TransferRoots();
    const Handle(Transfer_TransientProcess) process = reader.WS()->TransferReader()->TransientProcess();
    refuseDroppedFaces(*model, process);

    Document document;
    document.shape = reader.OneShape();
    if (const double millimetres = declaredUnit(reader)) {
        document.declaredUnit = millimetres / 1000;
        document.shapeUnit = 1 / millimetres;
    }
    collectNames(*model, process, document);
    return document;
}

} // namespace nacre

#include "document.h"

#include <IGESBasic_Name.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESData_IGESEntity.hxx>
#include <IGESData_IGESModel.hxx>
#include <Interface_Check.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopExp_Explorer.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>
#include <fstream>
#include <stdexcept>
#include <sys/mman.h>
#include <unistd.h>

namespace nacre {
namespace {

// The reader takes only the name of a file. One that lives in memory cannot be left behind.
void load(IGESControl_Reader& reader, const std::string& content) {
    const int descriptor = memfd_create("iges", 0);
    const std::string path = "/proc/self/fd/" + std::to_string(descriptor);
    if (!(std::ofstream(path, std::ios::binary) << content << std::flush)) {
        throw std::runtime_error("there is no room for a copy of it in memory");
    }
    const IFSelect_ReturnStatus status = reader.ReadFile(path.c_str());
    close(descriptor);
    if (status != IFSelect_RetDone) {
        throw std::runtime_error("it is damaged: its records do not follow the IGES syntax");
    }
}

// Bounded surfaces, trimmed surfaces, and the faces of solids.
bool isFace(const IGESData_IGESEntity& entity) {
    return entity.TypeNumber() == 143 || entity.TypeNumber() == 144 || entity.TypeNumber() == 510;
}

std::string describe(const IGESData_IGESModel& model, int index) {
    return "the entity of type " + std::to_string(model.Entity(index)->TypeNumber()) + " at directory line " +
           std::to_string(2 * index - 1);
}

// Types below 200 are geometry, and those from 500 topology. A fault in a drawing or a note does no harm.
void refuseBrokenEntities(const IGESData_IGESModel& model) {
    for (int i = 1; i <= model.NbEntities(); i++) {
        const int type = model.Entity(i)->TypeNumber();
        const Handle(Interface_Check)& check = model.Check(i, true);
        if ((type < 200 || type >= 500) && check->HasFailed()) {
            throw std::runtime_error("it is damaged: " + describe(model, i) + " cannot be read (" + check->CFail(1) +
                                     ")");
        }
    }
}

Handle(TCollection_HAsciiString) nameOf(const IGESData_IGESEntity& entity) {
    const bool hasNameProperty = entity.NbTypedProperties(STANDARD_TYPE(IGESBasic_Name)) > 0;
    return hasNameProperty ? entity.NameValue() : entity.ShortLabel();
}

} // namespace

Document readIges(const std::string& content) {
    IGESControl_Reader reader;
    load(reader, content);
    const Handle(IGESData_IGESModel) model = reader.IGESModel();
    refuseBrokenEntities(*model);
    reader.TransferRoots();

    Document document;
    document.shape = reader.OneShape();
    const double millimetres = model->GlobalSection().UnitValue();
    document.declaredUnit = millimetres / 1000;
    document.shapeUnit = 1 / millimetres;
    const Handle(Transfer_TransientProcess) process = reader.WS()->TransferReader()->TransientProcess();
    for (int i = 1; i <= model->NbEntities(); i++) {
        const Handle(IGESData_IGESEntity) entity = model->Entity(i);
        const TopoDS_Shape shape = TransferBRep::ShapeResult(process, entity);
        if (isFace(*entity) && (shape.IsNull() || !TopExp_Explorer(shape, TopAbs_FACE).More())) {
            throw std::runtime_error("it is damaged: no face can be made of " + describe(*model, i));
        }
        const Handle(TCollection_HAsciiString) name = nameOf(*entity);
        if (!shape.IsNull() && name) {
            Names& names = document.names[shape.TShape()];
            names.insert(isFace(*entity) ? names.begin() : names.end(), name->ToCString());
        }
    }
    return document;
}

} // namespace nacre

#pragma once

#include <TopoDS_Shape.hxx>
#include <map>
#include <string>
#include <vector>

namespace nacre {

/// Names as the file has them, the most specific first. Java takes the first that is no placeholder.
using Names = std::vector<std::string>;

/// A file as OpenCASCADE read it. The readers throw std::runtime_error with the cause of a refusal.
struct Document {
    TopoDS_Shape shape;
    std::map<Handle(TopoDS_TShape), Names> names;
    /// The length in metres of the unit that the file declares; 0 if there is none.
    double declaredUnit = 0;
    /// The length of one unit of `shape`, in the file's unit.
    double shapeUnit = 1;
};

Document readBrep(const std::string& content);
Document readIges(const std::string& content);
Document readStep(const std::string& content);

} // namespace nacre

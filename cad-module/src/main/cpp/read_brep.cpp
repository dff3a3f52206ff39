#include "document.h"

#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BinTools.hxx>
#include <sstream>
#include <stdexcept>

namespace nacre {

Document readBrep(const std::string& content) {
    std::istringstream stream(content);
    // OpenCASCADE never looks at the stream's state, and would wait for ever for the rest of a cut file.
    stream.exceptions(std::ios::failbit | std::ios::badbit);
    Document document;
    try {
        if (content.rfind("Open CASCADE Topology", 0) == 0) {
            BinTools::Read(document.shape, stream);
        } else {
            BRepTools::Read(document.shape, stream, BRep_Builder());
        }
    } catch (const std::ios::failure&) {
        throw std::runtime_error(stream.eof() ? "it is cut short: it ends in the middle of the shape"
                                              : "it is damaged: there is other text where a number must be");
    }
    return document;
}

} // namespace nacre

#pragma once

#include "document.h"
#include "reply.h"
#include <TopoDS_Compound.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Solid.hxx>
#include <gp_Pnt.hxx>

namespace nacre {

/// Indices into Model::faces.
using FaceSet = std::vector<int>;

/// A face, whose number and names stay while its shape is replaced by mended ones.
struct Face {
    TopoDS_Face shape;
    int number;
    Names names;
    /// The number of the face of the file that this is a piece of, or 0.
    int origin;
};

struct Solid {
    FaceSet faces;
    Names names;
    double volume = 0;
    /// Null until the faces are oriented.
    TopoDS_Solid shape = {};
};

/// A sentence for the user. Java puts the place for {place} and the length for {length}, in the user's unit.
struct Note {
    std::string text;
    gp_Pnt place;
    double length = 0;
};

/// The faces of a file, flat. Faces are neighbours where they share an edge.
struct Model {
    std::vector<Face> faces;
    std::vector<Solid> solids;
    std::vector<Note> notes;
    /// Of all faces, those left out included.
    int highestNumber = 0;

    FaceSet allFaces() const;
    TopoDS_Compound compound(const FaceSet& set) const;
};

/// A point of a shape, to say where it is.
gp_Pnt placeOf(const TopoDS_Shape& shape);

/// The length of the diagonal of a box round a shape.
double sizeOf(const TopoDS_Shape& shape);

// The phases of reading, in their order.

/// Numbers and names the faces, applies placements that mirror or scale, and leaves out faces outside solids.
Model flatten(const Document& document);

/// Gives each face closed loops, and each edge its curves in space and in (u, v), with one parameter.
void mend(Model& model);

/// Joins the open edges of each solid, or of all faces where there is no solid. A negative tolerance is found from
/// the model.
void sew(Model& model, double widest);

/// Turns the faces outward, and makes solids of the closed shells of a file that has none.
void orient(Model& model);

/// Writes the model for ModelDecoder.java.
void writeModel(Reply& out, const Model& model);

} // namespace nacre

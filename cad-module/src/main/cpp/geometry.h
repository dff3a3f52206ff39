#pragma once

#include "reply.h"
#include <Geom2d_Curve.hxx>
#include <Geom_Curve.hxx>
#include <Geom_Surface.hxx>

namespace nacre {

/// These write exact definitions, with OpenCASCADE's parameters. GeometryDecoder.java reads them.
void writeCurve(Reply& out, const Handle(Geom_Curve) & curve);
void writeUvCurve(Reply& out, const Handle(Geom2d_Curve) & curve);
void writeSurface(Reply& out, const Handle(Geom_Surface) & surface);

} // namespace nacre

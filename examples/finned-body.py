"""Builds finned-body.step: an ogive nose on a cylinder with four swept fins, in millimetres.

Needs Gmsh's Python interface (Debian: python3-gmsh). Run it in this folder.
"""
import math

import gmsh

RADIUS, NOSE, LENGTH = 15.0, 60.0, 200.0


def body() -> list[tuple[int, int]]:
    cad = gmsh.model.occ
    arc_radius = (NOSE**2 + RADIUS**2) / (2 * RADIUS)
    tip, shoulder = cad.addPoint(0, 0, 0), cad.addPoint(NOSE, 0, RADIUS)
    rim, base = cad.addPoint(LENGTH, 0, RADIUS), cad.addPoint(LENGTH, 0, 0)
    centre = cad.addPoint(NOSE, 0, RADIUS - arc_radius)
    outline = [cad.addCircleArc(tip, centre, shoulder), cad.addLine(shoulder, rim), cad.addLine(rim, base),
               cad.addLine(base, tip)]
    profile = cad.addPlaneSurface([cad.addCurveLoop(outline)])
    solids = [shape for shape in cad.revolve([(2, profile)], 0, 0, 0, 1, 0, 0, 2 * math.pi) if shape[0] == 3]
    cad.remove([(2, profile)], recursive=True)
    cad.remove([(0, centre)])
    return solids


def section(nose: float, chord: float, z: float) -> int:
    """A diamond, an eighth as thick as it is long."""
    cad = gmsh.model.occ
    corners = [cad.addPoint(nose + share * chord, side * chord / 16, z)
               for share, side in ((0, 0), (0.5, 1), (1, 0), (0.5, -1))]
    return cad.addWire([cad.addLine(corners[i - 1], corners[i]) for i in range(4)])


def fin(angle: float) -> list[tuple[int, int]]:
    cad = gmsh.model.occ
    solid = cad.addThruSections([section(135, 55, 10), section(170, 25, 45)], makeRuled=True)
    cad.rotate(solid, 0, 0, 0, 1, 0, 0, angle)
    return solid


gmsh.initialize(readConfigFiles=False)
gmsh.model.occ.fuse(body(), [solid for quarter in range(4) for solid in fin((quarter + 0.5) * math.pi / 2)])
gmsh.model.occ.synchronize()
gmsh.write("finned-body.step")

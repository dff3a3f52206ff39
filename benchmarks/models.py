"""The models of benchmarks/speed, built with Gmsh's OpenCASCADE kernel."""
import contextlib
import math
import os
from dataclasses import dataclass
from pathlib import Path

import gmsh


@dataclass(frozen=True)
class Model:
    file: Path
    area: float


@contextlib.contextmanager
def silence():
    """OpenCASCADE prints as it writes STEP."""
    saved = os.dup(1)
    with open(os.devnull, "w") as nothing:
        os.dup2(nothing.fileno(), 1)
    try:
        yield
    finally:
        os.dup2(saved, 1)
        os.close(saved)


def model(name: str):
    """Makes a function that draws a solid into one that writes it to a file of this name in a folder."""
    def decorate(draw):
        def build(folder: Path) -> Model:
            gmsh.initialize(readConfigFiles=False)
            gmsh.option.setNumber("General.Terminal", 0)
            occ = gmsh.model.occ
            draw(occ)
            occ.synchronize()
            with silence():
                gmsh.write(str(folder / name))
            area = sum(occ.getMass(*face) for face in gmsh.model.getBoundary(occ.getEntities(3), oriented=False))
            gmsh.finalize()
            return Model(folder / name, area)
        return build
    return decorate


@model("rod.step")
def rod(occ):
    """A connecting rod: two bored eyes, and a NURBS shank lofted through ellipses."""
    sections = []
    for x, width, height in ((0.3, 0.55, 0.25), (1.5, 0.35, 0.2), (2.8, 0.28, 0.17), (3.9, 0.35, 0.2)):
        ellipse = occ.addEllipse(x, 0, 0, width, height)
        occ.rotate([(1, ellipse)], x, 0, 0, 1, 1, 1, 2 * math.pi / 3)  # x to y, and y to z
        sections.append(occ.addWire([ellipse]))
    shank = occ.addThruSections(sections)
    eyes = [(3, occ.addCylinder(x, 0, -0.4, 0, 0, 0.8, radius)) for x, radius in ((0, 0.9), (4, 0.6))]
    occ.rotate(eyes[:1], 0, 0, 0, 0, 0, 1, math.pi)  # turns its seam away from the shank
    bores = [(3, occ.addCylinder(x, 0, -1, 0, 0, 2, radius)) for x, radius in ((0, 0.6), (4, 0.35))]
    occ.cut(occ.fuse(shank, eyes)[0], bores)
    occ.remove(occ.getEntities(1), recursive=True)  # only the sections go: the solid's edges are in use


@model("tee.step")
def tee(occ):
    """A pipe with a branch."""
    occ.fuse([(3, occ.addCylinder(0, 0, 0, 5, 0, 0, 0.5))], [(3, occ.addCylinder(2.5, 0, 0, 0, 2, 0, 0.42))])


@model("ball.step")
def ball(occ):
    """A block with a ball cut out of it."""
    occ.cut([(3, occ.addBox(-1, -1, -1, 3, 2, 2))], [(3, occ.addSphere(0, 0, 0, 0.4))])

"""Writes meshes with outside libraries into the current folder, which must hold house.vtu and poly.vtu."""
import itertools

import gmsh
import meshio
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader, vtkXMLUnstructuredGridWriter


def save(name, version=4.1, binary=0, **options):
    options |= {"MshFileVersion": version, "Binary": binary}
    for option, value in options.items():
        gmsh.option.setNumber("Mesh." + option, value)
    gmsh.write(name + ".msh")
    for option in options.keys() - {"MshFileVersion"}:
        gmsh.option.setNumber("Mesh." + option, 0)


def write_with_gmsh():
    """A unit square of 2 by 2 quadrangles and one of 8 triangles, both raised by 1 in two layers."""
    gmsh.initialize(readConfigFiles=False)
    gmsh.option.setNumber("General.Terminal", 0)
    model = gmsh.model
    geo = model.geo
    for x, y in itertools.product(range(3), range(2)):
        geo.addPoint(x, y, 0)
    for ends in (1, 3), (3, 4), (4, 2), (2, 1), (3, 5), (5, 6), (6, 4):
        geo.mesh.setTransfiniteCurve(geo.addLine(*ends), 3)
    for loop in [1, 2, 3, 4], [5, 6, 7, -2]:
        geo.mesh.setTransfiniteSurface(geo.addPlaneSurface([geo.addCurveLoop(loop)]))
    geo.mesh.setRecombine(2, 1)
    raised = geo.extrude([(2, 1), (2, 2)], 0, 0, 1, [2], recombine=True)
    geo.synchronize()
    model.mesh.generate(3)
    save("unnamed")
    tops, between = [raised[0][1], raised[6][1]], raised[3][1]
    groups = [(2, [1, 2], "floor"), (2, tops, "the lid"), (2, [between], "between"), (2, tops, "again")]
    for dimension, entities, name in groups + [(3, [1], "left"), (3, [2], "right"), (3, [1, 2], "both")]:
        model.setPhysicalName(dimension, model.addPhysicalGroup(dimension, entities), name)
    for version, binary in itertools.product((2.2, 4.1), (0, 1)):
        save(f"gmsh-{version}-{binary}", version, binary)
    save("gmsh-all", SaveAll=1, SaveParametric=1)
    save("old", 4.0)
    model.mesh.setOrder(2)
    save("curved")
    model.mesh.setOrder(1)
    model.mesh.partition(2)
    save("gmsh-parts", binary=1)


def write_with_vtk(source):
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(source + ".vtu")
    reader.Update()

    def write(name, *settings):
        writer = vtkXMLUnstructuredGridWriter()
        writer.SetInputData(reader.GetOutput())
        writer.SetFileName(f"{source}-{name}.vtu")
        writer.SetBlockSize(64)
        for setting in settings:
            getattr(writer, setting)()
        writer.Write()

    write("Ascii", "SetDataModeToAscii")
    modes = {"Inline": "SetDataModeToBinary", "Raw": "EncodeAppendedDataOff", "Encoded": "EncodeAppendedDataOn"}
    for mode, packing, header in itertools.product(modes, ("None", "ZLib"), ("UInt32", "UInt64")):
        write(f"{mode}-{packing}-{header}", modes[mode], "SetCompressorTypeTo" + packing, "SetHeaderTypeTo" + header)
    write("BigEndian", "SetByteOrderToBigEndian")
    write("lz4", "SetCompressorTypeToLZ4")


def write_with_meshio():
    house = meshio.read("house.vtu")
    cells = [block for block in house.cells if block.type not in ("triangle", "quad")]
    bare = meshio.Mesh(house.points, cells)
    meshio.vtu.write("meshio-zlib.vtu", bare)
    meshio.vtu.write("meshio-plain.vtu", bare, compression=None)
    meshio.vtu.write("meshio-text.vtu", bare, binary=False)
    for binary in 0, 1:
        meshio.gmsh.write(f"meshio-{binary}.msh", bare, "2.2", binary)


write_with_gmsh()
write_with_vtk("house")
write_with_vtk("poly")
write_with_meshio()

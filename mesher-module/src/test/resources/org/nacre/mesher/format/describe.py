"""Prints what an outside reader finds in a mesh file: describe.py gmsh|vtk|meshio FILE.

Each line is a key, a tab and a number. Keys are "count GROUP SHAPE" and, for cells, "volume GROUP SHAPE", which is
signed. For faces they are "flux GROUP", the flux of (x, y, z) / 3, which changes sign with their orientation.
"""
import sys
from collections import Counter

import numpy as np

found = Counter()
VTK_SHAPES = {10: "TETRAHEDRON", 12: "HEXAHEDRON", 13: "PRISM", 14: "PYRAMID", 42: "POLYHEDRON"}


def add_cell(group, shape, volume):
    found[f"count {group} {shape}"] += 1
    found[f"volume {group} {shape}"] += volume


def flux(corners):
    return sum(np.linalg.det([corners[0], a, b]) for a, b in zip(corners[1:], corners[2:])) / 6


def add_face(group, corners):
    found[f"count {group} {len(corners)}"] += 1
    found[f"flux {group}"] += flux(corners)


def add_points(points):
    found["points"] = len(points)
    found["greatest x"] = max(point[0] for point in points)


def read_with_gmsh(path):
    import gmsh

    gmsh.initialize(readConfigFiles=False)
    gmsh.option.setNumber("General.Terminal", 0)
    gmsh.merge(path)
    model, mesh = gmsh.model, gmsh.model.mesh
    tags, xyz, _ = mesh.getNodes()
    points = dict(zip(tags, xyz.reshape(-1, 3)))
    add_points(points.values())
    for view in gmsh.view.getTags():
        name = gmsh.option.getString(f"View[{gmsh.view.getIndex(view)}].Name")
        found[f"sum {name}"] = np.sum(gmsh.view.getModelData(view, 0)[2])
    for _, surface in model.getEntities(2):
        master, nodes, _, _ = mesh.getPeriodicNodes(2, surface)
        if len(nodes):
            found[f"linked {surface} to {master}"] = len(nodes)
    physical = model.getPhysicalGroups()
    groups = [(g[0], model.getPhysicalName(*g), model.getEntitiesForPhysicalGroup(*g)) for g in physical]
    groups = groups or [(d, "fluid" if d == 3 else tag, [tag]) for d, tag in model.getEntities()]
    for dimension, group, entities in groups:
        for entity in entities if dimension >= 2 else []:
            for kind, elements, nodes in zip(*mesh.getElements(dimension, entity)):
                if dimension == 2:
                    found[f"cad {group} {entity}"] += len(elements)
                    for face in nodes.reshape(len(elements), -1):
                        add_face(group, [points[node] for node in face])
                    continue
                places, weights = mesh.getIntegrationPoints(kind, "Gauss4")
                if kind == 7:  # Gmsh 4.8's weights for a pyramid do not add up to its reference volume
                    weights *= 4 / 3 / sum(weights)
                for determinants in mesh.getJacobians(kind, places, entity)[1].reshape(len(elements), -1):
                    add_cell(group, mesh.getElementProperties(kind)[0].split()[0].upper(), determinants @ weights)


def read_other_with_vtk(path):
    """The group is the name of a part of what the reader returns, or "all"."""
    from vtkmodules import vtkIOCGNSReader, vtkIOGeometry, vtkIOParallel

    extension = path.rsplit(".", 1)[1]
    reader = {
        "cgns": vtkIOCGNSReader.vtkCGNSReader,
        "cas": vtkIOGeometry.vtkFLUENTReader,
        "stl": vtkIOGeometry.vtkSTLReader,
        "obj": vtkIOGeometry.vtkOBJReader,
        "xyz": vtkIOParallel.vtkMultiBlockPLOT3DReader,
    }[extension]()
    reader.SetFileName(path)
    if extension == "cgns":
        reader.UpdateInformation()
        reader.SetLoadBndPatch(True)
        reader.EnableAllPointArrays()
        reader.EnableAllCellArrays()
    if extension == "xyz":
        reader.SetQFileName(path[:-3] + "q")
        reader.SetAutoDetectFormat(".bin." in path)
        reader.SetBinaryFile(".bin." in path)
        reader.MultiGridOn()
        reader.DoublePrecisionOn()
    reader.Update()

    def visit(part, name):
        if part.IsA("vtkMultiBlockDataSet"):
            for i in range(part.GetNumberOfBlocks()):
                if part.GetBlock(i):
                    visit(part.GetBlock(i), part.GetMetaData(i).Get(part.NAME()) or "all")
            return
        add_sums(part)
        for cell in map(part.GetCell, range(part.GetNumberOfCells())):
            if cell.GetCellDimension() == 3:
                add_cell("fluid", VTK_SHAPES[cell.GetCellType()], vtk_volume(part, cell))
            else:
                add_face(name, vtk_corners(part, cell))

    visit(reader.GetOutput(), "all")


def vtk_corners(grid, face):
    return [grid.GetPoint(face.GetPointId(i)) for i in range(face.GetNumberOfPoints())]


def vtk_volume(grid, cell):
    return sum(flux(vtk_corners(grid, cell.GetFace(side))) for side in range(cell.GetNumberOfFaces()))


def add_sums(grid):
    for data in grid.GetPointData(), grid.GetCellData():
        for array in map(data.GetArray, range(data.GetNumberOfArrays())):
            if array.GetDataTypeAsString() == "double":
                values = [array.GetValue(i) for i in range(array.GetNumberOfValues())]
                found[f"sum {array.GetName()}"] += np.nansum(values)


def read_with_vtk(path):
    if not path.endswith(".vtu"):
        return read_other_with_vtk(path)
    from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    reader.Update()
    grid = reader.GetOutput()
    add_points([grid.GetPoint(i) for i in range(grid.GetNumberOfPoints())])
    fields = [grid.GetFieldData().GetArray(i) for i in range(grid.GetFieldData().GetNumberOfArrays())]
    found.update({f"field {field.GetName()}": field.GetValue(0) for field in fields})
    names = [field.GetName().split(":", 1)[1] for field in fields]
    zones = {field.GetValue(0): name for field, name in zip(fields, names) if field.GetName().startswith("zone:")}
    add_sums(grid)
    for i in range(grid.GetNumberOfCells()):
        cell = grid.GetCell(i)
        patch, cad_face = (grid.GetCellData().GetArray(name).GetValue(i) for name in ("patch", "cad_face"))
        if patch < 0:
            zone = grid.GetCellData().GetArray("zone").GetValue(i) if zones else -1
            add_cell(zones.get(zone, "fluid"), VTK_SHAPES[cell.GetCellType()], vtk_volume(grid, cell))
        else:
            found[f"cad {names[patch]} {cad_face}"] += 1
            add_face(names[patch], vtk_corners(grid, cell))


def read_with_meshio(path):
    import meshio

    extension = path.rsplit(".", 1)[1]
    kind = {"msh": "gmsh", "msh2": "gmsh", "mesh": "medit", "meshb": "medit"}.get(extension, extension)
    mesh = meshio.read(path, kind)
    add_points(mesh.points)
    tags = mesh.cell_data[{"gmsh": "gmsh:physical", "vtu": "patch", "su2": "su2:tag"}.get(kind, kind + ":ref")]
    if kind == "gmsh":
        names = {value[0]: name for name, value in mesh.field_data.items()}
    else:
        names = {-1 if kind == "vtu" else 0: "fluid"}
        names |= {value[0]: name.split(":", 1)[1] for name, value in mesh.field_data.items()}
    # The shape, the three neighbours of corner 0, and the volume of an affine cell over that of their parallelepiped.
    shapes = {
        "tetra": ("TETRAHEDRON", [1, 2, 3], 1 / 6),
        "pyramid": ("PYRAMID", [1, 3, 4], 1 / 3),
        "wedge": ("PRISM", [1, 2, 3], 1 / 2),
        "hexahedron": ("HEXAHEDRON", [1, 3, 4], 1),
    }
    for block, groups in zip(mesh.cells, tags):
        for corners, group in zip(mesh.points[block.data], groups):
            if block.type in shapes:
                shape, neighbours, share = shapes[block.type]
                add_cell(names.get(group, group), shape, share * np.linalg.det(corners[neighbours] - corners[0]))
            else:
                add_face(names.get(group, group), corners)


{"gmsh": read_with_gmsh, "vtk": read_with_vtk, "meshio": read_with_meshio}[sys.argv[1]](sys.argv[2])
sys.stdout.buffer.write("".join(f"{key}\t{float(value)!r}\n" for key, value in found.items()).encode())

package org.nacre.mesher.format.cgns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.mesh.Mesh;

/** Writes a structured grid as structured zones, and any other mesh as one unstructured zone. */
public final class CgnsWriter implements MeshWriter {
    /** The children of a base that are neither zones nor families. */
    static final List<String> RESERVED = List.of("DataClass", "DimensionalUnits");

    /** The last version whose mixed sections every later library reads. */
    private static final double VERSION = 3.2;

    /** The first version that gives polygons by offsets, without which VTK cannot find their patches. */
    private static final double POLYHEDRAL_VERSION = 3.4;

    /** For Lookup. */
    public CgnsWriter() {}

    @Override
    public String extension() {
        return "cgns";
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        int dimension =
                !mesh.blocks().isEmpty() ? StructuredZones.dimension(mesh.blocks()) : mesh.cellCount() > 0 ? 3 : 2;
        Draft root =
                Draft.root(mesh.blocks().isEmpty() && SectionWriter.hasPolygons(mesh) ? POLYHEDRAL_VERSION : VERSION);
        Draft base = root.add("Base", "CGNSBase_t", Data.integers(dimension, 3));
        Units.write(mesh, base, output);
        if (mesh.blocks().isEmpty()) {
            ZoneWriter.write(mesh, base, output);
        } else {
            StructuredZones.write(mesh, base, output);
        }
        try (BinaryOutput out = new BinaryOutput(output.create(target))) {
            root.writeFile(out);
        }
    }
}

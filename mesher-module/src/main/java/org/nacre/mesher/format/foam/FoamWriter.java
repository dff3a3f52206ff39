package org.nacre.mesher.format.foam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.Losses.Kept;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.mesh.Mesh;

/**
 * For {@code DIR/name.foam}, writes {@code DIR/constant/polyMesh}, that empty marker, and what a case cannot lack.
 * Fields that came from a time folder go into one again.
 */
public final class FoamWriter implements MeshWriter {
    private record Dictionary(String name, String body) {
        Path in(Path target) {
            return target.resolveSibling("system").resolve(name);
        }
    }

    /** The least with which OpenFOAM's mesh utilities start. */
    private static final List<Dictionary> SYSTEM = List.of(
            new Dictionary("controlDict", """
                    startFrom       startTime;
                    startTime       0;
                    stopAt          endTime;
                    endTime         1;
                    deltaT          1;
                    writeControl    timeStep;
                    writeInterval   1;
                    writeFormat     binary;
                    writePrecision  17;
                    """),
            new Dictionary("fvSchemes", """
                    ddtSchemes           {}
                    gradSchemes          {}
                    divSchemes           {}
                    laplacianSchemes     {}
                    interpolationSchemes {}
                    snGradSchemes        {}
                    """),
            new Dictionary("fvSolution", "solvers {}\n"));

    /** For Lookup. */
    public FoamWriter() {}

    @Override
    public String extension() {
        return "foam";
    }

    @Override
    public boolean needsCells() {
        return true;
    }

    @Override
    public boolean assumesMetres() {
        return true;
    }

    @Override
    public List<Path> folders(Path target) {
        Path constant = target.resolveSibling("constant");
        Path polyMesh = constant.resolve("polyMesh");
        return missing(target).isEmpty()
                ? List.of(constant, polyMesh)
                : List.of(constant, polyMesh, target.resolveSibling("system"));
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        Losses.report(
                mesh,
                output,
                Kept.CELLS,
                Kept.PATCHES,
                Kept.KINDS,
                Kept.ZONES,
                Kept.PAIRS,
                Kept.VERTEX_FIELDS,
                Kept.CELL_FIELDS,
                Kept.FACE_FIELDS);
        Losses.fields(output, mesh.fields().stream().filter(field -> !TimeFolder.holds(field)));
        PolyMesh polyMesh = new PolyMesh(mesh, output, !Source.name(target).endsWith(".ascii.foam"));
        polyMesh.write(target.resolveSibling("constant").resolve("polyMesh"));
        Set<Path> copied = new TimeFolder(mesh, output, polyMesh).write(target);
        for (Dictionary dictionary : missing(target)) {
            if (copied.contains(dictionary.in(target)) || copied.contains(Path.of(dictionary.in(target) + ".gz"))) {
                continue;
            }
            try (BinaryOutput out = FoamFile.text(output, dictionary.in(target), "dictionary")) {
                out.text(dictionary.body);
            }
        }
        output.create(target).close();
    }

    /** OpenFOAM also reads compressed files, which a plain one of the same name would hide. */
    private static List<Dictionary> missing(Path target) {
        return SYSTEM.stream()
                .filter(dictionary -> !Files.exists(dictionary.in(target), LinkOption.NOFOLLOW_LINKS)
                        && !Files.exists(dictionary.in(target).resolveSibling(dictionary.name + ".gz")))
                .toList();
    }
}

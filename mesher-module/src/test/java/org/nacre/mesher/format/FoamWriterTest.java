package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.SampleMeshes;

/** Hands cases to OpenFOAM, and to the reader of VTK that ParaView uses. */
class FoamWriterTest {
    private static final Mesh HOUSE = SampleMeshes.house(Optional.of(LengthUnit.METRE), false);

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void checkMeshFindsEveryCellAndItsVolume(boolean polyhedron) throws IOException {
        CheckMesh check = CheckMesh.run(SampleMeshes.house(Optional.empty(), polyhedron), folder);

        assertThat(check.faults()).isEmpty();
        assertThat(check.log()).contains("Mesh OK", "Upper triangular ordering OK");
        assertThat(List.of("hexahedra:", "prisms:", "pyramids:", "tetrahedra:"))
                .allSatisfy(label -> assertThat(check.figure(label)).isEqualTo(1));
        assertThat(check.figure("Min volume =")).isCloseTo(1.0 / 6, within(1e-12));
        assertThat(check.figure("Total volume =")).isCloseTo(2, within(1e-12));
    }

    @Test
    void checkMeshCatchesAnInvertedMesh() throws IOException {
        Mesh mirrored = SampleMeshes.block(2, point -> point.times(-1), List.of(SampleMeshes.WALL));

        assertThat(CheckMesh.run(mirrored, folder).faults()).anyMatch(fault -> fault.contains("negative cell volume"));
    }

    @Test
    void patchesHaveTheirTypesAndEmptyOnesAreLeftOut() throws IOException {
        write(HOUSE);

        assertThat(patchesSeenByOpenFoam()).containsExactly("hull wall 11", "floor symmetryPlane 2", "door patch 1");
        assertThat(folder.resolve("case.foam")).isEmptyFile();
        assertThat(warnings).isEmpty();
    }

    @Test
    void onlyAPatchWithOneNormalIsASymmetryPlane() throws IOException {
        Patch opposite = new Patch("opposite", Patch.Kind.SYMMETRY);
        Patch tilted = new Patch("tilted", Patch.Kind.SYMMETRY);
        Patch bent = new Patch("bent", Patch.Kind.SYMMETRY);
        write(SampleMeshes.block(
                3,
                p -> new Vec3(p.x(), p.y() + 0.3 * p.x(), p.z() + 1e-6 * p.z() * p.x() * p.x()),
                List.of(opposite, opposite, tilted, SampleMeshes.WALL, SampleMeshes.WALL, bent)));

        assertThat(CheckMesh.run(folder).log()).contains("Mesh OK");
        assertThat(patchesSeenByOpenFoam())
                .containsExactly("opposite symmetry 18", "tilted symmetryPlane 9", "hull wall 18", "bent symmetry 9");
    }

    @Test
    void namesBecomeDistinctWords() throws IOException {
        List<Patch> patches = Stream.of("a b", "a_b", "2nd", "$x;\"<#>//", "Flügel-1.翼", "")
                .map(name -> new Patch(name, Patch.Kind.OPEN))
                .toList();
        write(SampleMeshes.block(1, point -> point, patches));
        List<String> names = List.of("a_b_2", "a_b", "_2nd", "_x_______", "Flügel-1.翼", "patch");

        assertThat(warnings).hasSize(4).first().asString().contains("'a b'", "'a_b_2'");
        assertThat(seenByParaView()).contains("1 cells").containsAll(names);
        assertThat(patchesSeenByOpenFoam())
                .isEqualTo(names.stream().map(name -> name + " patch 1").toList());
    }

    @Test
    void paraViewsReaderOpensTheCase() throws IOException {
        write(HOUSE);

        assertThat(seenByParaView()).containsExactly("4 cells", "internalMesh", "hull", "floor", "door");
    }

    @Test
    void replacesTheMeshWholeAndNothingElse() throws IOException {
        List<Path> kept = Stream.of("system/controlDict", "system/fvSchemes.gz", "constant/transportProperties", "0/U")
                .map(folder::resolve)
                .toList();
        Path stale = folder.resolve("constant/polyMesh/sets/skewFaces");
        for (Path file : Stream.concat(kept.stream(), Stream.of(stale)).toList()) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, "the user's");
        }

        write(HOUSE);

        assertThat(kept).allSatisfy(file -> assertThat(file).hasContent("the user's"));
        assertThat(folder.resolve("system").toFile().list()).containsOnly("controlDict", "fvSchemes.gz", "fvSolution");
        assertThat(folder.resolve("constant").toFile().list()).containsOnly("polyMesh", "transportProperties");
        assertThat(folder.resolve("constant/polyMesh").toFile().list())
                .containsOnly("points", "faces", "owner", "neighbour", "boundary");
    }

    @Test
    void warnsOfAnotherUnitThanMetres() throws IOException {
        write(SampleMeshes.house(Optional.empty(), false));
        assertThat(warnings).isEmpty();

        write(SampleMeshes.house(Optional.of(LengthUnit.MILLIMETRE), false));
        assertThat(warnings).singleElement().asString().contains("case.foam", "in mm", "--units m");
    }

    @Test
    void aMeshWithAnOpenBoundaryIsNotWritten() {
        MeshBuilder open = SampleMeshes.verticesOf(HOUSE);
        open.addCell(CellType.TETRAHEDRON, 0, 1, 3, 4);

        assertThatExceptionOfType(MeshingException.class).isThrownBy(() -> write(open.build()));
        assertThat(folder).isEmptyDirectory();
    }

    private void write(Mesh mesh) throws IOException {
        MeshFiles.write(mesh, List.of(folder.resolve("case.foam")), () -> false, warnings::add);
    }

    /** Has OpenFOAM load the mesh and write it anew; gives the name, type and size of each patch in its file. */
    private List<String> patchesSeenByOpenFoam() throws IOException {
        Programs.run(folder, "renumberMesh", "-constant", "-overwrite");
        String boundary = Files.readString(folder.resolve("constant/polyMesh/boundary"));
        assertThat(boundary).as("OpenFOAM's banner").contains("OpenFOAM");
        return Pattern.compile("(\\S+)\\s+\\{\\s+type\\s+(\\w+);[^}]*nFaces\\s+(\\d+)")
                .matcher(boundary)
                .results()
                .map(patch -> patch.group(1) + " " + patch.group(2) + " " + patch.group(3))
                .toList();
    }

    private List<String> seenByParaView() throws IOException {
        String script = """
                from vtkmodules.vtkIOGeometry import vtkOpenFOAMReader
                reader = vtkOpenFOAMReader()
                reader.SetFileName("case.foam")
                reader.Update()
                print(reader.GetOutput().GetBlock(0).GetNumberOfCells(), "cells")
                for i in range(reader.GetNumberOfPatchArrays()):
                    if not reader.GetPatchArrayName(i).startswith("group/"):
                        print(reader.GetPatchArrayName(i).removeprefix("patch/"))
                """;
        return Programs.run(folder, "/usr/bin/python3", "-X", "utf8", "-c", script)
                .lines()
                .toList();
    }
}

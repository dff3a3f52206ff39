package org.nacre.cad.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.Fixtures;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.CadSolid;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;

/** Sound files give models with the right topology, measures, units and names. */
class ReadingTest {
    private static final double BLOCK_VOLUME = 6000 - 120 * Math.PI;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "block.brep",
                "block-binary.brep",
                "block.step",
                "block.iges",
                "loose.brep",
                "inside-out.brep",
                "mirrored.brep"
            })
    void theBlockIsOneClosedSolidThatPointsOutwards(String name) throws IOException {
        CadModel model = Fixtures.read(name);
        assertThat(model.solids()).hasSize(1);
        assertThat(model.solids().get(0).volume()).isCloseTo(BLOCK_VOLUME, withinPercentage(0.01));
        assertThat(model.faces()).extracting(CadFace::number).containsExactly(1, 2, 3, 4, 5, 6, 7);
        assertThat(model.faces()).extracting(CadFace::name).containsOnly("");
        assertThat(model.faces()).filteredOn(face -> face.loops().size() == 2).hasSize(2);
        int[] passages = new int[model.edges().size()];
        for (CadFace face : model.faces()) {
            for (EdgeUse use : face.loops().stream().flatMap(List::stream).toList()) {
                passages[use.edge()] += use.reversed() == face.reversed() ? 1 : 10;
                CadEdge edge = model.edges().get(use.edge());
                double t = 0.3 * edge.first() + 0.7 * edge.last();
                Vec3 uv = use.uvCurve().point(t);
                assertThat(face.surface()
                                .point(uv.x(), uv.y())
                                .distance(edge.curve().point(t)))
                        .isLessThan(1e-3);
            }
            Vec3 outwards = face.centre().minus(model.box().centre());
            if (Math.abs(face.area() - 600) < 1) {
                assertThat(normal(face).dot(outwards)).isCloseTo(5, within(1e-3));
            }
        }
        assertThat(passages).as("each edge once in each direction").containsOnly(11);
    }

    @Test
    void aFileKeepsItsUnitUnlessAnotherIsAskedFor() throws IOException {
        assertThat(Fixtures.read("block.brep").unit()).isEmpty();
        assertThat(Fixtures.read("block.step").unit()).contains(LengthUnit.MILLIMETRE);
        CadModel metres = Fixtures.read("block-in-metres.iges");
        assertThat(metres.unit()).contains(LengthUnit.METRE);
        assertThat(metres.box().max().z()).isCloseTo(0.03, within(1e-9));

        ReadOptions options = ReadOptions.DEFAULTS.withUnit(LengthUnit.of("cm")).withScale(2);
        CadModel converted = CadFiles.read(Fixtures.path("block.step"), options, () -> false);
        assertThat(converted.box().max().z()).isCloseTo(6, within(1e-6));
        assertThat(converted.solids().get(0).volume()).isCloseTo(0.008 * BLOCK_VOLUME, withinPercentage(1e-4));
    }

    @Test
    void anAssemblyKeepsItsNamesAndPlacements() throws IOException {
        CadModel model = Fixtures.read("assembly.step");
        assertThat(model.unit().orElseThrow().symbol()).isEqualTo("in");
        assertThat(model.solids()).extracting(CadSolid::name).containsExactly("cube", "cube", "ball");
        assertThat(model.box().min().distance(new Vec3(-1, -1, 0))).isLessThan(1e-6);
        assertThat(model.box().max().distance(new Vec3(11, 21, 31))).isLessThan(1e-6);
        assertThat(model.edges()).filteredOn(CadEdge::degenerate).hasSize(2);
    }

    @Test
    void aFaceKeepsItsOwnNameInAnyAlphabet() throws IOException {
        String text = Files.readString(Fixtures.path("block.step"))
                .replaceFirst(
                        "ADVANCED_FACE\\(''", Matcher.quoteReplacement("ADVANCED_FACE('Einla\\X2\\00DF\\X0\\ ''1'''"))
                .replaceFirst("ADVANCED_FACE\\(''", "ADVANCED_FACE('\u51fa\u53e3'");
        assertThat(Fixtures.read(Files.writeString(folder.resolve("named.stp"), text))
                        .faces())
                .extracting(CadFace::name)
                .startsWith("Einla\u00df '1'", "\u51fa\u53e3", "");
    }

    @Test
    void aLineInAnotherEncodingLeavesTheOtherNamesAsTheyAre() throws IOException {
        String utf8 = new String("Fl\u00fcgel".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        String text = Files.readString(Fixtures.path("block.step"))
                .replaceFirst("ADVANCED_FACE\\(''", "ADVANCED_FACE('" + utf8 + "'")
                .replaceFirst("ADVANCED_FACE\\(''", "ADVANCED_FACE('T\u00fcr'");
        Path file = Files.writeString(folder.resolve("mixed.stp"), text, StandardCharsets.ISO_8859_1);
        assertThat(Fixtures.read(file).faces()).extracting(CadFace::name).startsWith("Fl\u00fcgel", "T\u00fcr");
    }

    @Test
    void aShellInsideAnotherIsAVoid() throws IOException {
        CadModel model = Fixtures.read("hollow.brep");
        assertThat(model.solids()).hasSize(1);
        assertThat(model.solids().get(0).volume()).isCloseTo(28 * Math.PI / 3, withinPercentage(1e-3));
        assertThat(model.faces()).extracting(CadFace::reversed).containsExactly(false, true);
    }

    @Test
    void whatWasSewnLeftOpenOrLeftOutIsSaid() throws IOException {
        assertThat(Fixtures.read("block.step").defects()).isEmpty();
        assertThat(Fixtures.read("loose.brep").defects())
                .singleElement()
                .asString()
                .startsWith("Sewing closed");
        assertThat(Fixtures.read("open.brep").defects())
                .filteredOn(text -> text.contains("open edge at"))
                .hasSize(4);
        CadModel stray = Fixtures.read("stray-face.brep");
        assertThat(stray.defects()).singleElement().asString().contains("Face 1", "left out");
        assertThat(stray.faces().get(0).number()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"block.brep", "block.step", "block.iges"})
    void aFileIsReadHoweverItWasSaved(String name) throws IOException {
        String text = Files.readString(Fixtures.path(name));
        Path file = folder.resolve("my " + name.toUpperCase(Locale.ROOT));
        for (byte[] content : List.of(
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                text.stripTrailing().getBytes(StandardCharsets.UTF_16))) {
            assertThat(Fixtures.read(Files.write(file, content)).solids().get(0).volume())
                    .isCloseTo(BLOCK_VOLUME, withinPercentage(0.01));
        }
    }

    private static Vec3 normal(CadFace face) {
        double[] values = new double[18];
        face.surface().evaluate(face.uvBox().uMin(), face.uvBox().vMin(), 1, values);
        return Vec3.at(values, 3).cross(Vec3.at(values, 6)).unit().times(face.reversed() ? -1 : 1);
    }
}

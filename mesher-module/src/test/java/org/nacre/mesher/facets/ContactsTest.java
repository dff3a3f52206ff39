package org.nacre.mesher.facets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.SurfaceFacts;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

class ContactsTest {
    /**
     * A block of half the size stands on a unit cube: within one facet, across two, flush with sides, or overhanging.
     */
    @ParameterizedTest
    @CsvSource({
        "0.6, 0.05, 0.3, 0.09",
        "0.25, 0.25, 0.5, 0.25",
        "0, 0.25, 0.5, 0.25",
        "0, 0, 0.5, 0.25",
        "0.75, 0.75, 0.5, 0.0625"
    })
    void solidsThatTouchAreUnitedIntoOneClosedSurface(double x, double y, double side, double shared) {
        Soup soup = new Soup(Optional.empty());
        addCube(soup, Vec3.ZERO, 1);
        addCube(soup, new Vec3(x, y, 1 + 1e-7), side);
        List<String> notes = new ArrayList<>();
        Mesh union = new Contacts(soup.toMesh(), 1e-3).united(notes::add);
        // What overhangs has been lowered by five gaps.
        double overhang = side * side - shared;
        assertThat(notes).singleElement().asString().contains("were united");
        assertThat(SurfaceFacts.of(union).unpairedEdges()).isZero();
        assertThat(SurfaceFacts.of(union).volume()).isCloseTo(1 + side * side * side + 5e-3 * overhang, within(1e-6));
        assertThat(union.vertexCount() - union.faceCount() / 2)
                .as("Euler's number")
                .isEqualTo(2);
    }

    @Test
    void aHairlineFaceIsClosedAndAWiderOneIsKept() {
        Soup soup = new Soup(Optional.empty());
        addCube(soup, Vec3.ZERO, 1, p -> new Vec3(p.x(), p.y() * (1 - 0.999 * p.x()), p.z()));
        List<String> notes = new ArrayList<>();
        assertThat(Soup.withoutHairlines(soup.toMesh(), 5e-4, notes::add).vertexCount())
                .isEqualTo(8);
        assertThat(notes).isEmpty();
        Mesh wedge = Soup.withoutHairlines(soup.toMesh(), 2e-3, notes::add);
        assertThat(wedge.vertexCount()).isEqualTo(6);
        assertThat(SurfaceFacts.of(wedge).volume()).isCloseTo(0.5, within(1e-3));
        assertThat(notes).singleElement().asString().contains("were closed, the first at (1.00000, ");
    }

    private static void addCube(Soup soup, Vec3 corner, double side) {
        addCube(soup, corner, side, p -> p);
    }

    private static void addCube(Soup soup, Vec3 corner, double side, UnaryOperator<Vec3> map) {
        for (String face : List.of("0231", "4576", "0154", "2673", "0462", "1375")) {
            soup.addPolygon(
                    new Patch("wall", Patch.Kind.WALL),
                    face.chars()
                            .map(digit -> digit - '0')
                            .mapToObj(v -> map.apply(corner.plus(side, new Vec3(v & 1, v >> 1 & 1, v >> 2))))
                            .toList());
        }
    }
}

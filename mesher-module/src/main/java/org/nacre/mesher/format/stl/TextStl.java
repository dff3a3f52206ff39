package org.nacre.mesher.format.stl;

import java.io.IOException;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.mesh.Mesh;

/** One reading of a text STL. Keywords may be in any letter case, and only a name ends with its line. */
final class TextStl {
    private final TextInput text;
    private final Welder welder = new Welder();

    TextStl(TextInput text) {
        this.text = text;
    }

    Mesh parse() throws IOException {
        while (text.nextLine()) {
            expect(text.word(), "solid");
            String name = text.rest();
            for (String word = word(); !endsSolid(word); word = word()) {
                expect(word, "facet");
                facet(name);
            }
        }
        return welder.build();
    }

    /** Some programs write "end solid". */
    private boolean endsSolid(String word) throws IOException {
        if (word.equalsIgnoreCase("end")) {
            expect(word(), "solid");
            return true;
        }
        return word.equalsIgnoreCase("endsolid");
    }

    private void facet(String solid) throws IOException {
        String word = word();
        if (word.equalsIgnoreCase("normal")) {
            for (int axis = 0; axis < 3; axis++) {
                word(); // not always a number: programs write NaN for a facet without area
            }
            word = word();
        }
        expect(word, "outer");
        expect(word(), "loop");
        welder.add(solid, vertex(), vertex(), vertex());
        expectEnd("loop");
        expectEnd("facet");
    }

    private Vec3 vertex() throws IOException {
        expect(word(), "vertex");
        return new Vec3(text.number(word()), text.number(word()), text.number(word()));
    }

    private void expectEnd(String part) throws IOException {
        String word = word();
        expect(word.equalsIgnoreCase("end") ? word + word() : word, "end" + part);
    }

    private void expect(String word, String keyword) throws IOException {
        if (!word.equalsIgnoreCase(keyword)) {
            throw text.unexpected(word, "'" + keyword + "'");
        }
    }

    private String word() throws IOException {
        if (!text.hasWord() && !text.nextLine()) {
            throw text.error("the file ends before 'endsolid'; it is cut short");
        }
        return text.word();
    }
}

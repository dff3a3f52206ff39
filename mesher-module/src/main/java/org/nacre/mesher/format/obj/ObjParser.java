package org.nacre.mesher.format.obj;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.SurfaceCollector;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.mesh.Mesh;

/** One reading of an OBJ file. */
final class ObjParser {
    /** Statements about looks, points, lines and curves, none of which adds to a surface. */
    private static final Set<String> IGNORED =
            Set.of(("vt vn vp vc s mg p l usemtl mtllib usemap maplib lod bevel c_interp d_interp shadow_obj trace_obj"
                            + " cstype deg bmat step curv curv2 parm sp end ctech stech")
                    .split(" "));

    /** The forms v, v/vt, v//vn and v/vt/vn. */
    private static final Pattern CORNER = Pattern.compile("([-+]?\\d{1,18})(?:/(?:-?\\d++)?){0,2}");

    /** After a name, only a # that stands alone starts a comment, so that "pipe #2" is a name. */
    private static final Pattern COMMENT_AFTER_NAME = Pattern.compile("(?:^|\\s)#(?:\\s.*)?$");

    private final TextInput text;
    private final SurfaceCollector surface = new SurfaceCollector();
    private final Matcher corner = CORNER.matcher("");
    private String object = "";
    private String group = "";
    private long greatestIndex;
    private long lineOfGreatestIndex;

    ObjParser(TextInput text) {
        this.text = text;
    }

    Mesh parse() throws IOException {
        while (text.nextLine()) {
            String keyword = text.word();
            if (!keyword.startsWith("#")) {
                statement(keyword);
            }
        }
        if (greatestIndex > surface.vertexCount()) {
            throw new IOException("line " + lineOfGreatestIndex + ": a face uses vertex " + greatestIndex
                    + ", but the file has " + surface.vertexCount());
        }
        return surface.build(true);
    }

    private void statement(String word) throws IOException {
        String keyword = word.toLowerCase(Locale.ROOT);
        switch (keyword) {
            case "v" -> vertex();
            case "f", "fo" -> face();
            case "g" -> group = name();
            case "o" -> {
                object = name();
                group = "";
            }
            case "surf" -> throw text.error("free-form surfaces cannot be read; export polygons, or a CAD file");
            default -> {
                if (!IGNORED.contains(keyword)) {
                    throw text.unexpected(word, "an OBJ statement such as 'v' or 'f'");
                }
                skipArguments();
            }
        }
    }

    /** "default" is the format's word for no group. */
    private String name() {
        String name = COMMENT_AFTER_NAME.matcher(text.rest()).replaceFirst("").strip();
        return name.equals("default") ? "" : name;
    }

    private void vertex() throws IOException {
        surface.addVertex(new Vec3(text.number(argument()), text.number(argument()), text.number(argument())));
        for (String weightOrColour = argument(); !weightOrColour.isEmpty(); weightOrColour = argument()) {
            text.number(weightOrColour);
        }
    }

    private void face() throws IOException {
        IntArrayList vertices = new IntArrayList(4);
        for (String word = argument(); !word.isEmpty(); word = argument()) {
            vertices.add(vertexOf(word));
        }
        if (vertices.size() < 3) {
            throw text.error("a face needs three vertices or more, but this one has " + vertices.size());
        }
        surface.addFace(group.isEmpty() ? object : group, vertices.toIntArray());
    }

    /** A positive index may point ahead, so it is checked at the end of the file. */
    private int vertexOf(String word) throws IOException {
        if (!corner.reset(word).matches()) {
            throw text.unexpected(word, "the number of a vertex");
        }
        long index = Long.parseLong(corner.group(1));
        if (index == 0) {
            throw text.error("a face uses vertex 0, but vertices are numbered from 1");
        }
        if (-index > surface.vertexCount()) {
            throw text.error("a face uses vertex " + index + ", but only " + surface.vertexCount() + " come before it");
        }
        if (index > greatestIndex) {
            greatestIndex = index;
            lineOfGreatestIndex = text.lineNumber();
        }
        return (int) (index < 0 ? surface.vertexCount() + index : index - 1);
    }

    private void skipArguments() throws IOException {
        String word;
        do {
            word = argument();
        } while (!word.isEmpty());
    }

    /** The statement's next word, or an empty one. A backslash at the end of a line carries it on to the next. */
    private String argument() throws IOException {
        String word = text.word();
        while (word.endsWith("\\") && !text.hasWord()) {
            if (!text.nextLine()) {
                throw text.error("the file ends in the middle of a statement");
            }
            word = word.length() > 1 ? word.substring(0, word.length() - 1) : text.word();
        }
        int comment = word.indexOf('#');
        if (comment >= 0) {
            text.rest();
            return word.substring(0, comment);
        }
        return word;
    }
}

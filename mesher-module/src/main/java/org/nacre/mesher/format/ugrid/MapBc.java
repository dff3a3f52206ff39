package org.nacre.mesher.format.ugrid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.FreeText;
import org.nacre.mesher.format.io.NameRule;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Groups;

/** The file beside a grid that gives each tag of faces a boundary condition, by FUN3D's numbers, and a name. */
final class MapBc {
    private static final int SLIP_WALL = 3000;
    private static final int WALL = 4000;
    private static final int FAR_FIELD = 5000;
    private static final int PERIODIC = 6100;
    /** For a plane of constant x; y and z follow. */
    private static final int SYMMETRY = 6661;

    /** Fortran reads the name from a list, in which these characters have meanings. */
    private static final NameRule NAMES = new NameRule(Pattern.compile("[\\s\\p{Z},;/*'\"!#]"), 80);

    private MapBc() {}

    static Path beside(Path grid) {
        String name = String.valueOf(grid.getFileName());
        return grid.resolveSibling(name.replaceFirst("(?i)(" + Encoding.SUFFIX + ")?\\.ugrid(\\.gz)?$", ".mapbc"));
    }

    /** Tags count the patches that have faces from 1. */
    static String describe(Mesh mesh, Groups faces, Output output) {
        List<String> names = NAMES.names(mesh.patches(), output::warn);
        int[] patches = faces.occupied();
        StringBuilder text = new StringBuilder(patches.length + "\n");
        for (int i = 0; i < patches.length; i++) {
            int code = switch (mesh.patches().get(patches[i]).kind()) {
                case WALL -> WALL;
                case OPEN -> FAR_FIELD;
                case PERIODIC -> PERIODIC;
                case SYMMETRY -> symmetry(mesh, faces.members(patches[i]));
            };
            if (code == SLIP_WALL) {
                output.warn("the symmetry patch '" + names.get(patches[i])
                        + "' is written as a slip wall, because it is" + " no plane of constant x, y or z");
            }
            text.append((i + 1) + " " + code + " " + names.get(patches[i]) + "\n");
        }
        return text.toString();
    }

    private static int symmetry(Mesh mesh, int[] faces) {
        return IntStream.range(0, 3)
                .filter(axis -> Arrays.stream(faces)
                        .allMatch(face -> Math.abs(Faces.area(mesh, face).unit().get(axis)) > 1 - 1e-6))
                .map(axis -> SYMMETRY + axis)
                .findFirst()
                .orElse(SLIP_WALL);
    }

    /** The patch of each tag; none if there is no such file. */
    static Map<Integer, Patch> read(Path grid) throws IOException {
        Path plain = beside(grid);
        Path upper = plain.resolveSibling(String.valueOf(plain.getFileName()).replaceFirst("mapbc$", "MAPBC"));
        Optional<Path> file = Stream.of(plain, upper, Path.of(plain + ".gz"))
                .filter(Files::isRegularFile)
                .findFirst();
        if (file.isEmpty()) {
            return Map.of();
        }
        try (InputStream stream = Source.open(file.get())) {
            return read(new FreeText(new ByteInput(stream)));
        } catch (IOException e) {
            throw new IOException(file.get().getFileName() + ": " + e.getMessage(), e);
        }
    }

    private static Map<Integer, Patch> read(FreeText in) throws IOException {
        Map<Integer, Patch> patches = new HashMap<>();
        int count = in.count("boundaries");
        in.restOfLine();
        for (int i = 0; i < count; i++) {
            int tag = in.tag();
            Patch.Kind kind = kind(in.tag());
            String name = in.restOfLine().replaceFirst("^,\\s*", "").replaceFirst("(^|\\s+)(!|#\\s).*", "");
            patches.put(tag, new Patch(name.isEmpty() ? "surface_" + tag : name, kind));
        }
        return patches;
    }

    private static Patch.Kind kind(int code) {
        if (code == PERIODIC) {
            return Patch.Kind.PERIODIC;
        }
        if (code >= 6000 && code < 7000) {
            return Patch.Kind.SYMMETRY;
        }
        return code >= FAR_FIELD ? Patch.Kind.OPEN : Patch.Kind.WALL;
    }
}

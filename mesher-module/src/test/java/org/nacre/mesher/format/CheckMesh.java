package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.mesher.mesh.Mesh;

/**
 * The verdict of OpenFOAM's {@code checkMesh} on a case.
 *
 * @param log all that it printed
 */
public record CheckMesh(String log) {
    /** Checks the case in a folder. */
    public static CheckMesh run(Path folder) throws IOException {
        return new CheckMesh(Programs.run(folder, "checkMesh", "-constant"));
    }

    /** Writes a mesh as a case in a folder, and checks it. */
    public static CheckMesh run(Mesh mesh, Path folder) throws IOException {
        MeshFiles.write(mesh, List.of(folder.resolve("case.foam")), () -> false, warning -> {});
        return run(folder);
    }

    /** The lines that report a failed check. */
    public List<String> faults() {
        return log.lines()
                .filter(line -> line.contains("***"))
                .map(String::strip)
                .toList();
    }

    /** The first number after a label, such as {@code "prisms:"} or {@code "Total volume ="}. */
    public double figure(String label) {
        Matcher matcher = Pattern.compile(Pattern.quote(label) + "\\s*(-?\\d+(\\.\\d+)?(e[-+]?\\d+)?)")
                .matcher(log);
        assertThat(matcher.find()).as("a number after '%s' in:%n%s", label, log).isTrue();
        return Double.parseDouble(matcher.group(1));
    }
}

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;

/** Writes and reads a cube of hexahedra, the standard cell with the most corners, in each binary format. */
final class Formats {
    private static final List<String> UNSTRUCTURED = List.of("vtu", "msh", "foam", "cgns", "meshb", "lb8.ugrid");
    private static final List<String> STRUCTURED = List.of("bin.xyz", "cgns");

    public static void main(String[] arguments) throws Exception {
        System.out.println("                                 seconds     CPU seconds  bytes allocated a cell");
        System.out.println("format                cells   write   read   write   read   write   read");
        for (String cells : arguments.length > 0 ? arguments : new String[] {"1250000", "5000000"}) {
            Mesh grid = cube((int) Math.round(Math.cbrt(Double.parseDouble(cells))) + 1);
            Mesh mesh = withoutBlocks(grid);
            for (String extension : UNSTRUCTURED) {
                run(mesh, extension, extension);
            }
            for (String extension : STRUCTURED) {
                run(grid, extension, extension + " (block)");
            }
        }
    }

    private static void run(Mesh mesh, String extension, String label) throws Exception {
        Path folder = Files.createTempDirectory("nacre-formats");
        Path file = folder.resolve("cube." + extension);
        try {
            double[] write = measure(() -> {
                MeshFiles.write(mesh, List.of(file), () -> false, warning -> {});
                return mesh;
            }, mesh);
            double[] read = measure(() -> MeshFiles.read(file), mesh);
            System.out.printf(Locale.ROOT, "%-16s %10d %7.1f %6.1f %7.1f %6.1f %7.0f %6.0f%n",
                    label, mesh.cellCount(), write[0], read[0], write[1], read[1], write[2], read[2]);
        } finally {
            delete(folder);
        }
    }

    /** Seconds, seconds of all threads, and bytes allocated for each cell. */
    private static double[] measure(Callable<Mesh> work, Mesh expected) throws Exception {
        var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        System.gc();
        long bytes = threads.getCurrentThreadAllocatedBytes();
        long cpu = system.getProcessCpuTime();
        long start = System.nanoTime();
        Mesh found = work.call();
        if (found.cellCount() != expected.cellCount() || found.faceCount() != expected.faceCount()) {
            throw new IllegalStateException("the mesh did not come back whole");
        }
        return new double[] {
            (System.nanoTime() - start) / 1e9,
            (system.getProcessCpuTime() - cpu) / 1e9,
            (double) (threads.getCurrentThreadAllocatedBytes() - bytes) / expected.cellCount()
        };
    }

    private static Mesh cube(int side) {
        double[] points = new double[3 * side * side * side];
        for (int i = 0; i < points.length / 3; i++) {
            new Vec3(i % side, i / side % side, i / side / side).store(points, 3 * i);
        }
        return Mesh.of(List.of(new Block("cube", side, side, side, points)), Optional.empty());
    }

    private static Mesh withoutBlocks(Mesh grid) {
        MeshBuilder mesh = new MeshBuilder(Optional.empty());
        for (int vertex = 0; vertex < grid.vertexCount(); vertex++) {
            mesh.addVertex(grid.point(vertex));
        }
        int[] corners = new int[8];
        for (int cell = 0; cell < grid.cellCount(); cell++) {
            for (int i = 0; i < corners.length; i++) {
                corners[i] = grid.cellVertex(cell, i);
            }
            mesh.addCell(CellType.HEXAHEDRON, corners);
        }
        grid.patches().forEach(mesh::addPatch);
        int[] ring = new int[4];
        for (int face = 0; face < grid.faceCount(); face++) {
            for (int i = 0; i < ring.length; i++) {
                ring[i] = grid.faceVertex(face, i);
            }
            mesh.addFace(grid.facePatch(face), 0, ring);
        }
        return mesh.build();
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}

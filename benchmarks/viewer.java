import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.viewer.render.Camera;
import org.nacre.viewer.render.Cut;
import org.nacre.viewer.render.Look;
import org.nacre.viewer.render.Scene;
import org.nacre.viewer.render.Skin;
import org.nacre.viewer.render.Snapshot;

/** See the script beside this file. Each time ends with a finished picture of 1200 by 800 pixels. */
class ViewerBenchmark {
    private static final int CUBES = 95;
    private static final int ROW = CUBES + 1;

    public static void main(String[] args) throws IOException {
        if (args[0].equals("make")) {
            make(Path.of(args[1]));
        } else {
            time(Path.of(args[1]));
        }
    }

    private static void time(Path file) throws IOException {
        long start = System.nanoTime();
        var scene = new Scene(MeshFiles.read(file));
        Skin first = cut(scene, 0.5);
        Camera camera = Camera.ISOMETRIC.fitted(first.corners(), 1200, 800);
        Snapshot.take(first, camera, 1200, 800);
        System.out.printf("%,d cells, opened and drawn with a cut in %.2f s%n", scene.mesh().cellCount(), since(start));
        List<Double> moves = new ArrayList<>();
        for (int step = 1; step <= 9; step++) {
            start = System.nanoTime();
            Snapshot.take(cut(scene, step / 10.0), camera, 1200, 800);
            moves.add(since(start));
        }
        Collections.sort(moves);
        System.out.printf("The cut moved in %.2f s (median of 9), and %.2f s at most%n", moves.get(4), moves.get(8));
    }

    private static Skin cut(Scene scene, double share) {
        double low = scene.wallBox().min().x();
        return scene.skin(Look.PLAIN.withCut(new Cut(0, low + share * (scene.wallBox().max().x() - low), false)));
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Six tetrahedra in each cube. The vertices are numbered at random, which is the worst case for the caches. */
    private static void make(Path file) throws IOException {
        var mesh = new MeshBuilder(Optional.empty());
        List<Integer> order = new ArrayList<>(IntStream.range(0, ROW * ROW * ROW).boxed().toList());
        Collections.shuffle(order, new Random(1));
        int[] number = new int[order.size()];
        order.forEach(node -> number[node] = mesh.addVertex(new Vec3(node % ROW, node / ROW % ROW, node / ROW / ROW)));
        int wall = mesh.addPatch(new Patch("wall", Patch.Kind.WALL));
        int[] strides = {1, ROW, ROW * ROW};
        for (int cube = 0; cube < CUBES * CUBES * CUBES; cube++) {
            int a = cube % CUBES + cube / CUBES % CUBES * ROW + cube / CUBES / CUBES * ROW * ROW;
            int d = a + 1 + ROW + ROW * ROW;
            for (int path = 0; path < 6; path++) {
                boolean isEven = path < 3;
                int firstStep = strides[path % 3];
                int lastStep = strides[(path + (isEven ? 2 : 1)) % 3];
                int b = number[isEven ? a + firstStep : d - lastStep];
                int c = number[isEven ? d - lastStep : a + firstStep];
                mesh.addCell(CellType.TETRAHEDRON, number[a], b, c, number[d]);
                if (a / lastStep % ROW == 0) {
                    mesh.addFace(wall, 0, number[a], c, b);
                }
                if (d / firstStep % ROW == CUBES) {
                    mesh.addFace(wall, 0, b, c, number[d]);
                }
            }
        }
        MeshFiles.write(mesh.build(), List.of(file), () -> false, System.err::println);
    }
}

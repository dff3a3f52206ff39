package org.nacre.mesher.format.plot3d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.IndexBox;

/** Reads a Plot3D grid, in whichever layout it is stored. */
public sealed class GridReader implements MeshReader {

    /** For {@code .x}. */
    public static final class X extends GridReader {
        @Override
        public String extension() {
            return "x";
        }
    }

    /** For {@code .p3d}. */
    public static final class P3d extends GridReader {
        @Override
        public String extension() {
            return "p3d";
        }
    }

    /** For Lookup. */
    public GridReader() {}

    @Override
    public String extension() {
        return "xyz";
    }

    @Override
    public Mesh read(Path file) throws IOException {
        return read(file, Set.of());
    }

    @Override
    public Mesh read(Path file, Set<String> words) throws IOException {
        Content content = Content.of(file, 0);
        List<Layout> all = Layout.all(content.isText());
        List<Layout> chosen =
                all.stream().filter(layout -> layout.words().containsAll(words)).toList();
        if (chosen.isEmpty()) {
            throw new IOException(
                    "it cannot have the layout " + String.join(",", new TreeSet<>(words)) + "; choose among "
                            + all.stream()
                                    .flatMap(layout -> layout.words().stream())
                                    .distinct()
                                    .collect(Collectors.joining(", ")));
        }
        Mesh mesh = Mesh.of(Detector.read(content, chosen, new Coordinates()), Optional.empty());
        if (mesh.faceCount() + mesh.cellCount() == 0) {
            throw new IOException("its blocks have neither cells nor faces");
        }
        return mesh;
    }

    private static final class Coordinates implements Detector.Body<List<Block>> {
        @Override
        public double room(Layout layout, Records.Size size) {
            return layout.gridRoom(size);
        }

        @Override
        public List<Block> read(Records in, List<Records.Size> sizes) throws IOException {
            List<Block> blocks = new ArrayList<>();
            int digits = String.valueOf(sizes.size()).length();
            for (Records.Size size : sizes) {
                int points = (int) size.points();
                int[] blanking = new int[in.layout().blanked() ? points : 0];
                in.mark(blanking.length, in.layout().dimension() * size.points());
                String number = String.valueOf(blocks.size() + 1);
                Block block = new Block(
                        "block" + "0".repeat(digits - number.length()) + number,
                        size.ni(),
                        size.nj(),
                        size.nk(),
                        in.interleaved(
                                IndexBox.whole(blocks.size(), size.ni(), size.nj(), size.nk()),
                                in.layout().dimension(),
                                3));
                for (int i = 0; i < blanking.length; i++) {
                    blanking[i] = in.blanking();
                }
                in.mark(blanking.length, in.layout().dimension() * size.points());
                blocks.add(blanking.length > 0 ? block.withBlanking(blanking) : block);
            }
            return blocks;
        }
    }
}

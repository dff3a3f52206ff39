package org.nacre.mesher.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.IndexBox;
import org.nacre.mesher.redistribute.blocks.Hold;

/** Finds the points that a redistribution must leave where they are. */
final class HeldPoints {
    private static final String RANGE = "(\\d{1,9})(?:-(\\d{1,9}))?";
    private static final Pattern BOX = Pattern.compile("(\\d{1,9}):" + RANGE + "," + RANGE + "(?:," + RANGE + ")?");

    private HeldPoints() {}

    /** The boxes that the user gives, for a grid of which only the sizes are known. */
    static List<Hold> ofBoxes(List<String> texts, List<IndexBox> blocks) {
        return texts.stream()
                .map(text -> new Hold(parse(text, blocks, Set.of()), Hold.STILL))
                .toList();
    }

    /**
     * Those of a structured grid: what the user names, periodic patches, and the rims of patches, which may move only
     * along themselves.
     */
    static List<Hold> ofBlocks(List<String> texts, Mesh mesh, Supplier<List<int[]>> verticesOfBlocks) {
        Set<String> names = names(mesh);
        List<IndexBox> blocks = IndexBox.of(mesh.blocks());
        List<Hold> holds = new ArrayList<>();
        texts.stream()
                .filter(text -> !names.contains(text))
                .forEach(text -> holds.add(new Hold(parse(text, blocks, names), Hold.STILL)));
        BitSet held = ofPatches(texts, mesh);
        for (IndexBox block : blocks) {
            mesh.blocks().get(block.block()).regions().forEach(region -> addRims(block, region, holds));
            for (int point = 0; !held.isEmpty() && point < block.count(); point++) {
                if (held.get(verticesOfBlocks.get().get(block.block())[point])) {
                    int[] at = {block.index(point, 0), block.index(point, 1), block.index(point, 2)};
                    holds.add(new Hold(box(block, at, at), Hold.STILL));
                }
            }
        }
        return holds;
    }

    private static void addRims(IndexBox block, Block.Region region, List<Hold> holds) {
        for (int rim = 0; rim < 6; rim++) {
            int axis = rim / 2;
            int[] from = {region.i0(), region.j0(), region.k0()};
            int[] to = {region.i1(), region.j1(), region.k1()};
            from[axis] = rim % 2 == 0 ? from[axis] : to[axis];
            to[axis] = from[axis];
            holds.add(new Hold(box(block, from, to), 1 << axis));
        }
    }

    /** Those of any mesh: what the user names, periodic patches, and the holes of a structured grid. */
    static BitSet ofVertices(List<String> texts, Mesh mesh, List<int[]> verticesOfBlocks) {
        BitSet held = ofPatches(texts, mesh);
        Set<String> names = names(mesh);
        List<IndexBox> blocks = IndexBox.of(mesh.blocks());
        texts.stream().filter(text -> !names.contains(text)).forEach(text -> {
            IndexBox box = parse(text, blocks, names);
            IntStream.range(0, box.count())
                    .forEach(p ->
                            held.set(verticesOfBlocks.get(box.block())[box.numberIn(blocks.get(box.block()), p)]));
        });
        for (IndexBox block : blocks) {
            IntStream.range(0, block.count())
                    .filter(point -> mesh.blocks().get(block.block()).blanking(point) == 0)
                    .forEach(point -> held.set(verticesOfBlocks.get(block.block())[point]));
        }
        return held;
    }

    private static BitSet ofPatches(List<String> texts, Mesh mesh) {
        BitSet held = new BitSet();
        for (int face = 0; face < mesh.faceCount(); face++) {
            Patch patch = Faces.patch(mesh, face);
            if (texts.contains(patch.name()) || patch.kind() == Patch.Kind.PERIODIC) {
                Arrays.stream(Faces.vertices(mesh, face)).forEach(held::set);
            }
        }
        return held;
    }

    private static Set<String> names(Mesh mesh) {
        return mesh.patches().stream().map(Patch::name).collect(Collectors.toCollection(TreeSet::new));
    }

    private static IndexBox parse(String text, List<IndexBox> blocks, Set<String> patches) {
        Matcher parts = BOX.matcher(text.replace(" ", ""));
        String cannot = "cannot hold '" + text + "': ";
        List<String> ways = new ArrayList<>();
        if (!blocks.isEmpty()) {
            ways.add("write a block and ranges of i, j and k, as in 2:17,1,1-33");
        }
        if (!patches.isEmpty()) {
            ways.add("name one of the patches " + String.join(", ", patches));
        }
        Require.that(parts.matches() && !blocks.isEmpty(), cannot + String.join(", or ", ways));
        int number = Integer.parseInt(parts.group(1));
        Require.that(number >= 1 && number <= blocks.size(), cannot + "the blocks run from 1 to " + blocks.size());
        IndexBox block = blocks.get(number - 1);
        int[] from = new int[3];
        int[] to = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            String first = parts.group(2 + 2 * axis);
            String last = Optional.ofNullable(parts.group(3 + 2 * axis)).orElse(first);
            from[axis] = first == null ? 0 : Integer.parseInt(first) - 1;
            to[axis] = last == null ? block.size(axis) - 1 : Integer.parseInt(last) - 1;
            Require.that(
                    from[axis] >= 0 && from[axis] <= to[axis] && to[axis] < block.size(axis),
                    cannot + "ijk".charAt(axis) + " runs from 1 to " + block.size(axis));
        }
        return box(block, from, to);
    }

    private static IndexBox box(IndexBox block, int[] from, int[] to) {
        return new IndexBox(
                block.block(),
                from[0],
                from[1],
                from[2],
                to[0] - from[0] + 1,
                to[1] - from[1] + 1,
                to[2] - from[2] + 1);
    }
}

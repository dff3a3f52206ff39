package org.nacre.mesher.format.gmsh;

import java.io.IOException;
import java.util.Optional;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.Words;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;

/** Goes through the sections of an MSH file. */
final class MshParser {
    private final MeshBuilder mesh = new MeshBuilder(Optional.empty());
    private final Views views = new Views();
    private final Links links = new Links();
    private final MshInput in;
    private final Words words;
    private final Nodes nodes;
    private final MshElements elements;

    MshParser(ByteInput bytes) throws IOException {
        in = new MshInput(bytes);
        words = in.words;
        nodes = new Nodes(in);
        elements = new MshElements(in, nodes, mesh);
    }

    Mesh parse() throws IOException {
        boolean hasElements = false;
        for (String section = words.word(); !section.isEmpty(); section = words.word()) {
            if (!section.matches("\\$(?!End)\\w+")) {
                throw words.unexpected(section, "the start of a section");
            }
            String end = "$End" + section.substring(1);
            switch (section) {
                case "$PhysicalNames" -> readNames();
                case "$Entities" -> readEntities(false);
                case "$PartitionedEntities" -> readEntities(true);
                case "$NodeData" -> views.read(in, Field.Place.VERTEX);
                case "$ElementData" -> views.read(in, Field.Place.CELL);
                case "$Periodic" -> links.read(in);
                case "$Nodes" -> nodes.read(mesh);
                case "$Elements" -> {
                    elements.read();
                    hasElements = true;
                }
                default -> {
                    in.bytes.skipPast(end);
                    continue;
                }
            }
            words.expect(end);
        }
        if (!hasElements) {
            throw words.unexpected("", "'$Elements'");
        }
        return links.pair(elements.build(views));
    }

    /** This section is text in every file. */
    private void readNames() throws IOException {
        for (int left = words.count(words.integer()); left > 0; left--) {
            int dimension = words.below(4, words.integer(), "the dimension");
            int tag = words.below(Integer.MAX_VALUE + 1L, Math.abs(words.integer()), "the tag");
            words.expect('"');
            String name = words.until("\"\r\n");
            if (!in.bytes.skip("\"")) {
                throw in.bytes.error("a name lacks its closing quote");
            }
            if (dimension >= 2) {
                groups(dimension).name(tag, name);
            }
        }
    }

    private void readEntities(boolean partitioned) throws IOException {
        in.startData();
        if (partitioned) {
            in.count(); // partitions
            for (long left = 2L * in.count(); left > 0; left--) {
                in.integer(); // ghost entities and their partitions
            }
        }
        int[] counts = {in.count(), in.count(), in.count(), in.count()};
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int i = 0; i < counts[dimension]; i++) {
                readEntity(dimension, partitioned);
            }
        }
    }

    /** A cut between partitions has the groups of the volume that it cuts, which are not its own. */
    private void readEntity(int dimension, boolean partitioned) throws IOException {
        int tag = in.integer();
        boolean isCut = partitioned && in.integer() != dimension;
        if (partitioned) {
            in.integer(); // the parent
            in.firstOfList(); // partitions
        }
        in.skipReals(dimension == 0 ? 3 : 6);
        int physical = in.firstOfList();
        if (dimension > 0) {
            in.firstOfList(); // the entities around it
        }
        if (dimension >= 2 && !isCut) {
            groups(dimension).place(tag, physical);
        }
    }

    private PhysicalGroups groups(int dimension) {
        return dimension == 2 ? elements.surfaces : elements.volumes;
    }
}

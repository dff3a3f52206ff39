package org.nacre.mesher.format.gmsh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.gmsh.Entities.Entity;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.Losses.Kept;
import org.nacre.mesher.format.io.NameRule;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.ShapeGroups;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Groups;

/** Writes binary MSH 4.1, with a physical group for each patch, each zone and the cells in no zone. */
public final class GmshWriter implements MeshWriter {
    /** Names stand in double quotes. Gmsh has no escapes, while meshio takes a backslash for one. */
    static final NameRule NAMES = new NameRule(Pattern.compile("[\"\\\\]"), 127);

    /** For Lookup. */
    public GmshWriter() {}

    @Override
    public String extension() {
        return "msh";
    }

    @Override
    public boolean needsStandardCells() {
        return true;
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        check(mesh, output);
        Entities entities = new Entities(mesh);
        try (BinaryOutput out = new BinaryOutput(output.create(target))) {
            out.text("$MeshFormat\n4.1 1 8\n");
            out.int32(1); // shows the byte order
            out.text("\n$EndMeshFormat\n");
            writeNames(out, mesh, entities, output);
            writeEntities(out, entities);
            writeNodes(out, mesh, entities);
            new Elements(mesh, entities).write(out);
            NumberOutput numbers = new NumberOutput(out, true);
            Links.write(mesh, entities, numbers);
            Views.write(mesh, numbers, output);
        }
    }

    /** Refuses what no version can hold, and warns of what none keeps. */
    static void check(Mesh mesh, Output output) throws IOException {
        ShapeGroups.check(mesh, "Gmsh's format");
        Losses.report(mesh, output, EnumSet.complementOf(EnumSet.of(Kept.KINDS)).toArray(Kept[]::new));
    }

    /** The name of the physical volume of the cells in no zone. */
    static String restName(List<String> taken) {
        return NAMES.unused("fluid", taken);
    }

    static void writeNames(BinaryOutput out, Mesh mesh, Entities entities, Output output) throws IOException {
        List<String> names = new ArrayList<>(NAMES.names(mesh.patches(), output::warn));
        names.addAll(NAMES.zoneNames(mesh.zones(), output::warn));
        if (entities.hasCellsInNoZone()) {
            names.add(restName(names));
        }
        out.text("$PhysicalNames\n" + names.size() + "\n");
        for (int i = 0; i < names.size(); i++) {
            out.text((i < mesh.patches().size() ? "2 " : "3 ") + (i + 1) + " \"" + names.get(i) + "\"\n");
        }
        out.text("$EndPhysicalNames\n");
    }

    private static void writeEntities(BinaryOutput out, Entities entities) throws IOException {
        List<Entity> all = entities.all();
        out.text("$Entities\n");
        out.int64(0); // points
        out.int64(0); // curves
        out.int64(entities.surfaces().size());
        out.int64(all.size() - entities.surfaces().size());
        double[][] boxes = entities.boxes();
        for (int i = 0; i < all.size(); i++) {
            Entity entity = all.get(i);
            out.int32(entity.tag());
            for (double bound : boxes[i]) {
                out.float64(bound);
            }
            out.int64(1); // physical groups
            out.int32(entity.physical());
            List<Entity> boundary = entities.around(entity);
            out.int64(boundary.size());
            for (Entity surface : boundary) {
                out.int32(surface.tag());
            }
        }
        out.text("\n$EndEntities\n");
    }

    private static void writeNodes(BinaryOutput out, Mesh mesh, Entities entities) throws IOException {
        Groups blocks = entities.vertices();
        int[] occupied = blocks.occupied();
        out.text("$Nodes\n");
        writeCounts(out, occupied.length, mesh.vertexCount());
        for (int block : occupied) {
            writeBlockHeader(out, entities.all().get(block), 0, blocks.size(block));
            for (int i = 0; i < blocks.size(block); i++) {
                out.int64(blocks.member(block, i) + 1L);
            }
            for (int i = 0; i < blocks.size(block); i++) {
                out.point(mesh, blocks.member(block, i));
            }
        }
        out.text("\n$EndNodes\n");
    }

    /** Opens the section of nodes or of elements, whose tags run from 1 to {@code items}. */
    static void writeCounts(BinaryOutput out, int blocks, int items) throws IOException {
        out.int64(blocks);
        out.int64(items);
        out.int64(1);
        out.int64(items);
    }

    /** Opens a block. {@code type} is the type of elements, or 0 for nodes without parametric coordinates. */
    static void writeBlockHeader(BinaryOutput out, Entity entity, int type, int items) throws IOException {
        out.int32(entity.dimension());
        out.int32(entity.tag());
        out.int32(type);
        out.int64(items);
    }
}

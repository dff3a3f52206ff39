package org.nacre.mesher.format.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;

/** The faces of a file that may list any faces beside its cells: all of the boundary, some or none, and inner ones. */
public final class ListedFaces {
    /** Stands for the patch of a face that the file puts in none. */
    public static final int NO_PATCH = -1;

    /** The patch of such faces if there are no cells. */
    static final String SURFACE_PATCH = "wall";

    private final Polygons faces = new Polygons();
    private final IntArrayList patches = new IntArrayList();
    private final IntArrayList cadFaces = new IntArrayList();
    private final IntArrayList keptFaces = new IntArrayList();
    private final IntArrayList keptVertices = new IntArrayList();
    private int defaultPatch = NO_PATCH;

    /** Starts with none. */
    public ListedFaces() {}

    /** Adds a face of three vertices or more, which are the start of an array. */
    public void add(int patch, int cadFace, int[] ring, int size) {
        faces.add(ring, 0, size);
        patches.add(patch);
        cadFaces.add(Math.max(0, cadFace));
    }

    /** Replaces the number of each face's patch, if it has one. */
    public void renumberPatches(IntUnaryOperator newOfOld) {
        patches.replaceAll((int patch) -> patch == NO_PATCH ? patch : newOfOld.applyAsInt(patch));
    }

    /**
     * Gives cells their whole boundary or, if there are none, makes a surface without the vertices that no face uses.
     *
     * @param builder holds the vertices, cells, patches and zones, and no faces
     */
    public Mesh complete(MeshBuilder builder) throws IOException {
        return complete(builder, List.of());
    }

    /** The same with fields, whose items are the builder's vertices, its cells, or the faces of this list. */
    public Mesh complete(MeshBuilder builder, List<Field> fields) throws IOException {
        Mesh bare = builder.build();
        Mesh mesh = bare.cellCount() == 0 ? surface(bare) : volume(builder, bare);
        List<Field> kept = new ArrayList<>();
        for (Field field : fields) {
            if (field.place() == Field.Place.FACE) {
                kept.add(Fields.select(field, field.place(), mesh.faceCount(), this::listed));
            } else if (field.place() == Field.Place.VERTEX && bare.cellCount() == 0) {
                kept.add(Fields.select(field, field.place(), mesh.vertexCount(), keptVertices::getInt));
            } else {
                kept.add(field);
            }
        }
        return mesh.withFields(kept);
    }

    /** The number in this list of a face of the completed mesh, or -1. */
    public int listed(int face) {
        return face < keptFaces.size() ? keptFaces.getInt(face) : -1;
    }

    private Mesh volume(MeshBuilder builder, Mesh bare) {
        OpenSides sides = new OpenSides(bare, faces);
        for (int face = 0; face < faces.count(); face++) {
            int side = sides.sideOf(face);
            if (side != OpenSides.SURPLUS) {
                int[] ring = faces.get(face);
                keptFaces.add(face);
                builder.addFace(
                        orDefault(patches.getInt(face), builder, bare),
                        cadFaces.getInt(face),
                        side == OpenSides.LOOSE ? ring : startAt(ring[0], sides.vertices(side)));
            }
        }
        for (int side : sides.unlisted()) {
            builder.addFace(orDefault(NO_PATCH, builder, bare), 0, sides.vertices(side));
        }
        return builder.build();
    }

    private Mesh surface(Mesh bare) throws IOException {
        if (faces.count() == 0) {
            throw new IOException("it has neither cells nor faces");
        }
        MeshBuilder builder = new MeshBuilder(bare.unit());
        bare.patches().forEach(builder::addPatch);
        BitSet used = new BitSet();
        IntStream.range(0, faces.count())
                .flatMap(face -> Arrays.stream(faces.get(face)))
                .forEach(used::set);
        int[] newOfOld = new int[bare.vertexCount()];
        used.stream().forEach(old -> newOfOld[old] = builder.addVertex(bare.point(old)));
        used.stream().forEach(keptVertices::add);
        for (int face = 0; face < faces.count(); face++) {
            int[] ring = faces.get(face);
            Arrays.setAll(ring, corner -> newOfOld[ring[corner]]);
            keptFaces.add(face);
            builder.addFace(orDefault(patches.getInt(face), builder, bare), cadFaces.getInt(face), ring);
        }
        return builder.build();
    }

    /** The default patch is added when it is first needed, under a name that the file does not use. */
    private int orDefault(int patch, MeshBuilder builder, Mesh bare) {
        if (patch == NO_PATCH && defaultPatch == NO_PATCH) {
            List<String> taken = bare.patches().stream().map(Patch::name).toList();
            String name = bare.cellCount() > 0 ? "boundary" : SURFACE_PATCH;
            defaultPatch = builder.addPatch(new Patch(NameRule.ANY_TEXT.unused(name, taken), Patch.Kind.WALL));
        }
        return patch == NO_PATCH ? defaultPatch : patch;
    }

    private static int[] startAt(int vertex, int[] ring) {
        int shift = IntArrayList.wrap(ring).indexOf(vertex);
        int[] turned = new int[ring.length];
        Arrays.setAll(turned, corner -> ring[(corner + shift) % ring.length]);
        return turned;
    }
}

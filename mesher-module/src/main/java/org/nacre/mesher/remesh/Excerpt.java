package org.nacre.mesher.remesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.numerics.Submeshes;
import org.nacre.mesher.numerics.Workers;

/** The triangles of a mesh round some of its vertices, as a mesh of their own with the same shape behind it. */
final class Excerpt implements Backing {
    final Mesh mesh;

    private final Mesh whole;
    private final Backing backing;
    private final BitSet taken = new BitSet();

    /** The whole's numbers of the faces and of the vertices. */
    private final int[] faces;

    private final IntArrayList vertices = new IntArrayList();

    /** Takes the faces that are within so many rings of the seeds. */
    Excerpt(Mesh whole, Backing backing, IntPredicate seeds, int rings, Workers workers) {
        this.whole = whole;
        this.backing = backing;

        boolean[] near = new boolean[whole.vertexCount()];
        for (int v : workers.filter(near.length, () -> seeds)) {
            near[v] = true;
        }
        int[] found = {};
        for (int ring = 0; ring < rings; ring++) {
            found = workers.filter(
                    whole.faceCount(),
                    () -> f -> near[whole.faceVertex(f, 0)]
                            || near[whole.faceVertex(f, 1)]
                            || near[whole.faceVertex(f, 2)]);
            for (int i = 0; i < 3 * found.length; i++) {
                near[whole.faceVertex(found[i / 3], i % 3)] = true;
            }
        }
        faces = found;
        Arrays.stream(faces).forEach(taken::set);
        MeshBuilder builder = new MeshBuilder(whole.unit());
        int[] numbers = Submeshes.unnumbered(whole);
        Submeshes.copy(whole, taken::get, builder, numbers);
        mesh = builder.build();
        vertices.size(mesh.vertexCount());
        for (int v = 0; v < numbers.length; v++) {
            if (numbers[v] >= 0) {
                vertices.set(numbers[v], v);
            }
        }
    }

    /** The whole's number of a vertex. */
    int inWhole(int vertex) {
        return vertices.getInt(vertex);
    }

    /** The whole mesh, with the triangles of a skin in the place of this excerpt. */
    Remesher.Result replacedBy(Skin skin) {
        MeshBuilder builder = new MeshBuilder(whole.unit());
        whole.patches().forEach(builder::addPatch);
        int[] numbers = Submeshes.unnumbered(whole);
        Submeshes.copy(whole, f -> !taken.get(f), builder, numbers);
        skin.addTo(builder, vertices.intStream().map(v -> numbers[v]).toArray());
        return new Remesher.Result(builder.build(), whole.faceCount() - faces.length);
    }

    @Override
    public boolean isRidge(int a, int b, int face, int other) {
        return backing.isRidge(inWhole(a), inWhole(b), faces[face], faces[other]);
    }

    @Override
    public boolean isCorner(int vertex) {
        return backing.isCorner(inWhole(vertex));
    }

    @Override
    public boolean isFrozen(int face) {
        return backing.isFrozen(faces[face]);
    }

    @Override
    public Spot onFace(int face, Vec3 weights) {
        return backing.onFace(faces[face], weights);
    }

    @Override
    public Vec3 onRidge(int a, int b, double share) {
        return backing.onRidge(inWhole(a), inWhole(b), share);
    }

    @Override
    public Optional<CadEntity> entity(int a, int b) {
        return backing.entity(inWhole(a), inWhole(b));
    }

    @Override
    public double size(int face, Vec3 point) {
        return backing.size(faces[face], point);
    }

    @Override
    public double floor(int face) {
        return backing.floor(faces[face]);
    }

    @Override
    public boolean stretches() {
        return backing.stretches();
    }

    @Override
    public Vec3 stretch(int face, Vec3 weights, Vec3 point) {
        return backing.stretch(faces[face], weights, point);
    }
}

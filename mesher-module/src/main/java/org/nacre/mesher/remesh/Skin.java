package org.nacre.mesher.remesh;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Submeshes;

/**
 * The mesh that is being changed. Each hole is closed by a fan of <em>ghost</em> triangles, so that every edge has two
 * sides and no operator needs a case for the border.
 */
final class Skin {
    static final int NONE = Triangulation.NONE;

    final Reference reference;
    final Triangulation mesh = new Triangulation();

    /** The vertices that may change. */
    final BitSet active = new BitSet();

    /** The vertices that are not on the shape yet. */
    final BitSet adrift = new BitSet();

    /** The vertices at which something changed since they were last swapped round, moved, and refreshed. */
    final BitSet toSwap = new BitSet();

    final BitSet toMove = new BitSet();
    final BitSet toRefresh = new BitSet();

    private final List<Node> nodes = new ArrayList<>();
    private final Long2IntOpenHashMap chains = new Long2IntOpenHashMap();

    /**
     * For each triangle, the given face under it, or NONE for a ghost, and the shape's normal there once it is known.
     */
    private final IntArrayList faces = new IntArrayList();

    private final List<@Nullable Vec3> normals = new ArrayList<>();

    /** A vertex. */
    static final class Node {
        Reference.Place place;

        /** The given vertex that it still is, or NONE. */
        int given;

        /** Its chain, NONE in a sheet, or LOCKED if it stays. */
        int chain;

        /** 0 until it is needed. */
        double size;

        /** A vector d is measured as d - squeeze (squeeze · d). */
        Vec3 squeeze = Vec3.ZERO;

        Node(Reference.Place place, int given, int chain) {
            this.place = place;
            this.given = given;
            this.chain = chain;
        }
    }

    Skin(Reference reference) {
        this.reference = reference;
        chains.defaultReturnValue(NONE);
        int[] numbers = addNodes();
        for (int h = 0; h < numbers.length; h += 3) {
            mesh.add(numbers[h], numbers[h + 1], numbers[h + 2]);
            setFace(h, h / 3, null);
        }
        Int2IntOpenHashMap border = new Int2IntOpenHashMap();
        for (int h = 0; h < numbers.length; h++) {
            if (reference.twins[h] >= 0) {
                mesh.link(h, reference.twins[h]);
            } else {
                border.put(mesh.tail(h), h);
            }
            if (reference.chains[h] != NONE) {
                setChain(mesh.tail(h), mesh.head(h), reference.chains[h]);
                Node node = nodes.get(mesh.tail(h));
                node.chain = node.chain == Reference.LOCKED ? node.chain : reference.chains[h];
            }
        }
        IntStream.range(0, numbers.length).filter(h -> mesh.twin(h) == NONE).forEach(h -> close(h, border));
    }

    /** A given vertex at which several fans meet becomes a node for each. */
    private int[] addNodes() {
        int[] numbers = Twins.fans(reference.twins, h -> false);
        int[] fanCounts = new int[reference.mesh.vertexCount()];
        for (int h = 0; h < numbers.length; h++) {
            int given = reference.tails[h];
            if (numbers[h] == h) {
                fanCounts[given]++;
                numbers[h] = add(new Node(
                        new Reference.Place(reference.mesh.point(given), Vec3.ZERO, h / 3, Reference.weights(h), NONE),
                        given,
                        NONE));
            } else {
                numbers[h] = numbers[numbers[h]];
            }
        }
        nodes.forEach(node ->
                node.chain = fanCounts[node.given] > 1 || reference.corners.get(node.given) ? Reference.LOCKED : NONE);
        return numbers;
    }

    private void close(int first, Int2IntOpenHashMap border) {
        int ghost = add(new Node(node(mesh.tail(first)).place, NONE, Reference.LOCKED));
        int start = mesh.limit();
        int h = first;
        do {
            int added = mesh.add(mesh.head(h), mesh.tail(h), ghost);
            setFace(added, NONE, Vec3.ZERO);
            mesh.link(added, h);
            if (added > start) {
                mesh.link(added + 1, added - 1);
            }
            h = border.get(mesh.head(h));
        } while (h != first);
        mesh.link(start + 1, mesh.limit() - 1);
    }

    int count() {
        return nodes.size();
    }

    Node node(int v) {
        return nodes.get(v);
    }

    int add(Node node) {
        nodes.add(node);
        return nodes.size() - 1;
    }

    /** Takes back the last vertex, which no triangle may use. */
    void removeLast() {
        nodes.remove(nodes.size() - 1);
    }

    /** Puts a vertex at a place on the shape. */
    void move(int v, Reference.Place place) {
        Node node = nodes.get(v);
        node.place = place;
        node.given = NONE;
        adrift.clear(v);
        touchAround(v);
    }

    void touch(int v) {
        toSwap.set(v);
        toMove.set(v);
        toRefresh.set(v);
    }

    void touchAround(int v) {
        touch(v);
        for (int h : around(v)) {
            toSwap.set(mesh.head(h));
            toMove.set(mesh.head(h));
        }
    }

    Vec3 point(int v) {
        return nodes.get(v).place.point();
    }

    int chain(int h) {
        return node(mesh.tail(h)).chain == NONE ? NONE : chains.get(Pairs.unordered(mesh.tail(h), mesh.head(h)));
    }

    void setChain(int a, int b, int chain) {
        if (chain == NONE) {
            chains.remove(Pairs.unordered(a, b));
        } else {
            chains.put(Pairs.unordered(a, b), chain);
        }
    }

    int face(int h) {
        return faces.getInt(h / 3);
    }

    boolean isGhost(int h) {
        return face(h) == NONE;
    }

    /** Whether h stands for an edge of the surface between vertices that may change. */
    boolean isActiveEdge(int h) {
        return mesh.isInnerEdge(h) && active.get(mesh.tail(h)) && active.get(mesh.head(h));
    }

    /** The shape's normal under the triangle of h. */
    Vec3 normal(int h) {
        Vec3 normal = normals.get(h / 3);
        return normal == null ? reference.normal(face(h)) : normal;
    }

    void setFace(int h, int face, @Nullable Vec3 normal) {
        while (faces.size() <= h / 3) {
            faces.add(NONE);
            normals.add(null);
        }
        faces.set(h / 3, face);
        normals.set(h / 3, normal);
    }

    /** Finds the face and the normal under the triangle of h again. */
    void refresh(int h) {
        Vec3 middle = point(mesh.tail(h))
                .plus(point(mesh.head(h)))
                .plus(point(mesh.apex(h)))
                .times(1.0 / 3);
        Reference.Place place = reference.onSheet(middle, normal(h), face(h));
        setFace(h, place.face(), place.normal());
    }

    /** A new node on the shape, over the middle of an edge. */
    Node middle(int h) {
        Vec3 point = point(mesh.tail(h)).plus(point(mesh.head(h))).times(0.5);
        return new Node(
                chain(h) == NONE
                        ? reference.onSheet(point, normal(h).plus(normal(mesh.twin(h))), face(h))
                        : reference.onChain(point, chain(h)),
                NONE,
                chain(h));
    }

    /** How many neighbours the ends of an edge share. It can be collapsed only if they are two. */
    int sharedNeighbours(int h) {
        int[] others = around(mesh.head(h));
        int[] own = around(mesh.tail(h));
        int shared = 0;
        for (int out : own) {
            for (int other : others) {
                shared += mesh.head(out) == mesh.head(other) ? 1 : 0;
            }
        }
        return own.length + others.length > 6 ? shared : 3; // a tetrahedron has no edge to spare
    }

    /** Merges the tail of an edge into its head, which inherits its ridges. */
    void merge(int h) {
        for (int out : around(mesh.tail(h))) {
            if (chain(out) != NONE && out != h && !chains.containsKey(Pairs.unordered(mesh.head(h), mesh.head(out)))) {
                setChain(mesh.head(h), mesh.head(out), chain(out));
            }
        }
        int stays = mesh.head(h);
        mesh.collapse(h);
        touchAround(stays);
    }

    /** The half-edges that leave a vertex, ghosts' too. */
    int[] around(int v) {
        int count = 0;
        int first = mesh.outgoing(v);
        for (int h = first; count == 0 || h != first; h = mesh.rotate(h)) {
            count++;
        }
        int[] all = new int[count];
        for (int i = 0, h = first; i < count; i++, h = mesh.rotate(h)) {
            all[i] = h;
        }
        return all;
    }

    /**
     * Adds the triangles to a mesh, with the patch and the CAD face of what lies under each.
     *
     * @param known for each given vertex, its number in that mesh, or NONE
     */
    void addTo(MeshBuilder builder, int[] known) {
        Mesh given = reference.mesh;
        int[] numbers = Arrays.copyOf(known, known.length + count());
        Arrays.fill(numbers, known.length, numbers.length, NONE);
        for (int h = 0; h < mesh.limit(); h += 3) {
            if (mesh.isAlive(h) && !isGhost(h)) {
                int[] corners = {mesh.tail(h), mesh.head(h), mesh.apex(h)};
                for (int i = 0; i < 3; i++) {
                    Node node = node(corners[i]);
                    int key = node.given == NONE ? given.vertexCount() + corners[i] : node.given;
                    if (numbers[key] == NONE) {
                        numbers[key] = Submeshes.addVertex(builder, node.place.point(), entity(node));
                    }
                    corners[i] = numbers[key];
                }
                builder.addFace(builder.addPatch(Faces.patch(given, face(h))), given.faceCadFace(face(h)), corners);
            }
        }
    }

    private Optional<CadEntity> entity(Node node) {
        int ridge = node.place.ridge();
        if (node.given != NONE) {
            return reference.mesh.cadEntity(node.given);
        }
        return ridge != NONE
                ? reference.backing.entity(reference.tails[ridge], reference.tails[Triangulation.next(ridge)])
                : Optional.of(reference.mesh.faceCadFace(node.place.face()))
                        .filter(face -> face > 0)
                        .map(face -> new CadEntity(2, face));
    }
}

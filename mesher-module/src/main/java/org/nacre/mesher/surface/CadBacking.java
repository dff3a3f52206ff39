package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.remesh.Backing;
import org.nacre.mesher.sizing.Curvature;
import org.nacre.mesher.sizing.ModelSizes;

/** The CAD behind the triangles of its faces, for remeshing across the edges where it is smooth. */
final class CadBacking implements Backing {
    private final CadModel model;
    private final Wireframe wireframe;
    private final ModelSizes sizes;
    private final List<FaceMesh> faces;
    private final IntPredicate frozen;

    /** For each triangle, the index of its face and its first half-edge there. */
    private final int[] owners;

    private final int[] halfEdges;

    /** For each pair of nodes that follow each other, their edge and the step along it. */
    private final Long2LongOpenHashMap segments = new Long2LongOpenHashMap();

    /** Takes the faces in the order of their triangles, and the indices of those that must stay. */
    CadBacking(CadModel model, Wireframe wireframe, ModelSizes sizes, List<FaceMesh> faces, IntPredicate frozen) {
        this.model = model;
        this.wireframe = wireframe;
        this.sizes = sizes;
        this.faces = faces;
        this.frozen = frozen;
        List<int[]> triangles = faces.stream().map(FaceMesh::triangles).toList();
        owners = new int[triangles.stream().mapToInt(own -> own.length).sum()];
        halfEdges = new int[owners.length];
        for (int f = 0, at = 0; f < faces.size(); at += triangles.get(f++).length) {
            Arrays.fill(owners, at, at + triangles.get(f).length, f);
            System.arraycopy(triangles.get(f), 0, halfEdges, at, triangles.get(f).length);
        }
        for (int edge = 0; edge < model.edges().size(); edge++) {
            for (int step = 0; step < wireframe.segmentCount(edge); step++) {
                segments.put(
                        Pairs.unordered(wireframe.node(edge, step), wireframe.node(edge, step + 1)),
                        Pairs.directed(edge, step));
            }
        }
    }

    /** Whether a vertex lies on an edge or at a corner of the model. */
    boolean isNode(int vertex) {
        return wireframe.isNode(vertex);
    }

    /** The index of the CAD face of a triangle. */
    int owner(int face) {
        return owners[face];
    }

    @Override
    public boolean isRidge(int a, int b, int face, int other) {
        long key = Pairs.unordered(a, b);
        return wireframe.isNode(a)
                && segments.containsKey(key)
                && sizes.creases().isSharp(Pairs.first(segments.get(key)));
    }

    @Override
    public boolean isCorner(int vertex) {
        return wireframe.isCorner(vertex, sizes.creases());
    }

    @Override
    public boolean isFrozen(int face) {
        return frozen.test(owner(face));
    }

    @Override
    public Spot onFace(int face, Vec3 weights) {
        Chart.Site site = faces.get(owner(face)).site(halfEdges[face], weights);
        return new Spot(
                site.point(),
                site.dx()
                        .cross(site.dy())
                        .unit()
                        .times(model.faces().get(owner(face)).reversed() ? -1 : 1));
    }

    @Override
    public Vec3 onRidge(int a, int b, double share) {
        long segment = segments.get(Pairs.unordered(a, b));
        int edge = Pairs.first(segment);
        int step = Pairs.second(segment);
        double part = wireframe.node(edge, step) == a ? share : 1 - share;
        return model.edges()
                .get(edge)
                .curve()
                .point((1 - part) * wireframe.parameter(edge, step) + part * wireframe.parameter(edge, step + 1));
    }

    @Override
    public Optional<CadEntity> entity(int a, int b) {
        return Optional.of(new CadEntity(1, Pairs.first(segments.get(Pairs.unordered(a, b)))));
    }

    @Override
    public double size(int face, Vec3 point) {
        return sizes.field().at(point, sizes.rules().get(owner(face)).size());
    }

    @Override
    public Vec3 stretch(int face, Vec3 weights, Vec3 point) {
        double anisotropy = sizes.refinement().anisotropy();
        if (anisotropy == 1) {
            return Vec3.ZERO;
        }
        double factor = Math.min(
                anisotropy,
                sizes.lengthwise().at(point, sizes.rules().get(owner(face)).size()) / size(face, point));
        return Curvature.flattestDirection(faces.get(owner(face)).derivatives(halfEdges[face], weights))
                .times(factor);
    }

    @Override
    public double floor(int face) {
        return sizes.rules().get(owner(face)).minSize();
    }

    @Override
    public boolean stretches() {
        return sizes.refinement().anisotropy() > 1;
    }
}

package org.nacre.mesher.adapt;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.metric.Boxes;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.metric.Tensor;
import org.nacre.mesher.numerics.Faces;

/** Runs the adapter on a metric that is a function. */
final class Adapting {
    private Adapting() {}

    static MetricField field(Mesh mesh, Adapter adapter, Function<Vec3, Tensor> metric) {
        return new MetricField(
                adapter.grid(),
                Boxes.tensors(mesh, metric),
                (point, interpolated) -> metric.apply(point),
                Boxes.serial());
    }

    static Adapter adapter(Mesh mesh, Optional<CadModel> cad) {
        return new Adapter(mesh, cad, List.of(), 45, Boxes.serial());
    }

    static Adapter.Result run(Mesh mesh, Optional<CadModel> cad, Function<Vec3, Tensor> metric) {
        Adapter adapter = adapter(mesh, cad);
        return adapter.run(field(mesh, adapter, metric), mesh.fields(), cells -> {}, share -> {});
    }

    static Adapter.Result run(Mesh mesh, Function<Vec3, Tensor> metric) {
        return run(mesh, Optional.empty(), metric);
    }

    /** The corners of a patch's faces. */
    static List<Vec3> points(Mesh mesh, String patch) {
        return IntStream.range(0, mesh.faceCount())
                .filter(f -> Faces.patch(mesh, f).name().equals(patch))
                .flatMap(f -> Arrays.stream(Faces.vertices(mesh, f)))
                .distinct()
                .mapToObj(mesh::point)
                .toList();
    }

    static double area(Mesh mesh, String patch) {
        return IntStream.range(0, mesh.faceCount())
                .filter(f -> Faces.patch(mesh, f).name().equals(patch))
                .mapToDouble(f -> Faces.area(mesh, f).length())
                .sum();
    }
}

package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Box;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.sizing.Background;
import org.nacre.mesher.sizing.Refinement;
import org.nacre.mesher.sizing.Region;
import org.nacre.mesher.sizing.SizeField;
import org.nacre.mesher.sizing.Source;
import org.openide.util.Lookup;

/** The sizes that a job and the installed {@link SizeProvider}s ask for, whatever the model's shape. */
record GivenSizes(Refinement refinement, List<SizeSource> sources) {
    static GivenSizes of(Job job, Box model) throws IOException {
        Sizes sizes = job.sizes();
        List<SizeSource> sources = new ArrayList<>(sizes.sources());
        Lookup.getDefault()
                .lookupAll(SizeProvider.class)
                .forEach(provider -> sources.addAll(provider.sources(job, model)));
        List<Region> regions = new ArrayList<>();
        sources.forEach(source -> regions.add((point, slope) -> source.size() + slope * source.distance(point)));
        List<Source> points = List.of();
        if (sizes.background().isPresent()) {
            Background background = background(sizes.background().get());
            regions.add(background);
            points = background.sources();
        }
        return new GivenSizes(
                new Refinement(
                        new SizeField(points, regions, sizes.gradation()), sizes.proximity(), sizes.anisotropy()),
                sources);
    }

    private static Background background(Path file) throws IOException {
        Mesh mesh = MeshFiles.read(file);
        Require.that(
                mesh.cellCount() > 0
                        && IntStream.range(0, mesh.cellCount())
                                .allMatch(cell -> mesh.cellType(cell) == CellType.TETRAHEDRON),
                file + ": a background mesh must consist of tetrahedra");
        List<Field> scalars = mesh.fields().stream()
                .filter(field -> field.place() == Field.Place.VERTEX && field.components() == 1)
                .toList();
        Field field = scalars.stream()
                .filter(one -> scalars.size() == 1 || one.name().equalsIgnoreCase("size"))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        file + ": a background mesh needs the field 'size' at its vertices"));
        double[] values = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(v -> field.value(v, 0))
                .toArray();
        IntStream.range(0, values.length)
                .filter(v -> !(values[v] > 0 && Double.isFinite(values[v])))
                .forEach(v -> Require.positive(file + ": the size at " + mesh.point(v), values[v]));
        return new Background(mesh, values);
    }
}

package org.nacre.viewer;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.Sizes;

/**
 * What the form says, understood as far as it can be.
 *
 * @param extrudes whether to grow layers, or to stop at the surface
 * @param problems why each field that was left out is wrong
 */
record Settings(boolean extrudes, ReadOptions reading, Sizes sizes, Layers layers, Map<Field, String> problems) {
    /** Reads the fields' texts. A blank one is automatic. */
    static Settings parse(boolean extrudes, Optional<LengthUnit> unit, Layers.Side side, Map<Field, String> texts) {
        Sizes sizes = Sizes.AUTOMATIC;
        Layers layers = Layers.AUTOMATIC.withSide(side);
        Map<Field, String> problems = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            String text = texts.getOrDefault(field, "");
            try {
                if (!text.isBlank()) {
                    sizes = field.applyTo(sizes, text);
                    layers = field.applyTo(layers, text);
                }
            } catch (IllegalArgumentException e) {
                problems.put(field, String.valueOf(e.getMessage()));
            }
        }
        ReadOptions reading = unit.map(ReadOptions.DEFAULTS::withUnit).orElse(ReadOptions.DEFAULTS);
        return new Settings(extrudes, reading, sizes, layers, problems);
    }

    Job job(Path file) {
        Job job = extrudes ? Job.extrude(file).withLayers(layers) : Job.surface(file);
        return job.withReading(reading).withSizes(sizes);
    }
}

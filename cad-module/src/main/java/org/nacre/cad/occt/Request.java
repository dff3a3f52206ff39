package org.nacre.cad.occt;

import java.util.Optional;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.cad.kernel.ReadOptions;

/** What the kernel is asked for beyond reading, as the numbers that {@code jni.cpp} takes. */
final class Request {
    private Request() {}

    /**
     * The unit, the scale, the plane of symmetry, the far field, whether to cut a domain, and the tolerance for sewing.
     */
    static double[] of(ReadOptions options, Optional<Domain> domain) {
        double[] numbers = new double[14];
        numbers[0] = options.unit().map(LengthUnit::metres).orElse(0.0);
        numbers[1] = options.scale();
        numbers[12] = domain.isPresent() ? 1 : 0;
        numbers[13] = options.sewing().orElse(-1);
        domain.flatMap(Domain::symmetry).ifPresent(plane -> {
            numbers[2] = plane.axis() + 1;
            numbers[3] = plane.value();
        });
        FarField far = domain.flatMap(Domain::farField).orElse(null);
        if (far instanceof FarField.Sphere sphere) {
            numbers[4] = 1;
            numbers[5] = sphere.radius();
        } else if (far instanceof FarField.Block block) {
            numbers[4] = 2;
            block.box().min().store(numbers, 6);
            block.box().max().store(numbers, 9);
        }
        return numbers;
    }
}

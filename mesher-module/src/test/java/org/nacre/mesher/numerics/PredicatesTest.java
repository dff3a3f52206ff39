package org.nacre.mesher.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nacre.cad.geometry.Vec3;

class PredicatesTest {
    @Property(seed = "1", tries = 1000)
    void orient2dIsExactBesideALine(@ForAll long seed) {
        Random random = new Random(seed);
        double[] p =
                random.doubles(6, -1, 1).map(value -> value + 1000 * (seed % 2)).toArray();
        double share = 3 * random.nextDouble();
        p[4] = p[0] + share * (p[2] - p[0]);
        p[5] = p[1] + share * (p[3] - p[1]);

        BigDecimal exact = minus(p[2], p[0])
                .multiply(minus(p[5], p[1]))
                .subtract(minus(p[3], p[1]).multiply(minus(p[4], p[0])));

        assertThat(Predicates.orient2d(p[0], p[1], p[2], p[3], p[4], p[5])).isEqualTo(exact.signum());
    }

    @Property(seed = "2", tries = 1000)
    void orient3dIsExactBesideAPlane(@ForAll long seed) {
        Random random = new Random(seed);
        double[] p = random.doubles(12, -1, 1)
                .map(value -> value + 1000 * (seed % 2))
                .toArray();
        Vec3 a = Vec3.at(p, 0);
        a.plus(random.nextDouble(), Vec3.at(p, 3).minus(a))
                .plus(random.nextDouble(), Vec3.at(p, 6).minus(a))
                .store(p, 9);

        BigDecimal exact = BigDecimal.ZERO;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            BigDecimal minor = minus(p[3 + j], p[j])
                    .multiply(minus(p[6 + k], p[k]))
                    .subtract(minus(p[3 + k], p[k]).multiply(minus(p[6 + j], p[j])));
            exact = exact.add(minor.multiply(minus(p[9 + i], p[i])));
        }

        assertThat(Predicates.orient3d(p, 0, 1, 2, 3)).isEqualTo(exact.signum());
    }

    @Test
    void pointsOfASlantedLatticePlaneAreCoplanar() {
        assertThat(Predicates.orient3d(new double[] {1, 2, 3, 4, 1, 1, 0, 7, -1, -3, 4, 5}, 0, 1, 2, 3))
                .isZero();
        assertThat(Predicates.orient2d(1, 1, 3, 4, 7, 10)).isZero();
    }

    private static BigDecimal minus(double a, double b) {
        return new BigDecimal(a).subtract(new BigDecimal(b));
    }

    @Property(seed = "9")
    void aPointOfASphereIsOnItAndItsNextDoublesAreNot(@ForAll long seed) {
        Random random = new Random(seed);
        double[] xyz = {9, 0, 0, 1, 4, 8, -4, 7, 4, 4, 4, -7, 6, -6, 3};
        double offset = random.nextInt(1 << 20);
        Arrays.setAll(xyz, i -> xyz[i] + offset);
        int second = Predicates.orient3d(xyz, 0, 1, 2, 3) > 0 ? 1 : 2;
        assertThat(Predicates.inSphere(xyz, 0, second, 3 - second, 3, 4)).isZero();
        xyz[12] = Math.nextUp(6 + offset);
        assertThat(Predicates.inSphere(xyz, 0, second, 3 - second, 3, 4)).isEqualTo(-1);
        xyz[12] = Math.nextDown(6 + offset);
        assertThat(Predicates.inSphere(xyz, 0, second, 3 - second, 3, 4)).isEqualTo(1);
    }
}

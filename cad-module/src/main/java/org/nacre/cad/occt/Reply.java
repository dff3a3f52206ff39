package org.nacre.cad.occt;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.nacre.cad.geometry.Vec3;

/** Reads, in order, the values that {@code reply.h} wrote. */
final class Reply {
    private final ByteBuffer buffer;

    Reply(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }

    int integer() {
        return buffer.getInt();
    }

    boolean flag() {
        return integer() != 0;
    }

    double real() {
        return buffer.getDouble();
    }

    double[] reals(int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = real();
        }
        return values;
    }

    Vec3 xyz() {
        return new Vec3(real(), real(), real());
    }

    String text() {
        byte[] bytes = new byte[integer()];
        buffer.get(bytes);
        return Text.decode(bytes);
    }

    /** A count, and then that many items. */
    <T> List<T> list(Supplier<T> item) {
        int count = integer();
        List<T> items = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            items.add(item.get());
        }
        return items;
    }
}

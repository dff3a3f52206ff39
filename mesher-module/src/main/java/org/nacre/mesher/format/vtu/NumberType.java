package org.nacre.mesher.format.vtu;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The types of the numbers in an array. */
enum NumberType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8);

    final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    static Optional<NumberType> of(String name) {
        return Arrays.stream(values())
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst();
    }

    boolean isWhole() {
        return this != FLOAT32 && this != FLOAT64;
    }

    /** Takes a number. A double holds any count or index exactly. */
    double take(ByteBuffer from) {
        return switch (this) {
            case INT8 -> from.get();
            case UINT8 -> Byte.toUnsignedInt(from.get());
            case INT16 -> from.getShort();
            case UINT16 -> Short.toUnsignedInt(from.getShort());
            case INT32 -> from.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(from.getInt());
            case INT64, UINT64 -> (double) from.getLong();
            case FLOAT32 -> from.getFloat();
            case FLOAT64 -> from.getDouble();
        };
    }
}

package org.nacre.mesher.format.cgns;

import io.jhdf.checksum.ChecksumUtils;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The header of an HDF5 object: a list of messages, as version 3.0 of the HDF5 file format specification has them. */
final class Header {
    /** The address of nothing. */
    static final long NOWHERE = -1;

    private static final int DATASPACE = 0x01;
    private static final int LINK_INFO = 0x02;
    private static final int DATATYPE = 0x03;
    private static final int FILL_VALUE = 0x05;
    private static final int LINK = 0x06;
    private static final int LAYOUT = 0x08;
    private static final int GROUP_INFO = 0x0A;
    private static final int ATTRIBUTE = 0x0C;
    private static final int ATTRIBUTE_INFO = 0x15;

    /** Little-endian numbers, one after the other. */
    static final class Bytes {
        private final ByteArrayOutputStream stream = new ByteArrayOutputStream();

        /** Adds numbers that each take the same room. */
        Bytes put(int width, long... values) {
            for (long value : values) {
                for (int i = 0; i < width; i++) {
                    stream.write((int) (value >> (Byte.SIZE * i)));
                }
            }
            return this;
        }

        Bytes put(byte[] bytes) {
            stream.writeBytes(bytes);
            return this;
        }

        Bytes put(String text) {
            return put(text.getBytes(StandardCharsets.UTF_8));
        }

        byte[] array() {
            return stream.toByteArray();
        }

        /** The bytes and then their checksum. */
        byte[] sealed() {
            return put(4, ChecksumUtils.checksum(array())).array();
        }
    }

    private final Bytes messages = new Bytes();

    private Header() {}

    /** A group that has all its links in the header, and tracks their order. */
    static Header group(int links) {
        return new Header()
                .add(LINK_INFO, new Bytes().put(1, 0, 3).put(8, links, NOWHERE, NOWHERE, NOWHERE))
                .add(GROUP_INFO, new Bytes().put(1, 0, 1).put(2, 0xFFFF, 6))
                .add(ATTRIBUTE_INFO, new Bytes().put(1, 0, 0).put(8, NOWHERE, NOWHERE));
    }

    /** A dataset whose numbers lie together at an address. */
    static Header dataset(Data data, long address) {
        List<Integer> sizes = new ArrayList<>(data.sizes());
        Collections.reverse(sizes);
        return new Header()
                .add(DATASPACE, space(sizes))
                .add(DATATYPE, type(data.type()))
                .add(FILL_VALUE, new Bytes().put(1, 3, 0x0A))
                .add(LAYOUT, new Bytes().put(1, 3, 1).put(8, address, (long) data.count() * data.width()));
    }

    void link(int order, String name, long address) {
        byte[] text = name.getBytes(StandardCharsets.UTF_8);
        add(
                LINK,
                new Bytes()
                        .put(1, 1, 0x14)
                        .put(8, order)
                        .put(1, 1, text.length)
                        .put(text)
                        .put(8, address));
    }

    /** Adds an attribute of text, which zeros fill up to a length. */
    void attribute(String name, String value, int length) {
        byte[] text = Arrays.copyOf(value.getBytes(StandardCharsets.UTF_8), length);
        attribute(name, new Bytes().put(1, 0x13, 0, 0, 0).put(4, length), space(List.of()), text);
    }

    void attribute(String name, int value) {
        attribute(name, type("I4"), space(List.of(1)), new Bytes().put(4, value).array());
    }

    private void attribute(String name, Bytes type, Bytes space, byte[] value) {
        Bytes sizes = new Bytes().put(1, 3, 0).put(2, name.length() + 1L, type.array().length, space.array().length);
        add(
                ATTRIBUTE,
                sizes.put(1, 0)
                        .put(name + "\0")
                        .put(type.array())
                        .put(space.array())
                        .put(value));
    }

    byte[] bytes() {
        byte[] body = messages.array();
        return new Bytes()
                .put("OHDR")
                .put(1, 2, 2)
                .put(4, body.length)
                .put(body)
                .sealed();
    }

    private Header add(int type, Bytes message) {
        messages.put(1, type).put(2, message.array().length).put(1, 0).put(message.array());
        return this;
    }

    private static Bytes space(List<Integer> sizes) {
        return new Bytes()
                .put(1, 2, sizes.size(), 0, sizes.isEmpty() ? 0 : 1)
                .put(8, sizes.stream().mapToLong(size -> size).toArray());
    }

    /** The class and its flags, the size, the bits in use and, for reals, the exponent, the mantissa and the bias. */
    private static Bytes type(String type) {
        return switch (type) {
            case "C1" -> new Bytes().put(1, 0x10, 0x08, 0, 0).put(4, 1).put(2, 0, 8);
            case "I4" -> new Bytes().put(1, 0x10, 0x08, 0, 0).put(4, 4).put(2, 0, 32);
            case "R4" ->
                new Bytes()
                        .put(1, 0x11, 0x20, 31, 0)
                        .put(4, 4)
                        .put(2, 0, 32)
                        .put(1, 23, 8, 0, 23)
                        .put(4, 127);
            default ->
                new Bytes()
                        .put(1, 0x11, 0x20, 63, 0)
                        .put(4, 8)
                        .put(2, 0, 64)
                        .put(1, 52, 11, 0, 52)
                        .put(4, 1023);
        };
    }
}

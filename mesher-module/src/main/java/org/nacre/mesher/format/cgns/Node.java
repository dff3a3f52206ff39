package org.nacre.mesher.format.cgns;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A node of a file that is being read. Links are never followed.
 *
 * @param mostBytes the size that no array of so long a file can exceed
 */
record Node(Group group, long mostBytes) {
    String name() {
        return group.getName();
    }

    /** The children with a label, by name. */
    List<Node> children(String label) throws IOException {
        List<Node> children = new ArrayList<>();
        for (Object child : new TreeMap<>(group.getChildren()).values()) {
            if (child instanceof Group inner) {
                Node node = new Node(inner, mostBytes);
                if (node.attribute("type").equals("LK")) {
                    throw node.error("it is a link; copy what it leads to into the file, as cgnsconvert -l does");
                }
                if (node.attribute("label").equals(label)) {
                    children.add(node);
                }
            }
        }
        return children;
    }

    /** The children with one label of the children with another. */
    List<Node> children(String outer, String inner) throws IOException {
        List<Node> all = new ArrayList<>();
        for (Node child : children(outer)) {
            all.addAll(child.children(inner));
        }
        return all;
    }

    private String attribute(String name) {
        Attribute attribute = group.getAttribute(name);
        return attribute == null
                ? ""
                : String.valueOf(attribute.getData())
                        .replaceFirst("(?s)\0.*", "")
                        .strip();
    }

    Optional<Node> find(String name) {
        return group.getChildren().get(name) instanceof Group inner
                ? Optional.of(new Node(inner, mostBytes))
                : Optional.empty();
    }

    Node get(String name) throws IOException {
        return find(name).orElseThrow(() -> error("it lacks " + name));
    }

    private Object data() throws IOException {
        if (!(group.getChildren().get(" data") instanceof Dataset data)) {
            throw error("it has no data");
        }
        if (data.getSize() > Integer.MAX_VALUE || data.getSizeInBytes() > mostBytes) {
            throw error("it claims " + data.getSize() + " values, which the file cannot hold");
        }
        return data.getDataFlat();
    }

    String text() throws IOException {
        Object data = data();
        if (data instanceof int[] codes) {
            return new String(codes, 0, codes.length).trim();
        }
        if (data instanceof byte[] bytes) {
            return new String(bytes, StandardCharsets.UTF_8).trim();
        }
        throw error("it must hold text");
    }

    /** The text of a child, or a default. */
    String text(String child, String otherwise) throws IOException {
        return find(child).isPresent() ? get(child).text() : otherwise;
    }

    int[] integers() throws IOException {
        Object data = data();
        if (data instanceof int[] values) {
            return values;
        }
        if (data instanceof long[] values && Arrays.stream(values).allMatch(value -> value == (int) value)) {
            return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
        }
        throw error("it must hold whole numbers of up to 32 bits");
    }

    int[] integers(int count) throws IOException {
        int[] values = integers();
        checkCount(values.length, count);
        return values;
    }

    double[] reals(long count) throws IOException {
        Object data = data();
        double[] values;
        if (data instanceof double[] doubles) {
            values = doubles;
        } else if (data instanceof float[] floats) {
            values = IntStream.range(0, floats.length)
                    .mapToDouble(i -> floats[i])
                    .toArray();
        } else {
            values = Arrays.stream(integers()).asDoubleStream().toArray();
        }
        checkCount(values.length, count);
        return values;
    }

    private void checkCount(int found, long count) throws IOException {
        if (found != count) {
            throw error("it has " + found + " values, and needs " + count);
        }
    }

    IOException error(String cause) {
        return new IOException(
                "node " + group.getPath().replaceFirst("(?<=.)/$", "").replaceAll("\\p{C}", "?") + ": " + cause);
    }
}

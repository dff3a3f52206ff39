package org.nacre.mesher.format.cgns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nacre.mesher.format.io.NumberInput;
import org.nacre.mesher.format.io.Shape;

/** A section of elements, which are numbered from {@code first} to {@code last}. */
record Section(Node node, int type, int first, int last) {
    /** Takes one element. Its numbers are in an array that the next one may overwrite. */
    interface Elements {
        void add(int element, int type, int[] numbers) throws IOException;
    }

    private static final int NODE = 2;
    private static final int BAR = 3;

    /** A zone's sections in the order of their elements. */
    static List<Section> of(Node zone) throws IOException {
        List<Section> sections = new ArrayList<>();
        for (Node node : zone.children("Elements_t")) {
            int[] range = node.get("ElementRange").integers(2);
            if (range[0] < 1 || range[1] < range[0] - 1 || range[1] > NumberInput.MAX_COUNT) {
                throw node.error("it claims the elements " + range[0] + " to " + range[1]
                        + ", and the range is from 1 to " + NumberInput.MAX_COUNT);
            }
            sections.add(new Section(node, node.integers(2)[0], range[0], range[1]));
        }
        sections.sort(Comparator.comparingInt(Section::first));
        return sections;
    }

    /** Since version 3.4 the sizes of polygons and polyhedra are in an array of offsets, and no longer before each. */
    void read(Elements elements) throws IOException {
        if (last < first) {
            return;
        }
        int[] data = node.get("ElementConnectivity").integers();
        boolean sized = type == SectionWriter.NGON || type == SectionWriter.NFACE;
        int[] offsets = sized && node.find("ElementStartOffset").isPresent()
                ? node.get("ElementStartOffset").integers(last - first + 2)
                : new int[0];
        int[] numbers = {};
        int at = 0;
        for (int element = first; element <= last; element++) {
            boolean prefixed = type == SectionWriter.MIXED || (sized && offsets.length == 0);
            if (prefixed && at == data.length) {
                throw node.error("it ends before element " + element);
            }
            int prefix = prefixed ? data[at++] : 0;
            int own = type == SectionWriter.MIXED ? prefix : type;
            int size = !sized ? size(own) : prefixed ? prefix : offsets[element - first + 1] - offsets[element - first];
            if (size < 0 || size > data.length - at) {
                throw node.error("it ends within element " + element);
            }
            numbers = numbers.length == size ? numbers : new int[size];
            System.arraycopy(data, at, numbers, 0, size);
            at += size;
            if (own != NODE && own != BAR) {
                elements.add(element, own, numbers);
            }
        }
        if (at != data.length) {
            throw node.error("it has " + data.length + " numbers, but its elements take " + at);
        }
    }

    private int size(int own) throws IOException {
        if (own == NODE || own == BAR) {
            return own - 1;
        }
        return Shape.find(SectionWriter.TYPES, own)
                .orElseThrow(() -> node.error("elements of type " + own + " are of a higher order, or unknown"))
                .corners;
    }
}

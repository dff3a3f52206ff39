package org.nacre.mesher.format.plot3d;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.nacre.mesher.format.io.NumberInput;

/** Finds a file's layout: the one in which its header accounts for its length, and all of its numbers make sense. */
final class Detector {
    /** Old files were filled up to a whole number of disk blocks. */
    private static final int DISK_BLOCK = 512;

    /** What follows the header. */
    interface Body<T> {
        /** The room that a block takes. */
        double room(Layout layout, Records.Size size);

        T read(Records in, List<Records.Size> sizes) throws IOException;
    }

    private record Reading(Layout layout, List<Records.Size> sizes, double room) {}

    private Detector() {}

    static <T> T read(Content content, List<Layout> layouts, Body<T> body) throws IOException {
        List<Reading> readings = new ArrayList<>();
        List<IOException> failures = new ArrayList<>();
        for (Layout layout : layouts) {
            try {
                List<Records.Size> sizes = content.read(layout, Records::header);
                double room =
                        (layout.multi() ? layout.room(1, 0) : 0) + layout.room(layout.dimension() * sizes.size(), 0);
                readings.add(new Reading(
                        layout,
                        sizes,
                        room
                                + sizes.stream()
                                        .mapToDouble(size -> body.room(layout, size))
                                        .sum()));
            } catch (IOException e) {
                failures.add(e);
            }
        }
        if (readings.isEmpty()) {
            throw new IOException(
                    failures.get(0).getMessage() + "; no layout of Plot3D fits its header", failures.get(0));
        }
        List<Reading> fitting = readings.stream()
                .filter(reading -> reading.room == content.size())
                .toList();
        if (fitting.isEmpty() && !content.isText() && content.size() % DISK_BLOCK == 0) {
            fitting = readings.stream()
                    .filter(reading -> reading.room < content.size()
                            && content.size() - reading.room < Math.min(DISK_BLOCK, reading.room / 8))
                    .toList();
        }
        if (fitting.isEmpty()) {
            Reading likely = readings.get(0);
            throw new IOException(content.end() + ", but read as " + likely.layout + " its header calls for "
                    + String.format(Locale.ROOT, "%.0f", likely.room)
                    + ", and no other layout fits; it is cut short, or a count in it is wrong");
        }
        return only(content, fitting, body);
    }

    private static <T> T only(Content content, List<Reading> fitting, Body<T> body) throws IOException {
        Map<Layout, T> grids = new LinkedHashMap<>();
        List<IOException> failures = new ArrayList<>();
        for (Reading reading : fitting) {
            try {
                if (reading.sizes.stream().mapToDouble(Records.Size::points).sum() > NumberInput.MAX_COUNT) {
                    throw new IOException("it has more than " + NumberInput.MAX_COUNT + " points");
                }
                grids.put(reading.layout, content.read(reading.layout, in -> body.read(in, in.header())));
            } catch (IOException e) {
                failures.add(e);
            }
        }
        if (grids.isEmpty()) {
            throw failures.get(0);
        }
        if (grids.keySet().stream().anyMatch(Layout::records)) {
            grids.keySet().removeIf(layout -> !layout.records()); // marks do not all fit by chance
        }
        if (grids.size() > 1) {
            throw new IOException("it can be read in " + grids.size() + " ways; choose one with nacre convert "
                    + grids.keySet().stream()
                            .map(layout -> "--layout " + layout)
                            .collect(Collectors.joining(" or ")));
        }
        return grids.values().iterator().next();
    }
}

package org.nacre.mesher.format.cgns;

import io.jhdf.HdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Mesh;

/** Reads the first base of a CGNS file that has zones. They must be all structured or all unstructured. */
public final class CgnsReader implements MeshReader {
    /** Deflate packs no better than this. */
    private static final int MOST_PACKING = 1100;

    /** For Lookup. */
    public CgnsReader() {}

    @Override
    public String extension() {
        return "cgns";
    }

    @Override
    public Mesh read(Path file) throws IOException {
        if (!Source.isCompressed(file)) {
            return readPlain(file);
        }
        Path scratch = Files.createTempFile("nacre-", ".cgns");
        try {
            try (InputStream stream = Source.open(file);
                    OutputStream out = Files.newOutputStream(scratch)) {
                stream.transferTo(out);
            }
            return readPlain(scratch);
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    private static Mesh readPlain(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            if (new String(stream.readNBytes(16), StandardCharsets.ISO_8859_1).contains("ADF Database")) {
                throw new IOException("it is stored as ADF; turn it into HDF5 with adf2hdf from the CGNS tools");
            }
        }
        // The channel is ours, because jhdf leaves its own open if a file is bad.
        try (FileChannel channel = FileChannel.open(file)) {
            Node root = new Node(open(channel), MOST_PACKING * channel.size());
            for (Node base : root.children("CGNSBase_t")) {
                if (!base.children("Zone_t").isEmpty()) {
                    return read(base);
                }
            }
            throw root.error("it has no base with a zone");
        } catch (RuntimeException e) { // jhdf meets damage with unchecked exceptions of many kinds
            String detail = e instanceof HdfException
                    ? " (" + String.valueOf(e.getMessage()).replaceAll("\\p{C}", "?") + ")"
                    : "";
            throw new IOException("it is not HDF5, or is cut short or garbled" + detail, e);
        }
    }

    /** From a channel, jhdf reserves whatever a damaged header claims. Within a mapped file it cannot. */
    private static HdfFile open(FileChannel channel) throws IOException {
        return channel.size() > Integer.MAX_VALUE
                ? new HdfFile(channel)
                : HdfFile.fromByteBuffer(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
    }

    private static Mesh read(Node base) throws IOException {
        int dimension = base.integers(2)[0];
        if (dimension < 1 || dimension > 3) {
            throw base.error("its cells have " + dimension + " dimensions");
        }
        List<Node> zones = base.children("Zone_t");
        List<Block> blocks = new ArrayList<>();
        for (Node zone : zones) {
            if (zone.get("ZoneType").text().equals("Structured")) {
                blocks.add(StructuredZones.read(zone, base, dimension));
            }
        }
        if (blocks.isEmpty()) {
            return new ZoneReader(base, dimension).read(zones);
        }
        if (blocks.size() < zones.size()) {
            throw base.error("it has both structured and unstructured zones");
        }
        return Mesh.of(blocks, Units.read(base));
    }
}

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;

/** Run by benchmarks/redistribute. Its arguments are the nacre command, a folder and the number of points. */
final class RedistributeBenchmark {
    private static final double[] STATE = {1, 2, 0, 0, 4.5};

    private RedistributeBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[1]);
        int n = (int) Math.ceil(Math.cbrt(Double.parseDouble(args[2])));
        write(folder.resolve("in.xyz"), n, false);
        write(folder.resolve("in.q"), n, true);
        double one = run(args[0], folder, 1, n);
        double two = run(args[0], folder, 2, n);
        boolean same = Files.mismatch(folder.resolve("1.bin.xyz"), folder.resolve("2.bin.xyz")) < 0;
        System.out.printf(
                Locale.ROOT, "Two ranks are %.2f times as fast, and give %s grid.%n", one / two, same ? "the same" : "ANOTHER");
    }

    /** A unit cube of n³ points, or a curved shock in it that is three cells thick. Doubles, without records. */
    private static void write(Path file, int n, boolean solution) throws IOException {
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            ByteBuffer bytes = ByteBuffer.allocate(48 + Double.BYTES * n * n).order(ByteOrder.LITTLE_ENDIAN);
            bytes.putInt(1).putInt(n).putInt(n).putInt(n);
            if (solution) {
                bytes.putDouble(2).putDouble(0).putDouble(1e6).putDouble(0);
            }
            for (int variable = 0; variable < (solution ? STATE.length : 3); variable++) {
                for (int k = 0; k < n; k++) {
                    for (int point = 0; point < n * n; point++) {
                        double[] at = {point % n / (n - 1.0), point / n / (n - 1.0), k / (n - 1.0)};
                        double ahead = at[0] - 0.3 - 0.25 * (at[1] * at[1] + at[2] * at[2]);
                        bytes.putDouble(
                                solution ? STATE[variable] * (1.5 + 0.5 * Math.tanh(0.7 * n * ahead)) : at[variable]);
                    }
                    for (bytes.flip(); bytes.hasRemaining(); ) {
                        out.write(bytes);
                    }
                    bytes.clear();
                }
            }
        }
    }

    /** Returns the seconds of the whole command. */
    private static double run(String nacre, Path folder, int ranks, int n) throws IOException, InterruptedException {
        String command = "mpirun --allow-run-as-root --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo -n "
                + ranks + " NACRE redistribute in.xyz --solution in.q --mpi --threads 1 --report report.json -o "
                + ranks + ".bin.xyz";
        List<String> words = List.of(command.split(" ")).stream()
                .map(word -> word.equals("NACRE") ? nacre : word)
                .toList();
        long start = System.nanoTime();
        if (new ProcessBuilder(words).directory(folder.toFile()).inheritIO().start().waitFor() != 0) {
            throw new IOException("failed: " + command);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        JsonObject report = JsonParser.parseString(Files.readString(folder.resolve("report.json"))).getAsJsonObject();
        int number = 0;
        for (JsonElement each : report.getAsJsonArray("each_rank")) {
            double bytes = each.getAsJsonObject().get("peak_bytes").getAsDouble();
            System.out.printf(
                    Locale.ROOT,
                    "Rank %d of %d: %.1f s, %.0f MB, %.0f bytes for each point of its share%n",
                    number++,
                    ranks,
                    each.getAsJsonObject().get("seconds").getAsDouble(),
                    bytes / 1e6,
                    bytes * ranks / Math.pow(n, 3));
        }
        Files.delete(folder.resolve(ranks + ".bin.q"));
        return seconds;
    }
}

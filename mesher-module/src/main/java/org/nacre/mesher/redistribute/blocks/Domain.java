package org.nacre.mesher.redistribute.blocks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nacre.mesher.numerics.IndexBox;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.redistribute.exchange.Exchange;

/** The pieces of this rank, and its ways to work on them and to hear of the others. */
record Domain(Partition partition, List<Piece> pieces, Exchange exchange, Workers workers) {
    void forEach(Consumer<Piece> task) {
        workers.checkCancelled();
        workers.forEach(pieces.size(), local -> task.accept(pieces.get(local)));
    }

    <T> List<T> map(Function<Piece, T> task) {
        return workers.map(pieces.size(), local -> task.apply(pieces.get(local)));
    }

    /** An array for each piece, with some values for each point. */
    List<double[]> doubles(int width) {
        return map(piece -> new double[width * piece.count]);
    }

    List<byte[]> bytes(int width) {
        return map(piece -> new byte[width * piece.count]);
    }

    boolean owns(int id) {
        return partition.rank(id) == exchange.rank();
    }

    /** A piece of this rank, by its number in the whole grid. */
    Piece piece(int id) {
        return pieces.get(id - pieces.get(0).id);
    }

    IndexBox box(int id) {
        return partition.boxes.get(id);
    }

    /** A value of each piece of the whole grid. */
    double[] all(ToDoubleFunction<Piece> task) {
        double[] values = new double[partition.boxes.size()];
        Arrays.fill(values, Double.NEGATIVE_INFINITY);
        forEach(piece -> values[piece.id] = task.applyAsDouble(piece));
        exchange.max(values);
        return values;
    }

    double sum(ToDoubleFunction<Piece> task) {
        return Arrays.stream(all(task)).sum();
    }

    double max(ToDoubleFunction<Piece> task) {
        return Arrays.stream(all(task)).max().orElseThrow();
    }

    /** An empty message for each rank. */
    List<DoubleArrayList> envelopes() {
        return Stream.generate(DoubleArrayList::new).limit(exchange.size()).toList();
    }

    /** Delivers the messages, and returns those for this rank, end to end. */
    double[] post(List<DoubleArrayList> envelopes) {
        return Exchange.joined(exchange.swap(
                envelopes.stream().map(DoubleArrayList::toDoubleArray).toList()));
    }
}

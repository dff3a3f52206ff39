package org.nacre.mesher.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkersTest {
    @Test
    void tasksRunAtOnceAndTheLowestFailureWins() {
        Phaser together = new Phaser(3);
        try (Workers workers = new Workers(3, () -> false)) {
            assertThatThrownBy(() -> workers.forEach(3, i -> {
                        together.arriveAndAwaitAdvance();
                        throw new IllegalStateException("task " + i);
                    }))
                    .hasMessage("task 0");
        }
    }

    @Test
    void noTaskStartsAfterACancel() {
        AtomicInteger started = new AtomicInteger();
        try (Workers workers = new Workers(1, () -> started.get() == 5)) {
            assertThatThrownBy(() -> workers.forEach(100, i -> started.incrementAndGet()))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(started).hasValue(5);
    }

    @Test
    @Timeout(60)
    void tasksMayHaveTasksOfTheirOwn() {
        try (Workers workers = new Workers(2, () -> false)) {
            List<List<Integer>> rows = workers.map(20, row -> workers.map(20, column -> 20 * row + column));

            assertThat(rows.stream().flatMap(List::stream))
                    .isSorted()
                    .hasSize(400)
                    .doesNotHaveDuplicates();
        }
    }
}

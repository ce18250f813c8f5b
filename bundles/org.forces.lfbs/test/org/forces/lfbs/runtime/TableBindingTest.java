package org.forces.lfbs.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.forces.lfbs.RowTable;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TableBindingTest {
    private final List<String> calls = new ArrayList<>();
    private final List<RowTable> installed = new ArrayList<>();
    private final TableBinding<RowTable> binding = new TableBinding<>(Recorder::new, installed::add);
    private final ArrayValue rows =
            ArrayValue.of(LongStream.range(0, 50_000).mapToObj(Value::of).toList());

    private final class Recorder implements RowTable {
        @Override
        public void check(int index, Value row) {
            if (row.asLong() < 0) {
                throw new IllegalArgumentException("negative");
            }
        }

        @Override
        public void add(int index, Value row) {
            calls.add("+" + index);
        }

        @Override
        public void remove(int index, Value row) {
            calls.add("-" + index);
        }
    }

    @BeforeEach
    void fill() {
        binding.prepare(null, rows).run();
        calls.clear();
    }

    @Test
    void aFewRowsChangeInPlaceAndOnlyAtTheCommit() {
        Runnable commit = binding.prepare(rows, rows.with(3, Value.of(9)).without(7));
        assertEquals(List.of(), calls);
        commit.run();
        assertEquals(List.of("-3", "-7", "+3"), calls);
        assertEquals(1, installed.size());
    }

    @Test
    void manyRowsFillANewTableAside() {
        Runnable commit = binding.prepare(rows, ArrayValue.of(List.of(Value.of(1))));
        assertEquals(List.of("+0"), calls);
        commit.run();
        assertEquals(2, installed.size());
    }

    @Test
    void aBadRowRefusesTheChangeByItsIndex() {
        var refusal =
                assertThrows(IllegalArgumentException.class, () -> binding.prepare(rows, rows.with(5, Value.of(-1))));
        assertEquals("row 5: negative", refusal.getMessage());
    }
}

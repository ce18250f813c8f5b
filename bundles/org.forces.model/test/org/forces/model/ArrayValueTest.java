package org.forces.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.junit.jupiter.api.Test;

class ArrayValueTest {
    @Test
    void behavesLikeASortedMapAndKeepsOldVersions() {
        Random random = new Random(1);
        TreeMap<Integer, Value> expected = new TreeMap<>(Integer::compareUnsigned);
        ArrayValue table = ArrayValue.EMPTY;
        for (int step = 0; step < 3000; step++) {
            int index = random.nextInt(3) == 0 ? -1 >>> random.nextInt(32) : random.nextInt(1 << random.nextInt(10));
            ArrayValue before = table;
            Value value = random.nextInt(3) == 0 ? null : Value.of(step);
            Value old = value == null ? expected.remove(index) : expected.put(index, value);
            table = value == null ? table.without(index) : table.with(index, value);

            assertEquals(Optional.ofNullable(old), before.find(index));
            assertEquals(List.copyOf(expected.values()), table.values());
            assertEquals(expected.size(), table.size());
            assertEquals(expected.isEmpty() ? 0 : Integer.toUnsignedLong(expected.lastKey()) + 1, table.nextIndex());
            List<Integer> changed = new ArrayList<>();
            before.diff(table, (at, _, _) -> changed.add(at));
            assertEquals(Objects.equals(old, value) ? List.of() : List.of(index), changed);
            List<Integer> tail = new ArrayList<>();
            table.rowsFrom(index).forEach(row -> tail.add(row.index()));
            assertEquals(List.copyOf(expected.tailMap(index).keySet()), tail);
        }
        assertEquals(table, table.toBuilder().build());
        assertEquals(table.hashCode(), table.toBuilder().build().hashCode());
    }

    @Test
    void mergingIsLikeAddingEachRow() {
        Random random = new Random(6);
        ArrayValue table = ArrayValue.EMPTY;
        for (int round = 0; round < 300; round++) {
            ArrayValue expected = table;
            ArrayValue.Builder rows = ArrayValue.builder();
            for (int i = random.nextInt(20); i > 0; i--) {
                int index = random.nextInt() >>> random.nextInt(32);
                rows.put(index, Value.of(round));
                expected = expected.with(index, Value.of(round));
            }
            table = table.withAll(rows.build());
            assertEquals(expected, table);
        }
    }

    @Test
    void builderSortsUnsignedAndTheLaterRowCounts() {
        ArrayValue table = ArrayValue.builder()
                .put(-1, Value.of(1))
                .put(7, Value.of(2))
                .put(7, Value.of(3))
                .put(0, Value.of(4))
                .build();
        assertEquals("{0: 4, 7: 3, 4294967295: 1}", table.toString());
        assertThrows(ValueException.class, () -> table.toBuilder().add(Value.of(5)));
    }

    /** Copying or walking the table for each change would take hours. */
    @Test
    void aMillionRowsTakeManyChanges() {
        ArrayValue table = ArrayValue.of(Collections.nCopies(1_000_000, Value.of(0)));
        int[] changes = {0};
        for (int i = 0; i < 200_000; i++) {
            ArrayValue next = table.with(5 * i, Value.of(1));
            table.diff(next, (_, _, _) -> changes[0]++);
            table = next;
        }
        assertEquals(200_000, changes[0]);
        assertEquals(1_000_000, table.size());
    }
}

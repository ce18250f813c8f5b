package org.forces.model.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A table: rows by uint32 index, which may have gaps, visited in index order. Changing a row copies a few hundred
 * bytes and shares the rest with the old table; a {@link Builder} makes a large one in linear time.
 */
public final class ArrayValue implements Value {
    public static final ArrayValue EMPTY = new ArrayValue(RowNode.EMPTY, 0, 0);

    private final RowNode root;
    private final int shift;
    private final int size;

    /** A row and its index. */
    public record Row(int index, Value value) {}

    /** Takes rows. */
    @FunctionalInterface
    public interface RowVisitor {
        void row(int index, Value value);
    }

    /** Takes the rows that differ; null stands for a row that is not there. */
    @FunctionalInterface
    public interface ChangeVisitor {
        void changed(int index, @Nullable Value before, @Nullable Value after);
    }

    private ArrayValue(RowNode root, int shift, int size) {
        this.root = root;
        this.shift = shift;
        this.size = size;
    }

    /** Rows numbered from 0. */
    public static ArrayValue of(List<? extends Value> rows) {
        Builder builder = builder();
        rows.forEach(builder::add);
        return builder.build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts with this table's rows. */
    public Builder toBuilder() {
        Builder builder = builder();
        forEach(builder::put);
        return builder;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public Optional<Value> find(int index) {
        if (shiftFor(index) > shift) {
            return Optional.empty();
        }
        RowNode node = root;
        for (int level = shift; level > 0; level -= RowNode.BITS) {
            node = node.node(index >>> level & RowNode.MASK);
        }
        return Optional.ofNullable((Value) node.child(index & RowNode.MASK));
    }

    /** A row that must be there. */
    public Value get(int index) {
        return find(index)
                .orElseThrow(() -> new ValueException(
                        ValueException.Reason.NOT_FOUND, "there is no row " + Integer.toUnsignedString(index)));
    }

    public ArrayValue with(int index, Value row) {
        int newShift = Math.max(shift, shiftFor(index));
        return new ArrayValue(
                rootAt(newShift).put(newShift, index, row),
                newShift,
                find(index).isPresent() ? size : size + 1);
    }

    /** This table with those rows added or replaced. It costs time only where the two overlap, and shares the rest. */
    public ArrayValue withAll(ArrayValue rows) {
        int common = Math.max(shift, rows.shift);
        int[] replaced = {0};
        RowNode merged = rootAt(common).merge(rows.rootAt(common), replaced);
        return new ArrayValue(merged, common, size + rows.size - replaced[0]);
    }

    public ArrayValue without(int index) {
        return find(index).isEmpty() ? this : new ArrayValue(root.put(shift, index, null), shift, size - 1);
    }

    /** One more than the highest index; 0 when empty. */
    public long nextIndex() {
        if (size == 0) {
            return 0;
        }
        long index = 0;
        RowNode node = root;
        for (int level = shift; level >= 0; level -= RowNode.BITS) {
            int digit = RowNode.MASK - Long.numberOfLeadingZeros(node.bitmap());
            index |= (long) digit << level;
            node = node.node(digit);
        }
        return index + 1;
    }

    /** Whether the rows are numbered from 0 with no gap. */
    public boolean isDense() {
        return nextIndex() == size;
    }

    public void forEach(RowVisitor visitor) {
        root.forEach(shift, 0, visitor);
    }

    /** Visits the rows that differ in {@code after}. If one table was made from the other, only their changes cost time. */
    public void diff(ArrayValue after, ChangeVisitor visitor) {
        int common = Math.max(shift, after.shift);
        rootAt(common).diff(after.rootAt(common), common, 0, visitor);
    }

    public Iterable<Row> rows() {
        return rowsFrom(0);
    }

    /** The rows from an index on. */
    public Iterable<Row> rowsFrom(int firstIndex) {
        return () -> Stream.iterate(
                        ceiling(Integer.toUnsignedLong(firstIndex)), index -> index >= 0, index -> ceiling(index + 1))
                .map(index -> new Row(index.intValue(), get(index.intValue())))
                .iterator();
    }

    /** The rows' values in index order, as a new list. */
    public List<Value> values() {
        List<Value> values = new ArrayList<>(size);
        forEach((_, value) -> values.add(value));
        return values;
    }

    /** The rows' indexes in order, as a new array. */
    public int[] indexes() {
        IntStream.Builder indexes = IntStream.builder();
        forEach((index, _) -> indexes.add(index));
        return indexes.build().toArray();
    }

    private long ceiling(long from) {
        return from >>> shift > RowNode.MASK ? -1 : root.ceiling(shift, 0, from);
    }

    private RowNode rootAt(int wantedShift) {
        RowNode node = root;
        for (int level = shift; level < wantedShift; level += RowNode.BITS) {
            node = node.raised();
        }
        return node;
    }

    private static int shiftFor(int index) {
        return (31 - Integer.numberOfLeadingZeros(index | 1)) / RowNode.BITS * RowNode.BITS;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof ArrayValue that) || size != that.size) {
            return false;
        }
        boolean[] differs = {false};
        diff(that, (_, _, _) -> differs[0] = true);
        return !differs[0];
    }

    @Override
    public int hashCode() {
        int[] hash = {0};
        forEach((index, value) -> hash[0] = 31 * hash[0] + (index ^ value.hashCode()));
        return hash[0];
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        forEach((index, value) -> text.add(Integer.toUnsignedString(index) + ": " + value));
        return text.toString();
    }

    /** Collects rows in any order; of two with one index the later counts. For one thread. */
    public static final class Builder {
        private int[] indexes = new int[8];
        private Value[] values = new Value[8];
        private int count;
        private long next;
        private boolean ascending = true;

        private Builder() {}

        /** Adds a row after the highest one. */
        public Builder add(Value row) {
            if (next > 0xFFFF_FFFFL) {
                throw new ValueException(ValueException.Reason.RANGE, "no row can follow row 4294967295");
            }
            return put((int) next, row);
        }

        public Builder put(int index, Value row) {
            if (count == indexes.length) {
                indexes = Arrays.copyOf(indexes, 2 * count);
                values = Arrays.copyOf(values, 2 * count);
            }
            long unsigned = Integer.toUnsignedLong(index);
            ascending &= unsigned >= next;
            next = Math.max(next, unsigned + 1);
            indexes[count] = index;
            values[count++] = row;
            return this;
        }

        public ArrayValue build() {
            if (count == 0) {
                return EMPTY;
            }
            if (!ascending) {
                sort();
            }
            int shift = shiftFor(indexes[count - 1]);
            return new ArrayValue(RowNode.build(shift, indexes, values, 0, count), shift, count);
        }

        private void sort() {
            long[] order = new long[count];
            Arrays.setAll(order, i -> Integer.toUnsignedLong(indexes[i]) << 31 | i);
            Arrays.sort(order);
            Value[] unsorted = values.clone();
            count = 0;
            for (long entry : order) {
                int index = (int) (entry >>> 31);
                if (count > 0 && indexes[count - 1] == index) {
                    count--;
                }
                indexes[count] = index;
                values[count++] = unsorted[(int) (entry & Integer.MAX_VALUE)];
            }
            ascending = true;
        }
    }
}

package org.forces.model.source;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;

/** The line on which each row of one table was written. */
@FunctionalInterface
public interface RowLines {
    RowLines NONE = _ -> Optional.empty();

    /** Empty if the row with this index was not written here. */
    Optional<Origin> of(int index);

    /** The same rows with higher indexes, as they are when they follow others. */
    default RowLines shiftedBy(int rows) {
        return index -> of(index - rows);
    }

    /** Takes eight bytes a row, since a table may have millions. */
    final class Builder {
        private final LongStream.Builder pairs = LongStream.builder();

        public void add(int index, int line) {
            pairs.add((long) index << 32 | line);
        }

        public RowLines build(String file) {
            long[] sorted = pairs.build().toArray();
            Arrays.sort(sorted);
            return index -> {
                // No line is 0, so the search always misses, and ends just before the row.
                int at = -Arrays.binarySearch(sorted, (long) index << 32) - 1;
                return at < sorted.length && (int) (sorted[at] >> 32) == index
                        ? Optional.of(new Origin(file, (int) sorted[at]))
                        : Optional.empty();
            };
        }
    }
}

package org.forces.lfbs.ethernet;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.StructType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** EtherClassifyStats: packets by EtherType. Its LFB counts; any thread may read. */
final class EtherTypeCounts {
    /** Pages of 256 counts, made on first use: real traffic has few EtherTypes. */
    private final long[] @Nullable [] pages = new long[256] @Nullable [];

    // Packets come in runs of one type, and a run is added to its page as a whole.
    private int runType;
    private int runLength;

    /** The count shows after the next {@link #flush}. */
    void count(int etherType) {
        if (etherType != runType) {
            flush();
            runType = etherType;
        }
        runLength++;
    }

    void flush() {
        if (runLength > 0) {
            add(runType, runLength);
            runLength = 0;
        }
    }

    private void add(int etherType, int packets) {
        long[] page = pages[etherType >>> 8];
        if (page == null) {
            page = new long[256];
            pages[etherType >>> 8] = page;
        }
        page[etherType & 0xFF] += packets;
    }

    void reset() {
        Arrays.fill(pages, null);
    }

    /** One row for each EtherType seen, in their order. */
    ArrayValue rows(StructType rowType) {
        ArrayValue.Builder rows = ArrayValue.builder();
        for (int high = 0; high < pages.length; high++) {
            long[] page = pages[high];
            for (int low = 0; page != null && low < page.length; low++) {
                if (page[low] != 0) {
                    rows.add(StructValue.of(rowType, Value.of(high << 8 | low), Value.of(0), Value.of(page[low])));
                }
            }
        }
        return rows.build();
    }
}

package org.forces.lfbs.parallel;

import java.util.Arrays;
import org.forces.engine.core.Merger;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.table.RowTypes;
import org.forces.model.schema.StructType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** The last invalid parts of a nested Merger, for debugging. A worker adds; the control thread reads. */
final class InvalidParts {
    private static final String COMPONENT = "InvalidMetadataSets";
    private static final int KEPT = 16;

    private final int[][] ring = new int[KEPT][6];
    private final StructType rowType;
    private long added;

    InvalidParts(LfbSetup setup) {
        rowType = RowTypes.of(setup, COMPONENT);
        setup.live(COMPONENT, this::rows, this::clear);
    }

    synchronized void add(Merger.InvalidPart part) {
        int[] row = ring[(int) (added++ % KEPT)];
        row[0] = part.chunk ? 1 : 0;
        row[1] = part.task;
        row[2] = part.number;
        row[3] = part.count;
        row[4] = part.exceptionId;
        row[5] = part.validateErrorId;
    }

    private synchronized Value rows() {
        ArrayValue.Builder table = ArrayValue.builder();
        for (long i = Math.max(0, added - KEPT); i < added; i++) {
            table.add(StructValue.of(
                    rowType,
                    Arrays.stream(ring[(int) (i % KEPT)])
                            .mapToObj(Value::unsigned)
                            .toArray(Value[]::new)));
        }
        return table.build();
    }

    private synchronized void clear() {
        added = 0;
    }
}

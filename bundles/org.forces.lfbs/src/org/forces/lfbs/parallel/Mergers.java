package org.forces.lfbs.parallel;

import java.util.Arrays;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Lfb;
import org.forces.engine.core.Merger;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;

/** Ext-Merger and Ext-NestedMerger: their settings and their counts of what was invalid (RFC 7409, 4.2.2). */
public final class Mergers implements Merger.Listener {
    private static final int DROP_ALL = 0;

    private final Counter invalidMerges;
    private final Counter invalidTotal;
    private final int[] byException = new int[Long.SIZE];
    private final int[] byValidateError = new int[Long.SIZE];
    private final @Nullable InvalidParts recent;

    private Mergers(LfbSetup setup, @Nullable InvalidParts recent) {
        this.recent = recent;
        invalidMerges = setup.counter("InvalidMergesCounter");
        invalidTotal = setup.counter("InvalidTotalCounter");
        offer(setup, "InvalidIDCounters.InvalidExceptionID", byException);
        offer(setup, "InvalidIDCounters.InvalidValidateErrorID", byValidateError);
    }

    public static Lfb create(LfbSetup setup) {
        return create(setup, null);
    }

    public static Lfb createNested(LfbSetup setup) {
        return create(setup, new InvalidParts(setup));
    }

    private static Lfb create(LfbSetup setup, @Nullable InvalidParts recent) {
        Merger merger = new Merger(setup.context(), new Mergers(setup, recent));
        setup.on("InvalidAction", action -> merger.setDropAll(action.asInt() == DROP_ALL));
        setup.on("MergeWaitType", wait -> merger.setWaitForAll(wait.asBoolean()));
        setup.on("MergeWaitTimeoutTimer", millis -> merger.setTimeoutMillis(millis.asLong()));
        return merger;
    }

    @Override
    public void invalidPart(Merger.InvalidPart part) {
        InvalidParts kept = recent;
        if (kept != null) {
            kept.add(part);
        }
    }

    @Override
    public void invalidTask(boolean allInvalid, long exceptions, long validateErrors) {
        invalidMerges.increment();
        invalidTotal.add(allInvalid ? 1 : 0);
        count(exceptions, byException);
        count(validateErrors, byValidateError);
    }

    private static void count(long errorIds, int[] counts) {
        for (long left = errorIds; left != 0; left &= left - 1) {
            counts[Long.numberOfTrailingZeros(left)]++;
        }
    }

    /** The row is the error's ID, and only errors that have happened have one. */
    private static void offer(LfbSetup setup, String path, int[] counts) {
        Supplier<Value> rows = () -> {
            ArrayValue.Builder table = ArrayValue.builder();
            for (int id = 0; id < counts.length; id++) {
                if (counts[id] != 0) {
                    table.put(id, Value.unsigned(counts[id]));
                }
            }
            return table.build();
        };
        setup.live(path, rows, () -> Arrays.fill(counts, 0));
    }
}

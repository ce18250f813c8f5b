package org.forces.lfbs.studio;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.RowTable;
import org.forces.lfbs.general.ExceptionId;
import org.forces.lfbs.ip.IpLocator;
import org.forces.model.value.Value;

/** Ext-Meter: colours packets by the rate of their flow class, on the clock of their timestamps. */
public final class Meter implements Lfb {
    private static final Metadata COLOUR = Metadata.define(0x8000_0003, 1);

    /** The buckets by flow class. Those of rows that do not change keep their tokens. */
    private static final class Rates implements RowTable {
        private final SortedMap<Integer, TokenBuckets> rows = new TreeMap<>();
        private int[] classes = {};
        private TokenBuckets[] buckets = {};
        private boolean stale;

        @Override
        public void add(int index, Value row) {
            rows.put(index, new TokenBuckets(row.asStruct()));
            stale = true;
        }

        @Override
        public void remove(int index, Value row) {
            rows.remove(index);
            stale = true;
        }

        @Nullable
        TokenBuckets find(int flowClass) {
            if (stale) {
                stale = false;
                classes = rows.keySet().stream().mapToInt(Integer::intValue).toArray();
                buckets = rows.values().toArray(TokenBuckets[]::new);
            }
            int at = Arrays.binarySearch(classes, flowClass);
            return at < 0 ? null : buckets[at];
        }
    }

    private final LfbContext context;
    private final Output out;
    private final Output exceptions;
    private final Counter[] byColour;
    private Rates rates = new Rates();
    private boolean dropRed;

    public Meter(LfbSetup setup) {
        context = setup.context();
        out = context.output("PktsOut");
        exceptions = context.output("ExceptionOut");
        byColour = new Counter[] {setup.counter("Green"), setup.counter("Yellow"), setup.counter("Red")};
        setup.table("Rates", Rates::new, table -> rates = table);
        setup.on("DropRed", value -> dropRed = value.asBoolean());
    }

    @Override
    public void process(Batch batch) {
        int clock = context.clockChanges();
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            TokenBuckets buckets = rates.find((int) packet.get(Classifier.FLOW_CLASS));
            int colour = buckets == null ? TokenBuckets.GREEN : buckets.colour(size(packet), packet.timestamp(), clock);
            byColour[colour].increment();
            packet.set(COLOUR, colour);
            if (colour == TokenBuckets.RED && dropRed) {
                ExceptionId.UNRECOGNIZED.raise(packet, exceptions);
            } else {
                out.send(packet);
            }
        }
    }

    /** RFC 2697 and RFC 2698, section 2, count the bytes of the IP packet. What is not IP counts whole. */
    private static int size(Packet packet) {
        int header = IpLocator.find(packet);
        return header == IpLocator.NONE
                ? packet.length() + packet.uncaptured()
                : IpLocator.packetLength(packet, header);
    }
}

package org.forces.lfbs.general;

import java.util.Comparator;
import java.util.stream.Stream;
import org.forces.engine.Batch;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.engine.PacketQueue;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.table.RowTypes;
import org.forces.model.schema.StructType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/**
 * GenericScheduler (RFC 6956, 5.5.2): one queue for each input index, served round robin, a packet at a time, once
 * the batches under way have come in. The class has no rate, so the queues are then emptied.
 */
public final class Scheduler implements Lfb {
    private static final int QUEUE_LIMIT = 4096;

    private static final class Input {
        final int index;
        final PacketQueue packets;
        long bytes;

        Input(int index, PacketQueue packets) {
            this.index = index;
            this.packets = packets;
        }
    }

    private final LfbContext context;
    private final Output out;

    /** In the order of their indexes. Replaced whole, since the control thread reads it. */
    private volatile Input[] inputs = {};

    public Scheduler(LfbSetup setup) {
        context = setup.context();
        out = context.output("PktsOut");
        setup.live("QueueLenLimit", () -> Value.of(QUEUE_LIMIT));
        StructType statsRow = RowTypes.of(setup, "QueueStats");
        setup.live("QueueStats", () -> stats(statsRow));
    }

    @Override
    public void process(Batch batch) {
        Input input = input(batch.inputIndex());
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            if (input.packets.size() < QUEUE_LIMIT) {
                input.bytes += packet.length();
                input.packets.add(packet);
            } else {
                context.drop(packet, DropCause.QUEUE_FULL);
            }
        }
        context.resumeIn(0);
    }

    @Override
    public void resume() {
        Input[] all = inputs;
        boolean more = true;
        while (more) {
            more = false;
            for (Input input : all) {
                if (input.packets.isEmpty()) {
                    input.bytes = 0;
                } else {
                    out.send(input.packets.remove());
                    more = true;
                }
            }
        }
    }

    private Input input(int index) {
        for (Input input : inputs) {
            if (input.index == index) {
                return input;
            }
        }
        Input added = new Input(index, context.newQueue());
        inputs = Stream.concat(Stream.of(inputs), Stream.of(added))
                .sorted(Comparator.comparingInt(input -> input.index))
                .toArray(Input[]::new);
        return added;
    }

    private Value stats(StructType rowType) {
        ArrayValue.Builder rows = ArrayValue.builder();
        for (Input input : inputs) {
            rows.put(
                    input.index,
                    StructValue.of(
                            rowType,
                            Value.unsigned(input.index),
                            Value.of(input.packets.size()),
                            Value.of(input.bytes)));
        }
        return rows.build();
    }
}

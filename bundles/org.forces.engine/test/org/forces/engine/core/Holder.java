package org.forces.engine.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.engine.PacketQueue;

/** An LFB that keeps what it is given for a while, then sends it on in a shuffled order. */
final class Holder implements Lfb {
    private final LfbContext context;
    private final Output out;
    private final PacketQueue queue;
    private final long nanoseconds;
    private final Random random = new Random(1);

    Holder(LfbContext context, long nanoseconds) {
        this.context = context;
        this.nanoseconds = nanoseconds;
        out = context.output("Out");
        queue = context.newQueue();
    }

    @Override
    public void process(Batch batch) {
        for (int i = 0; i < batch.size(); i++) {
            queue.add(batch.get(i));
        }
        context.resumeIn(nanoseconds);
    }

    @Override
    public void resume() {
        List<Packet> all = new ArrayList<>();
        while (!queue.isEmpty()) {
            all.add(queue.remove());
        }
        Collections.shuffle(all, random);
        all.forEach(out::send);
    }
}

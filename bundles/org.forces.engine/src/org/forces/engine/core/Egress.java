package org.forces.engine.core;

import java.io.IOException;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Batch;
import org.forces.engine.DropCause;

/** Gives batches to a port, and counts each frame as sent or dropped by what the port says, at once or when flushed. */
final class Egress implements Port.Refusals {
    private final Node node;

    /** By a frame's place among those that the port took. */
    private final @Nullable DropCause[] lateCauses = new DropCause[Batch.MAX_SIZE];

    private boolean anyRefusedLate;

    Egress(Node node) {
        this.node = node;
    }

    void send(Delivery batch, @Nullable Port port) {
        for (int i = 0; i < batch.size(); i++) {
            DropCause refusal = port == null ? DropCause.PORT_DOWN : send(port, batch.get(i));
            if (refusal != null) {
                node.drop(batch.takeOut(i), refusal);
            }
        }
        if (port != null) {
            flush(port, batch);
        }
        node.consumed.addAll(batch);
    }

    @Override
    public void refused(int frame, DropCause cause) {
        lateCauses[frame] = cause;
        anyRefusedLate = true;
    }

    private @Nullable DropCause send(Port port, Descriptor packet) {
        try {
            return port.send(packet);
        } catch (IOException failure) {
            node.recovery.report(failure);
            return DropCause.PORT_DOWN;
        }
    }

    private void flush(Port port, Delivery batch) {
        try {
            port.flush(this);
        } catch (IOException failure) {
            node.recovery.report(failure);
        }
        if (anyRefusedLate) {
            int frame = 0;
            for (int i = 0; i < batch.size(); i++) {
                DropCause cause = batch.removed.get(i) ? null : lateCauses[frame++];
                if (cause != null) {
                    node.drop(batch.takeOut(i), cause);
                }
            }
            Arrays.fill(lateCauses, null);
            anyRefusedLate = false;
        }
    }
}

package org.forces.fe;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.forces.fe.association.Associations;
import org.forces.fe.association.Session;
import org.forces.fe.event.Occurrence;
import org.forces.fe.state.Controls;
import org.forces.fe.state.Core;
import org.forces.lfbs.runtime.Datapath;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.EventDef;
import org.forces.model.typed.IdPath;
import org.forces.model.value.Value;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;

/**
 * Tells the CEs each second what a slow commit is doing. The FE answers nothing meanwhile, and any message is a sign of
 * life (RFC 5810, 4.3.3). The host's timer calls this without the FE's lock, which the commit holds.
 */
final class WorkNotices {
    private static final EventDef WORKING = Catalog.builtIn()
            .lfbClass(Core.RUNTIME.classId())
            .flatMap(runtime -> runtime.event("Working"))
            .orElseThrow();

    private final Datapath datapath;
    private final Associations associations;
    private long since = System.nanoTime();
    private long secondsTold;

    WorkNotices(Datapath datapath, Associations associations, Controls controls) {
        this.datapath = datapath;
        this.associations = associations;
        controls.add(Core.RUNTIME, "Work", () -> Value.of(datapath.work()));
    }

    void tick() {
        String work = datapath.work();
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - since);
        if (work.isEmpty()) {
            since = System.nanoTime();
            secondsTold = 0;
        } else if (seconds > secondsTold) {
            secondsTold = seconds;
            Occurrence notice = new Occurrence(
                    Core.RUNTIME, WORKING, IdPath.EMPTY, List.of(Optional.of(Value.of(work + " (" + seconds + " s)"))));
            for (Session session : associations.associated()) {
                session.offer(Message.of(session.header(MessageType.EVENT_NOTIFICATION), notice.toTlv()));
            }
        }
    }
}

package org.forces.engine;

import java.util.Queue;
import org.jctools.queues.atomic.MpmcAtomicArrayQueue;

/** The packets of one link on their way to another lane. Parcels are recycled. */
final class Parcel extends PacketList {
    private static final Queue<Parcel> SPARE = new MpmcAtomicArrayQueue<>(1024);

    Output link;

    private Parcel(Output link) {
        this.link = link;
    }

    /** Takes what waits at an output. */
    static Parcel of(Output link) {
        Parcel spare = SPARE.poll();
        Parcel parcel = spare != null ? spare : new Parcel(link);
        parcel.link = link;
        link.moveTo(parcel);
        return parcel;
    }

    void recycle() {
        clear();
        SPARE.offer(this);
    }
}

package org.forces.engine.core;

import java.util.Queue;
import org.jctools.queues.atomic.MpmcAtomicArrayQueue;

/** The packets of one link on their way to another lane. Parcels are recycled. */
final class Parcel extends PacketList {
    private static final Queue<Parcel> SPARE = new MpmcAtomicArrayQueue<>(1024);

    Outlet link;

    private Parcel(Outlet link) {
        this.link = link;
    }

    /** Takes what waits at an output. */
    static Parcel of(Outlet link) {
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

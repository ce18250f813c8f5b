package org.forces.engine.core;

import java.util.Queue;
import org.eclipse.jdt.annotation.Nullable;
import org.jctools.queues.atomic.MpmcAtomicArrayQueue;

/** The packets of one link on their way to another lane. Parcels are recycled. */
final class Parcel extends PacketList {
    private static final Queue<Parcel> SPARE = new MpmcAtomicArrayQueue<>(1024);

    static final long UNRESERVED = -1;

    Outlet link;

    /** The thread that sent it, and so has its packets in its cache. */
    @Nullable
    Thread sender;

    long sentAt;

    /** Its place among the parcels that were reserved in its lane: see {@link Errands}. */
    long ticket;

    private Parcel(Outlet link) {
        this.link = link;
    }

    /** Takes what waits at an output. */
    static Parcel of(Outlet link) {
        Parcel spare = SPARE.poll();
        Parcel parcel = spare != null ? spare : new Parcel(link);
        parcel.link = link;
        parcel.sender = Thread.currentThread();
        parcel.sentAt = Clock.now();
        parcel.ticket = UNRESERVED;
        link.moveTo(parcel);
        return parcel;
    }

    void recycle() {
        clear();
        SPARE.offer(this);
    }
}

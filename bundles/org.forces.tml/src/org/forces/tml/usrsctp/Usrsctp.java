package org.forces.tml.usrsctp;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.System.Logger.Level;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.forces.tml.channel.Loop;
import org.forces.tml.channel.Timers;
import org.forces.tml.ffi.CFunction;

/** The process's one usrsctp stack: its addresses, packets and clock. Only the {@link Loop} may touch it. */
public final class Usrsctp {
    /** What stands behind one of the stack's addresses. */
    public interface Wire {
        /** Carries a packet away. Called from inside the library, so it must not call back into it. */
        void transmit(byte[] packet);

        /** Called ten times a second, for what timers may have changed. */
        void sweep();
    }

    /** Room for the largest message twice, so that it is delivered whole. */
    static final int SOCKET_BUFFER = 640 << 10;

    private static final int BUSY_TICK_MILLIS = 10;
    private static final int IDLE_TICK_MILLIS = 100;
    private static final System.Logger LOG = System.getLogger(Usrsctp.class.getName());
    private static final CFunction INPUT = function("conninput", 4);
    private static final CFunction TIMERS = function("handle_timers", 1);
    private static final CFunction REGISTER = function("register_address", 1);
    private static final MemorySegment PACKET = Arena.global().allocate(1 << 16, 8);
    private static final Map<Long, Wire> WIRES = new HashMap<>();

    /** Addresses are used again, never deregistered: that would start work on a thread of the library's own. */
    private static final ArrayDeque<Long> FREE_ADDRESSES = new ArrayDeque<>();

    private static long addressCount;
    private static long clock = Loop.millis();
    private static long lastSweep;
    private static long busyUntil = clock;
    private static Future<?> nextTick = CompletableFuture.completedFuture("");

    static {
        var descriptor = FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_BYTE, JAVA_BYTE);
        try {
            MethodHandle output = MethodHandles.dropArguments(
                    MethodHandles.lookup()
                            .findStatic(
                                    Usrsctp.class,
                                    "output",
                                    descriptor.toMethodType().dropParameterTypes(3, 5)),
                    3,
                    byte.class,
                    byte.class);
            MemorySegment stub = Linker.nativeLinker().upcallStub(output, descriptor, Arena.global());
            function("init_nothreads", 3).call(0, stub.address(), 0);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        tune("sendspace", SOCKET_BUFFER);
        tune("recvspace", SOCKET_BUFFER);
        tune("rto_initial_default", Timers.RTO_INITIAL_MILLIS);
        tune("rto_min_default", Timers.RTO_MIN_MILLIS);
        tune("rto_max_default", Timers.RTO_MAX_MILLIS);
        tune("init_rto_max_default", Timers.RETRY_MILLIS);
        tune("delayed_sack_time_default", Timers.SACK_DELAY_MILLIS);
        tune("assoc_rtx_max_default", Timers.MAX_RETRANSMISSIONS);
        // The connector decides when to stop trying, and the one path must never be set aside.
        tune("init_rtx_max_default", 1_000);
        tune("path_rtx_max_default", 1_000);
        tune("nr_outgoing_streams_default", 1);
        tune("nr_incoming_streams_default", 16);
        for (String unused : List.of("auto_asconf", "asconf_enable", "auth_enable", "reconfig_enable", "ecn_enable")) {
            tune(unused, 0);
        }
    }

    private Usrsctp() {}

    static CFunction function(String name, int arity) {
        return CFunction.of(Library.symbols(), "usrsctp_" + name, arity);
    }

    private static void tune(String name, int value) {
        if (function("sysctl_set_sctp_" + name, 1).callInt(value) != 0) {
            throw new IllegalStateException("usrsctp refuses " + value + " for " + name);
        }
    }

    /** Gives the wire an address, which is both ends of its associations as the library sees them. */
    public static long attach(Wire wire) {
        if (FREE_ADDRESSES.isEmpty()) {
            REGISTER.call(++addressCount);
            FREE_ADDRESSES.add(addressCount);
        }
        long address = FREE_ADDRESSES.removeFirst();
        WIRES.put(address, wire);
        if (nextTick.isDone()) {
            clock = Loop.millis();
            nextTick = Loop.after(IDLE_TICK_MILLIS, Usrsctp::tick);
        }
        return address;
    }

    /** Frees an address whose sockets are all closed. */
    public static void detach(long address) {
        WIRES.remove(address);
        FREE_ADDRESSES.add(address);
    }

    public static void input(long address, byte[] packet) {
        MemorySegment.copy(packet, 0, PACKET, JAVA_BYTE, 0, packet.length);
        INPUT.call(address, PACKET.address(), packet.length, 0);
    }

    /** Data is moving: runs the clock finely for a while. An idle process wakes only ten times a second. */
    static void noteActivity() {
        long now = Loop.millis();
        if (now > busyUntil && nextTick.cancel(false)) {
            nextTick = Loop.after(BUSY_TICK_MILLIS, Usrsctp::tick);
        }
        busyUntil = now + Timers.RTO_MAX_MILLIS / 2;
    }

    private static void tick() {
        long now = Loop.millis();
        if (!WIRES.isEmpty()) {
            nextTick = Loop.after(now < busyUntil ? BUSY_TICK_MILLIS : IDLE_TICK_MILLIS, Usrsctp::tick);
        }
        TIMERS.call(now - clock);
        clock = now;
        if (now - lastSweep >= IDLE_TICK_MILLIS || now < lastSweep) {
            lastSweep = now;
            List.copyOf(WIRES.values()).forEach(Wire::sweep);
        }
    }

    /** The library's output callback. An exception that left it would end the JVM. */
    static int output(long address, long buffer, long length) {
        try {
            Wire wire = WIRES.get(address);
            if (wire != null) {
                wire.transmit(
                        MemorySegment.ofAddress(buffer).reinterpret(length).toArray(JAVA_BYTE));
            }
        } catch (RuntimeException | Error e) {
            LOG.log(Level.ERROR, "could not send an SCTP packet", e);
        }
        return 0;
    }
}

package org.forces.bench.datapath;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.forces.engine.core.Feed;
import org.forces.engine.core.Port;
import org.forces.engine.linux.InterfacePort;
import org.forces.engine.traffic.Generator;
import org.forces.lfbs.runtime.Datapath;

/**
 * A router between two other network namespaces: ours, or Linux's own. The same generator sends to both as fast as it
 * can, and what counts is what reaches the far interface.
 */
final class Veth implements Contender {
    private final Deque<Closeable> opened = new ArrayDeque<>();
    private final Feed generator =
            new Generator(List.of(Routers.frame(Route.few().getFirst().address() + 1)), Long.MAX_VALUE, 0, 0);
    private final Namespace receiver;
    private final Deployment sender;
    private boolean warm;

    private Veth(Path folder, boolean ours) throws IOException, InterruptedException, Unavailable {
        Namespace source = own(new Namespace());
        Namespace router = own(new Namespace());
        receiver = own(new Namespace());
        router.ip("""
                link add in up type veth peer name wire netns %s
                link add out up type veth peer name wire netns %s
                """.formatted(source.id(), receiver.id()));
        source.ip("link set wire up");
        receiver.ip("link set wire up");
        if (ours) {
            Port in = own(router.call(() -> InterfacePort.open("in")));
            Port out = own(router.call(() -> InterfacePort.open("out")));
            Datapath datapath = own(new Deployment(Routers.design(folder, Route.few()), 1)).datapath;
            datapath.ports().attach(1, in);
            datapath.ports().attach(2, out);
        } else {
            router.ip("""
                    link set in address 02:00:00:00:01:01
                    link set out address 02:00:00:00:02:01
                    address add 10.0.1.1/24 dev in
                    address add 10.0.2.1/24 dev out
                    neighbour add 10.0.2.2 lladdr 02:00:00:00:03:00 dev out
                    route add 198.18.0.0/20 via 10.0.2.2
                    """);
            router.call(() -> Files.writeString(Path.of("/proc/sys/net/ipv4/ip_forward"), "1"));
        }
        Port wire = own(source.call(() -> InterfacePort.open("wire")));
        sender = own(new Deployment(
                new DesignText().link("in.EtherPHYOut", "out.EtherPHYIn").save(folder, "sender"), 1));
        sender.datapath.ports().attach(2, wire);
    }

    static void enter(Contest contest) throws IOException, InterruptedException, Unavailable {
        contest.setFrameBytes(Routers.FRAME_SIZE);
        contest.enter("ForCES", new Veth(contest.folder, true));
        contest.enterPeer("Linux", () -> new Veth(contest.folder, false));
    }

    @Override
    public double turn(Duration length) throws IOException, InterruptedException {
        if (!warm) {
            sender.feed(Map.of(1, generator), length.multipliedBy(2));
            warm = true;
        }
        long before = receiver.packetsReceived("wire");
        long nanoseconds = sender.feed(Map.of(1, generator), length);
        return (receiver.packetsReceived("wire") - before) * 1e3 / nanoseconds;
    }

    @Override
    public void close() throws IOException {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }

    private <T extends Closeable> T own(T resource) {
        opened.push(resource);
        return resource;
    }
}

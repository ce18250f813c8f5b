package org.forces.system.tests.network;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.forces.engine.DropCause;
import org.forces.engine.Packet;
import org.forces.engine.core.Engine;
import org.forces.engine.core.Graph;
import org.forces.engine.core.Link;
import org.forces.engine.core.Node;
import org.forces.engine.core.Port;
import org.forces.engine.core.Transceiver;
import org.forces.engine.core.Workers;

/** An engine that is only a cable between two ports, which it closes in the end. */
final class Patch implements AutoCloseable {
    private final Workers workers = new Workers(1);
    final Engine engine = new Engine(workers);
    private final List<Port> ports;

    Patch(Port one, Port two) {
        ports = List.of(one, two);
        List<Node> ends = ports.stream()
                .map(port -> engine.newNode("end", context -> {
                    var end = new Transceiver(context, "Out", 1);
                    end.setUp(true);
                    end.attach(port);
                    return end;
                }))
                .toList();
        List<Link> links = Stream.of(ends, ends.reversed())
                .map(way -> new Link(way.getFirst(), "Out", 0, way.getLast(), "In", 0))
                .toList();
        engine.commit(new Graph(ends, links), () -> {});
    }

    @Override
    public void close() throws IOException {
        engine.close();
        workers.close();
        for (Port port : ports) {
            port.close();
        }
    }

    /** A port that keeps what it is sent. */
    static final class Collector implements Port {
        private final BlockingQueue<byte[]> frames = new LinkedBlockingQueue<>();

        @Override
        public boolean receives() {
            return false;
        }

        @Override
        public DropCause send(Packet packet) {
            frames.add(packet.toBytes());
            return null;
        }

        byte[] next() throws InterruptedException {
            return Objects.requireNonNull(frames.poll(30, TimeUnit.SECONDS), "no frame came");
        }
    }
}

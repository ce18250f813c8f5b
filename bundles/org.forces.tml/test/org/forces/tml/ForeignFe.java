package org.forces.tml;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.forces.testing.Await;
import org.forces.tml.channel.Attempt;
import org.forces.tml.channel.Link;
import org.forces.tml.channel.Loop;
import org.forces.tml.udp.UdpAttempt;
import org.forces.tml.udp.UdpSettings;

/** An FE of another make: bare associations that it opens in any order, and on which it sends anything. */
final class ForeignFe implements Attempt.Progress, AutoCloseable {
    private final BlockingQueue<Link> connected = new LinkedBlockingQueue<>();
    private final Map<Channel, Link> links = new EnumMap<>(Channel.class);
    private final Attempt attempt;

    ForeignFe(Endpoint ce, Channel... order) throws Exception {
        attempt =
                new UdpAttempt(ce.resolve(), ce.udpPort().orElseThrow(), UdpSettings.open(1, TmlOptions.DEFAULT), this);
        for (Channel channel : order) {
            open(channel);
        }
    }

    void open(Channel channel) throws InterruptedException {
        Loop.run(() -> attempt.connect(channel));
        links.put(channel, Objects.requireNonNull(connected.poll(30, TimeUnit.SECONDS), "no association"));
    }

    void send(Channel channel, int ppid, byte[] message) {
        Await.until("room to send", () -> Loop.call(() -> links.get(channel).write(message, ppid, 0)));
    }

    void lose(Channel channel) {
        Loop.run(links.get(channel)::abort);
    }

    boolean hasAnyLink() {
        return Loop.call(() -> links.values().stream().anyMatch(Link::isOpen));
    }

    @Override
    public void connected(Channel channel, Link link) {
        connected.add(link);
    }

    @Override
    public void failed(String reason) {}

    @Override
    public void close() {
        Loop.run(attempt::close);
    }
}

package org.forces.tml.endpoint;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.forces.tml.Channel;
import org.forces.tml.Stack;
import org.forces.tml.channel.Acceptor;
import org.forces.tml.channel.Link;
import org.forces.tml.channel.Loop;
import org.forces.tml.channel.Origin;

/**
 * Finds the three links of each FE, in whatever order they come (RFC 5811 section 5). The RFC gives nothing to match
 * them by but the address. So that many FEs can share an address, ours use one source port for all three, and such
 * links are matched first. Only the {@link Loop} calls it.
 */
final class Assembler implements Acceptor.Sink {
    static final int MAX_WAITING = 1_536;
    private static final long PATIENCE_MILLIS = 30_000;

    private record Waiting(Channel channel, Link link, long since) {
        boolean isFrom(Origin other) {
            return link.origin().host().equals(other.host());
        }

        boolean matches(Origin other) {
            return isFrom(other) && link.origin().tag() == other.tag();
        }
    }

    private final List<Waiting> waiting = new ArrayList<>();
    private final Consumer<Map<Channel, Link>> complete;
    private Future<?> expiry = CompletableFuture.completedFuture("");
    private boolean closed;

    Assembler(Consumer<Map<Channel, Link>> complete) {
        this.complete = complete;
    }

    @Override
    public void accepted(Channel channel, Link link) {
        if (closed) {
            link.abort();
            return;
        }
        waiting.removeIf(each -> !each.link.isOpen());
        if (waiting.size() == MAX_WAITING) {
            waiting.removeFirst().link.abort();
        }
        waiting.add(new Waiting(channel, link, Loop.millis()));
        if (expiry.isDone()) {
            expiry = Loop.after(PATIENCE_MILLIS, this::expire);
        }
        Origin origin = link.origin();
        if (!assemble(each -> each.matches(origin)) && origin.stack() != Stack.TCP) {
            assemble(each -> each.isFrom(origin) && standsAlone(each));
        }
    }

    private boolean standsAlone(Waiting one) {
        return waiting.stream().noneMatch(other -> other != one && other.matches(one.link.origin()));
    }

    private boolean assemble(Predicate<Waiting> belongs) {
        Map<Channel, Link> links = new EnumMap<>(Channel.class);
        // The newest of each, because older ones may be left from an attempt that the FE has given up.
        waiting.stream().filter(belongs).forEach(each -> links.put(each.channel, each.link));
        if (links.size() < Channel.values().length) {
            return false;
        }
        waiting.removeIf(each -> links.containsValue(each.link));
        complete.accept(links);
        return true;
    }

    private void expire() {
        while (!waiting.isEmpty() && Loop.millis() - waiting.getFirst().since >= PATIENCE_MILLIS) {
            waiting.removeFirst().link.abort();
        }
        if (!waiting.isEmpty()) {
            expiry = Loop.after(waiting.getFirst().since + PATIENCE_MILLIS - Loop.millis(), this::expire);
        }
    }

    void close() {
        closed = true;
        expiry.cancel(false);
        waiting.forEach(each -> each.link.abort());
        waiting.clear();
    }
}

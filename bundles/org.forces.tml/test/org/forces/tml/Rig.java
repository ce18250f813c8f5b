package org.forces.tml;

import java.util.ArrayDeque;
import java.util.Deque;
import org.junit.jupiter.api.AfterEach;

/** Opens listeners and connectors for a test, and closes them after it. */
public abstract class Rig {
    protected final Party ce = new Party();
    protected final Party fe = new Party();
    private final Deque<AutoCloseable> toClose = new ArrayDeque<>();

    protected TmlOptions options() {
        return TmlOptions.DEFAULT;
    }

    protected Endpoint anyPortOf(String host) {
        return Endpoint.parse(host).withUdpPort(0);
    }

    protected final <T extends AutoCloseable> T closing(T resource) {
        toClose.push(resource);
        return resource;
    }

    protected final Listener listen(Party party) throws TmlException {
        return listen(anyPortOf("127.0.0.1"), party);
    }

    protected final Listener listen(Endpoint endpoint, Party party) throws TmlException {
        return closing(Tml.listen(Messages.CE, endpoint, options(), party));
    }

    protected final Connector connect(int id, Endpoint endpoint, ConnectionHandler party) throws TmlException {
        return closing(Tml.connect(id, endpoint, options(), party));
    }

    @AfterEach
    public final void closeAll() throws Exception {
        ce.resume();
        fe.resume();
        while (!toClose.isEmpty()) {
            toClose.pop().close();
        }
    }
}

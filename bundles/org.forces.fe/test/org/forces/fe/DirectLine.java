package org.forces.fe;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.forces.fe.association.Dialer;
import org.forces.protocol.Header;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.Tlv;
import org.forces.tml.Channel;
import org.forces.tml.ChannelStatus;
import org.forces.tml.Connection;
import org.forces.tml.ConnectionHandler;
import org.forces.tml.Connector;
import org.forces.tml.Endpoint;
import org.forces.tml.Stack;

/** A transport in memory, which lets through what the real one would drop, and answers on the caller's thread. */
final class DirectLine implements Dialer, Connector, Connection {
    private final Queue<byte[]> sent = new ConcurrentLinkedQueue<>();
    private ConnectionHandler fe;

    @Override
    public Connector connect(int feId, Endpoint ce, ConnectionHandler handler) {
        fe = fe == null ? handler : fe;
        return this;
    }

    void associate(int ceId) throws MalformedException {
        fe.opened(this);
        deliver(MessageCodec.encode(Message.of(
                Header.of(MessageType.ASSOCIATION_SETUP_RESPONSE, ceId, TestCe.FE, 1), Tlv.SetupResult.SUCCESS)));
    }

    /** Gives the FE some bytes, and returns what it has sent. */
    List<Message> deliver(byte[] bytes) throws MalformedException {
        fe.received(this, bytes);
        List<Message> answers = new ArrayList<>();
        for (byte[] answer = sent.poll(); answer != null; answer = sent.poll()) {
            answers.add(MessageCodec.decode(answer));
        }
        return answers;
    }

    @Override
    public void send(byte[] message) {
        sent.add(message);
    }

    @Override
    public boolean offer(byte[] message) {
        return sent.add(message);
    }

    @Override
    public int maxMessageSize() {
        return MAX_MESSAGE_SIZE;
    }

    @Override
    public OptionalInt authenticatedPeer() {
        return OptionalInt.empty();
    }

    @Override
    public InetSocketAddress remoteAddress() {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    }

    @Override
    public Stack stack() {
        return Stack.UDP;
    }

    @Override
    public ChannelStatus status(Channel channel) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Duration sinceLastReceived() {
        return Duration.ZERO;
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public Optional<String> lastFailure() {
        return Optional.empty();
    }

    @Override
    public void close() {}

    @Override
    public void abort() {}
}

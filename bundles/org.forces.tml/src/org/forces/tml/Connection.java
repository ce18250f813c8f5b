package org.forces.tml;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.OptionalInt;

/**
 * The three channels between one CE and one FE. Any thread may call any method.
 *
 * <p>A message is a whole ForCES message, header first; the caller must not change the array afterwards. Its type
 * picks the channel. A type, length or priority that RFC 5811 forbids is an IllegalArgumentException.
 */
public interface Connection {
    /** The most that the header's length field can express. */
    int MAX_MESSAGE_SIZE = 0xFFFF * 4;

    /**
     * Queues a message. On HP this waits while the queue is full, and nothing is lost. On MP and LP it never waits: a
     * message that does not fit is dropped and counted.
     *
     * @throws TmlException if the connection is closed, or the thread is interrupted while waiting
     */
    void send(byte[] message) throws TmlException;

    /** Queues a message without ever waiting. False if its queue is full or the connection is closed. */
    boolean offer(byte[] message);

    /** The largest message that can be sent, in bytes: {@link #MAX_MESSAGE_SIZE} unless kernel buffers are small. */
    int maxMessageSize();

    /** The ID in the peer's certificate, under DTLS. Every delivered message has it as its source. */
    OptionalInt authenticatedPeer();

    InetSocketAddress remoteAddress();

    Stack stack();

    ChannelStatus status(Channel channel);

    /** Time since a message last arrived on any channel, even one that the handler has not yet taken. */
    Duration sinceLastReceived();

    boolean isOpen();

    /** Delivers what is queued, for at most two seconds, then closes. Returns at once. */
    void close();

    /** Closes now and discards what is queued: the emergency teardown of RFC 5811 appendix A.3. */
    void abort();
}

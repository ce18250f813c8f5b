package org.forces.tml;

/**
 * What a CE or FE does with its connections. Each connection has a thread of its own, which calls {@link #opened}
 * once, {@link #received} for each message and {@link #closed} once. A call may block: that slows this peer down and no
 * other. An exception aborts the connection.
 */
public interface ConnectionHandler {
    /** All three channels are up. */
    void opened(Connection connection);

    /** The next message in strict priority: HP, then MP, then LP. Its length matches its header. */
    void received(Connection connection, byte[] message);

    /** Either side closed, or a channel was lost. The reason is one line for a user. */
    void closed(Connection connection, String reason);
}

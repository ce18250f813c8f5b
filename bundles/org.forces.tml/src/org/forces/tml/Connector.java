package org.forces.tml;

import java.util.Optional;

/** The FE's side: keeps one connection to one CE, and makes a new one whenever it ends. Any thread may call it. */
public interface Connector extends AutoCloseable {
    /** Why the latest attempt failed; empty while connected and before the first failure. */
    Optional<String> lastFailure();

    /** Stops retrying, closes the connection as {@link Connection#close} does, and returns when it has ended. */
    @Override
    void close();
}

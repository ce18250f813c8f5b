package org.forces.tml;

import java.util.List;
import java.util.Set;

/** The CE's side: accepts FEs until closed. Any thread may call any method. */
public interface Listener extends AutoCloseable {
    /** Where it listens, with the real port in place of port 0. */
    Endpoint endpoint();

    /** The stacks that it listens on. Tell the user if this holds {@link Stack#TCP}. */
    Set<Stack> stacks();

    /** The arguments, {@code --ce} among them, with which {@code forces fe} on this machine reaches this listener. */
    List<String> feArguments();

    /** Closes every connection as {@link Connection#close} does, and returns when the ports are free. */
    @Override
    void close();
}

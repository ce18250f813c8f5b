package org.forces.tml.channel;

/** One established SCTP association, on any stack. Only the {@link Loop} touches it. */
public interface Link {
    /** What a link tells its owner. */
    interface Owner {
        /** Whether to read on. After false, the link waits for {@link Link#resumeReading}. */
        boolean hasRoom();

        void received(int ppid, byte[] message);

        void writable();

        /** Called at most once, and not after {@link Link#abort}. Orderly means that all sent data was read. */
        void ended(boolean orderly, String reason);
    }

    Origin origin();

    /** Starts reading. Until then, what arrives waits in the stack. */
    void start(Owner owner);

    /**
     * Hands one message to SCTP. False means that there is no room, and {@link Owner#writable} will follow.
     *
     * @param lifetimeMillis the PR-SCTP lifetime; 0 is reliable
     */
    boolean write(byte[] message, int ppid, int lifetimeMillis);

    void resumeReading();

    int maxMessageSize();

    /** How many messages SCTP has given up because their lifetime ended. */
    long abandoned();

    boolean isOpen();

    /** Starts SCTP's orderly shutdown. */
    void shutdown();

    /** Releases the link at once, aborting the association if it still stands. */
    void abort();
}

package org.forces.bench.datapath;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;

/** Something that forwards packets in turns, and is idle between them. */
interface Contender extends Closeable {
    /** Forwards for about this long, and returns millions of packets a second. */
    double turn(Duration length) throws IOException, InterruptedException;

    /** Adds what else it has measured. */
    default void describe(ObjectNode result) {}

    @Override
    default void close() throws IOException {}
}

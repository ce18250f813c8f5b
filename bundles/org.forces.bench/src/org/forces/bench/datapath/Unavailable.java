package org.forces.bench.datapath;

/** This machine lacks what a contender needs. The message says what. */
final class Unavailable extends Exception {
    private static final long serialVersionUID = 1;

    Unavailable(String message) {
        super(message);
    }
}

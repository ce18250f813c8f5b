package org.forces.tml;

/** What carries the channels. */
public enum Stack {
    /** Whatever this machine has. A connection never reports this. */
    AUTO("any SCTP stack"),
    /** The operating system's SCTP, IP protocol 132. */
    KERNEL("kernel SCTP"),
    /** usrsctp over UDP (RFC 6951), inside DTLS (RFC 8261) when there are keys. */
    UDP("SCTP over UDP"),
    /** Not RFC 5811: the same messages on loopback TCP, for a launched FE on a machine with no SCTP. */
    TCP("loopback TCP, in place of SCTP");

    private final String description;

    Stack(String description) {
        this.description = description;
    }

    /** Words to show to a user. */
    public String description() {
        return description;
    }
}

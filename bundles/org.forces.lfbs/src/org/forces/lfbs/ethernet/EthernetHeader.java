package org.forces.lfbs.ethernet;

import org.forces.model.value.BytesValue;
import org.forces.model.value.Value;

/** The layout of an Ethernet header and of an IEEE 802.1Q tag. */
public final class EthernetHeader {
    public static final int DESTINATION = 0;
    public static final int SOURCE = 6;
    public static final int TYPE = 12;
    public static final int LENGTH = 14;
    static final int TAG_LENGTH = 4;
    static final int CUSTOMER_TAG = 0x8100;
    static final int PRIORITY_SHIFT = 13;
    private static final int SERVICE_TAG = 0x88A8;

    private EthernetHeader() {}

    static boolean isTag(int etherType) {
        return etherType == CUSTOMER_TAG || etherType == SERVICE_TAG;
    }

    /** A MAC address as {@link Packet#u48} gives it. */
    public static long mac(Value address) {
        return ((BytesValue) address).bits();
    }
}

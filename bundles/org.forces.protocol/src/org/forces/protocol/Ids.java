package org.forces.protocol;

/** The address space of FEs and CEs (RFC 5810, Figure 12). An ID is an unsigned 32-bit number held in an int. */
public final class Ids {
    /** The source ID with which an FE asks the CE to assign it one. */
    public static final int UNASSIGNED = 0;

    public static final int FIRST_CE = 0x4000_0001;
    public static final int ALL_CES = 0xFFFF_FFFD;
    public static final int ALL_FES = 0xFFFF_FFFE;
    public static final int ALL_ELEMENTS = 0xFFFF_FFFF;

    private Ids() {}

    public static boolean isFe(int id) {
        return id >>> 30 == 0;
    }

    public static boolean isCe(int id) {
        return id >>> 30 == 1;
    }

    public static boolean isMulticast(int id) {
        return id >>> 30 == 3 && Integer.compareUnsigned(id, 0xFFFF_FFEF) <= 0;
    }

    /** FE IDs in decimal, all others in hexadecimal. */
    public static String format(int id) {
        return isFe(id) ? Integer.toString(id) : "0x%08x".formatted(id);
    }
}

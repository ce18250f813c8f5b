package org.forces.tml;

/** The written form and the ranges of ForCES IDs (RFC 5810 section 6.1). */
public final class ForcesIds {
    private ForcesIds() {}

    public static boolean isFe(int id) {
        return id >>> 30 == 0;
    }

    public static boolean isCe(int id) {
        return id >>> 30 == 1;
    }

    /** Reads a decimal or {@code 0x} number of 32 bits. */
    public static int parse(String text) {
        String number = text.strip();
        try {
            return number.regionMatches(true, 0, "0x", 0, 2)
                    ? Integer.parseUnsignedInt(number.substring(2), 16)
                    : Integer.parseUnsignedInt(number);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' is not a ForCES ID, such as 7 or 0x40000001", e);
        }
    }

    /** For example {@code FE 7} or {@code CE 0x40000001}. */
    public static String name(int id) {
        return isFe(id) ? "FE " + id : "%s 0x%08x".formatted(isCe(id) ? "CE" : "ID", id);
    }
}

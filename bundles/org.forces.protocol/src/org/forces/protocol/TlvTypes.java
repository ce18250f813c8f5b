package org.forces.protocol;

/** The TLV type numbers (RFC 5810, appendix A.4; RFC 7391, section 4) and the alignment that all TLVs share. */
public final class TlvTypes {
    public static final int REDIRECT = 0x0001;
    public static final int SETUP_RESULT = 0x0010;
    public static final int TEARDOWN_REASON = 0x0011;
    public static final int LFB_SELECT = 0x1000;
    public static final int PATH_DATA = 0x0110;
    public static final int KEY_INFO = 0x0111;
    public static final int FULL_DATA = 0x0112;
    public static final int SPARSE_DATA = 0x0113;
    public static final int RESULT = 0x0114;
    public static final int METADATA = 0x0115;
    public static final int REDIRECT_DATA = 0x0116;
    public static final int TABLE_RANGE = 0x0117;
    public static final int EXTENDED_RESULT = 0x0118;

    /** Bytes of type and length before a TLV's value. */
    public static final int TLV_HEADER = 4;

    /** Bytes of identifier and length before an ILV's value. */
    public static final int ILV_HEADER = 8;

    private TlvTypes() {}

    /** A length rounded up to whole 32-bit words. */
    public static int padded(int length) {
        return length + 3 & ~3;
    }
}

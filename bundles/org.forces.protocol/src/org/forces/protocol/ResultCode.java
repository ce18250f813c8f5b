package org.forces.protocol;

/** The result values of RFC 5810, appendix A.5, and RFC 7391, 3.2.1. In wire order, but for the last. */
public enum ResultCode {
    SUCCESS,
    INVALID_HEADER,
    LENGTH_MISMATCH,
    VERSION_MISMATCH,
    INVALID_DESTINATION_PID,
    LFB_UNKNOWN,
    LFB_NOT_FOUND,
    LFB_INSTANCE_ID_NOT_FOUND,
    INVALID_PATH,
    COMPONENT_DOES_NOT_EXIST,
    EXISTS,
    NOT_FOUND,
    READ_ONLY,
    INVALID_ARRAY_CREATION,
    VALUE_OUT_OF_RANGE,
    CONTENTS_TOO_LONG,
    INVALID_PARAMETERS,
    INVALID_MESSAGE_TYPE,
    INVALID_FLAGS,
    INVALID_TLV,
    EVENT_ERROR,
    NOT_SUPPORTED,
    MEMORY_ERROR,
    INTERNAL_ERROR,
    TIMED_OUT,
    INVALID_TFLAGS,
    INVALID_OP,
    CONGEST_NT,
    COMPONENT_NOT_A_TABLE,
    PERM,
    BUSY,
    EMPTY,
    UNKNOWN,
    UNSPECIFIED_ERROR;

    /** The code with that value; a reserved or private value counts as an unspecified error. */
    public static ResultCode of(int value) {
        return value >= 0 && value <= UNKNOWN.ordinal() ? values()[value] : UNSPECIFIED_ERROR;
    }

    public int value() {
        return this == UNSPECIFIED_ERROR ? 0xFF : ordinal();
    }

    /** The RFC's mnemonic, such as E_READ_ONLY. */
    @Override
    public String toString() {
        return "E_" + name();
    }
}

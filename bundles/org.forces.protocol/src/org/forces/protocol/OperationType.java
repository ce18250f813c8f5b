package org.forces.protocol;

import java.util.Optional;

/** The OPER-TLV types (RFC 5810, Table 3). In wire order, from 1. */
public enum OperationType {
    SET,
    SET_PROP,
    SET_RESPONSE,
    SET_PROP_RESPONSE,
    DEL,
    DEL_RESPONSE,
    GET,
    GET_PROP,
    GET_RESPONSE,
    GET_PROP_RESPONSE,
    REPORT,
    COMMIT,
    COMMIT_RESPONSE,
    TRCOMP;

    public static Optional<OperationType> of(int code) {
        OperationType[] all = values();
        return code >= 1 && code <= all.length ? Optional.of(all[code - 1]) : Optional.empty();
    }

    public int code() {
        return ordinal() + 1;
    }

    /** The operation that answers this one. */
    public Optional<OperationType> response() {
        return switch (this) {
            case SET -> Optional.of(SET_RESPONSE);
            case SET_PROP -> Optional.of(SET_PROP_RESPONSE);
            case DEL -> Optional.of(DEL_RESPONSE);
            case GET -> Optional.of(GET_RESPONSE);
            case GET_PROP -> Optional.of(GET_PROP_RESPONSE);
            case COMMIT -> Optional.of(COMMIT_RESPONSE);
            default -> Optional.empty();
        };
    }

    /** Whether RFC 5810's Table 1 lets a message of that type carry this operation. */
    public boolean belongsIn(MessageType message) {
        return switch (this) {
            case SET, SET_PROP, DEL, COMMIT, TRCOMP -> message == MessageType.CONFIG;
            case SET_RESPONSE, SET_PROP_RESPONSE, DEL_RESPONSE, COMMIT_RESPONSE ->
                message == MessageType.CONFIG_RESPONSE;
            case GET, GET_PROP -> message == MessageType.QUERY;
            case GET_RESPONSE, GET_PROP_RESPONSE -> message == MessageType.QUERY_RESPONSE;
            case REPORT -> message == MessageType.EVENT_NOTIFICATION || message == MessageType.ASSOCIATION_SETUP;
        };
    }

    /** Whether the operation addresses a component's properties rather than its value. */
    public boolean onProperties() {
        return this == SET_PROP || this == SET_PROP_RESPONSE || this == GET_PROP || this == GET_PROP_RESPONSE;
    }

    @Override
    public String toString() {
        return name().replace('_', '-');
    }
}

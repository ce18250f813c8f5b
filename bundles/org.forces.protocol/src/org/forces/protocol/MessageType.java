package org.forces.protocol;

import java.util.Arrays;
import java.util.Optional;

/** The message types of RFC 5810, appendix A.1, each with the priority that RFC 5811 gives it by default. */
public enum MessageType {
    ASSOCIATION_SETUP(0x01, "AssociationSetup", 7),
    ASSOCIATION_TEARDOWN(0x02, "AssociationTeardown", 7),
    CONFIG(0x03, "Config", 4),
    QUERY(0x04, "Query", 4),
    EVENT_NOTIFICATION(0x05, "EventNotification", 3),
    PACKET_REDIRECT(0x06, "PacketRedirect", 2),
    HEARTBEAT(0x0F, "Heartbeat", 1),
    ASSOCIATION_SETUP_RESPONSE(0x11, "AssociationSetupResponse", 7),
    CONFIG_RESPONSE(0x13, "ConfigResponse", 4),
    QUERY_RESPONSE(0x14, "QueryResponse", 4);

    private final int code;
    private final String label;
    private final int defaultPriority;

    MessageType(int code, String label, int defaultPriority) {
        this.code = code;
        this.label = label;
        this.defaultPriority = defaultPriority;
    }

    public static Optional<MessageType> of(int code) {
        return Arrays.stream(values()).filter(type -> type.code == code).findFirst();
    }

    public int code() {
        return code;
    }

    public int defaultPriority() {
        return defaultPriority;
    }

    /** The type that answers this one; a heartbeat is answered by a heartbeat. */
    public Optional<MessageType> response() {
        return switch (this) {
            case ASSOCIATION_SETUP -> Optional.of(ASSOCIATION_SETUP_RESPONSE);
            case CONFIG -> Optional.of(CONFIG_RESPONSE);
            case QUERY -> Optional.of(QUERY_RESPONSE);
            case HEARTBEAT -> Optional.of(HEARTBEAT);
            default -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return label;
    }
}

package org.forces.protocol;

import java.util.List;

/** One protocol data unit: a header and its top-level TLVs. */
public record Message(Header header, List<Tlv> body) {
    /** The length field counts 32-bit words in 16 bits. */
    public static final int MAX_SIZE = 0xFFFF * 4;

    public Message {
        body = List.copyOf(body);
    }

    public static Message of(Header header, Tlv... body) {
        return new Message(header, List.of(body));
    }

    public MessageType type() {
        return header.type();
    }

    /** The top-level TLVs of one kind, in order. */
    public <T extends Tlv> List<T> all(Class<T> kind) {
        return body.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public List<Tlv.LfbSelect> selects() {
        return all(Tlv.LfbSelect.class);
    }
}

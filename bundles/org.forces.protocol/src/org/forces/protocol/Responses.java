package org.forces.protocol;

import java.util.ArrayList;
import java.util.List;

/** Turns the bodies that a {@link Batcher} made into the messages of one response. */
public final class Responses {
    private Responses() {}

    /**
     * One body is one ordinary message. Several bodies of a QueryResponse are framed as RFC 7391, 3.3 has it: SOT, MOT
     * and so on, then an EOT with a result and no data. No RFC says how a ConfigResponse continues, so it is framed in
     * the same way, but that its last body goes into the EOT.
     *
     * @param success the result for the closing message, plain or extended as the CE has chosen
     */
    public static List<Message> frame(Header header, List<List<Tlv>> bodies, Tlv.Outcome success) {
        if (bodies.size() <= 1) {
            return List.of(new Message(header, bodies.isEmpty() ? List.of() : bodies.getFirst()));
        }
        List<List<Tlv>> parts = new ArrayList<>(bodies);
        if (header.type() == MessageType.QUERY_RESPONSE) {
            parts.add(List.of(closing((Tlv.LfbSelect) bodies.getLast().getLast(), success)));
        }
        List<Message> messages = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Flags.Phase phase =
                    i == 0 ? Flags.Phase.START : i < parts.size() - 1 ? Flags.Phase.MIDDLE : Flags.Phase.END;
            messages.add(new Message(header.withFlags(header.flags().inTransaction(phase)), parts.get(i)));
        }
        return messages;
    }

    /**
     * Whether more messages follow this response. Inside a transaction the flags tell the transaction's phase, so a
     * CE keeps those requests small enough for one response each.
     */
    public static boolean continues(Header request, Header response) {
        Flags flags = response.flags();
        return !request.flags().atomic()
                && flags.atomic()
                && (flags.phase() == Flags.Phase.START || flags.phase() == Flags.Phase.MIDDLE);
    }

    private static Tlv closing(Tlv.LfbSelect last, Tlv.Outcome success) {
        Operation operation = last.operations().getLast();
        List<Integer> ids = operation.children().getLast() instanceof Tlv.PathData path ? path.ids() : List.of();
        return Tlv.LfbSelect.of(
                last.classId(), last.instanceId(), Operation.of(operation.type(), Tlv.PathData.of(ids, success)));
    }
}

package org.forces.protocol.text;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.forces.model.schema.Catalog;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Leaf;

/** Describes messages, on any thread. Data that does not fit its definition is shown as bytes, never as a wrong value. */
public final class MessageText {
    private static final List<String> ACKS = List.of("NoACK", "SuccessACK", "FailureACK", "AlwaysACK");
    private static final List<String> MODES =
            List.of("reserved", "all-or-none", "until-failure", "continue-on-failure");
    private static final List<String> PHASES = List.of("SOT", "MOT", "EOT", "ABT");

    private MessageText() {}

    /** The header on one line. */
    public static String summary(Message message) {
        Header header = message.header();
        Flags flags = header.flags();
        var line = new StringJoiner(", ");
        line.add("%s %s -> %s".formatted(header.type(), element(header.source()), element(header.destination())));
        line.add("correlator " + Long.toUnsignedString(header.correlator())).add("priority " + flags.priority());
        if (header.type() == MessageType.CONFIG || header.type() == MessageType.HEARTBEAT) {
            line.add(ACKS.get(flags.ack().ordinal()));
        }
        if (header.type() == MessageType.CONFIG) {
            line.add(MODES.get(flags.mode().ordinal()));
        }
        if (flags.atomic()) {
            line.add(PHASES.get(flags.phase().ordinal()));
        }
        return line.toString();
    }

    /** The body: one statement for each path, result or packet. */
    public static List<Statement> statements(Message message, Catalog catalog) {
        List<Statement> statements = new ArrayList<>();
        for (Tlv tlv : message.body()) {
            switch (tlv) {
                case Tlv.LfbSelect _ ->
                    Leaf.of(Message.of(message.header(), tlv))
                            .forEach(leaf -> statements.add(LeafText.describe(leaf, catalog)));
                case Tlv.SetupResult result ->
                    statements.add(Statement.of("RESULT").withResult(result.describe()));
                case Tlv.TeardownReason reason ->
                    statements.add(Statement.of("REASON").withResult(reason.describe()));
                case Tlv.Redirect redirect -> {
                    redirect.metadata().forEach(item -> statements.add(LeafText.metadata(item, catalog)));
                    statements.add(Statement.of("PACKET").withBytes(redirect.packet()));
                }
                default -> statements.add(LeafText.stray(Statement.of("TLV"), tlv));
            }
        }
        return statements;
    }

    /** The summary, then each statement on an indented line. */
    public static String describe(Message message, Catalog catalog) {
        var text = new StringBuilder(summary(message));
        statements(message, catalog).forEach(statement -> text.append("\n  ").append(statement));
        return text.toString();
    }

    public static ObjectNode toJson(Message message, Catalog catalog) {
        Header header = message.header();
        Flags flags = header.flags();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("type", header.type().code())
                .put("name", header.type().toString())
                .put("source", Integer.toUnsignedLong(header.source()))
                .put("destination", Integer.toUnsignedLong(header.destination()))
                .put("correlator", new BigInteger(Long.toUnsignedString(header.correlator())))
                .put("priority", flags.priority())
                .put("ack", ACKS.get(flags.ack().ordinal()))
                .put("mode", MODES.get(flags.mode().ordinal()));
        if (flags.atomic()) {
            json.put("phase", PHASES.get(flags.phase().ordinal()));
        }
        ArrayNode body = json.putArray("body");
        statements(message, catalog).forEach(statement -> body.add(statement.toJson()));
        return json;
    }

    private static String element(int id) {
        return (Ids.isFe(id) ? "FE " : Ids.isCe(id) ? "CE " : "group ") + Ids.format(id);
    }
}

package org.forces.ce.access;

import java.util.List;
import org.forces.model.schema.Catalog;
import org.forces.protocol.Message;
import org.forces.protocol.text.MessageText;

/**
 * An event that an FE has reported.
 *
 * @param event its name, with the row in brackets if it has one; the path in numbers if no library defines it
 * @param report what came with it, as JSON
 */
public record Notification(String lfb, String event, String report) {
    /** The events in an EventNotification message. */
    public static List<Notification> of(Message message, Catalog catalog) {
        return MessageText.statements(message, catalog).stream()
                .map(line -> new Notification(
                        line.lfb(),
                        line.path(),
                        line.bytes()
                                .map(raw -> "\"0x" + raw + "\"")
                                .orElse(line.value().isEmpty() ? "{}" : line.value())))
                .toList();
    }

    @Override
    public String toString() {
        return lfb + " " + event + " " + report;
    }
}

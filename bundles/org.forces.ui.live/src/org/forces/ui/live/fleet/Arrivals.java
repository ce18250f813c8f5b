package org.forces.ui.live.fleet;

import java.time.LocalTime;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.forces.ce.Association;
import org.forces.ce.CeListener;
import org.forces.ce.access.Notification;
import org.forces.model.schema.Catalog;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;
import org.forces.protocol.text.MessageText;
import org.forces.ui.Ui;
import org.forces.ui.live.journal.Entry;
import org.forces.ui.live.journal.Journal;

/** Takes what a controller hears, on the controller's thread, to the list of FEs and the logs. */
record Arrivals(Fleet fleet, boolean launched) implements CeListener {
    private static final Set<MessageType> ROUTINE =
            Set.of(MessageType.HEARTBEAT, MessageType.QUERY, MessageType.QUERY_RESPONSE);
    private static final int LONGEST_SUMMARY = 200;

    private Optional<Fe> find(int id) {
        return fleet.all().stream()
                .filter(fe -> fe.id() == id && fe.launched().isPresent() == launched)
                .findFirst();
    }

    @Override
    public void associated(Association association) {
        if (!launched && find(association.feId()).isEmpty()) {
            fleet.add(new Fe(association.feId(), Optional.empty()));
        }
        find(association.feId()).ifPresent(fe -> fe.associate(association));
        event(association.feId(), "Associated", association.connection().stack().description());
    }

    @Override
    public void lost(Association association, String reason) {
        find(association.feId()).ifPresent(fe -> Ui.later(() -> fe.lose(association, reason)));
        event(association.feId(), "Association lost", reason);
    }

    @Override
    public void notified(Association association, Message message) {
        for (Notification each : Notification.of(message, catalog(association.feId()))) {
            event(association.feId(), each.event(), each.lfb() + " " + each.report());
        }
    }

    @Override
    public void message(Message message, boolean sent) {
        int fe = sent ? message.header().destination() : message.header().source();
        Catalog catalog = catalog(fe);
        Journal.MESSAGES.add(new Entry(
                LocalTime.now(),
                fe,
                (sent ? "→ " : "← ") + message.type(),
                ROUTINE.contains(message.type()),
                () -> summary(message, catalog),
                () -> MessageText.describe(message, catalog)));
    }

    private static String summary(Message message, Catalog catalog) {
        String text = MessageText.statements(message, catalog).stream()
                .limit(3)
                .map(Object::toString)
                .collect(Collectors.joining("; "));
        return text.substring(0, Math.min(text.length(), LONGEST_SUMMARY));
    }

    private Catalog catalog(int feId) {
        return find(feId).map(Fe::catalog).orElseGet(Catalog::builtIn);
    }

    private static void event(int fe, String name, String text) {
        Journal.EVENTS.add(new Entry(LocalTime.now(), fe, name, false, () -> text, () -> text));
    }
}

package org.forces.ui.live.fleet;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.forces.ce.Association;
import org.forces.ce.CeListener;
import org.forces.ce.access.Notification;
import org.forces.model.schema.Catalog;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;
import org.forces.protocol.OperationType;
import org.forces.protocol.text.MessageText;
import org.forces.ui.Ui;
import org.forces.ui.live.journal.Entry;
import org.forces.ui.live.journal.Journal;

/** Takes what a controller hears, on the controller's thread, to the list of FEs and the logs. */
record Arrivals(Fleet fleet, boolean launched) implements CeListener {
    private static final Set<MessageType> ROUTINE =
            Set.of(MessageType.HEARTBEAT, MessageType.QUERY, MessageType.QUERY_RESPONSE);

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
        Entry entry = new Entry(
                fe,
                (sent ? "→ " : "← ") + message.type(),
                () -> summary(message, catalog),
                () -> MessageText.describe(message, catalog));
        Journal.MESSAGES.add(entry, ROUTINE.contains(message.type()) || isSubscription(message));
    }

    private static boolean isSubscription(Message message) {
        return message.selects().size() == 1
                && message.selects().getFirst().operations().stream()
                        .allMatch(operation -> operation.type() == OperationType.SET_PROP
                                || operation.type() == OperationType.SET_PROP_RESPONSE);
    }

    private static String summary(Message message, Catalog catalog) {
        return MessageText.statements(message, catalog).stream()
                .limit(3)
                .map(Object::toString)
                .collect(Collectors.joining("; "));
    }

    private Catalog catalog(int feId) {
        return find(feId).map(Fe::catalog).orElseGet(Catalog::builtIn);
    }

    private static void event(int fe, String name, String text) {
        Journal.EVENTS.add(new Entry(fe, name, () -> text, () -> text), false);
    }
}

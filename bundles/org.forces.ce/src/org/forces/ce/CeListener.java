package org.forces.ce;

import org.forces.protocol.Message;
import org.forces.protocol.Tlv;

/**
 * Hears what happens on a {@link Controller}. All calls come in order on one thread of the controller's, which may
 * make requests. While listeners lag by more than 4096 calls, messages, events and redirects are dropped and counted.
 */
public interface CeListener {
    default void associated(Association fe) {}

    /** The reason is one line for a user. */
    default void lost(Association fe, String reason) {}

    /** An EventNotification; {@code Notification.of} gives it names and values. */
    default void notified(Association fe, Message message) {}

    default void redirected(Association fe, Tlv.Redirect packet) {}

    /** Every message in either direction, for a log. */
    default void message(Message message, boolean sent) {}
}

package org.forces.ce.access;

import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Exchange;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.model.value.ValueException;
import org.forces.protocol.Flags;
import org.forces.protocol.MessageType;
import org.forces.protocol.Operation;
import org.forces.protocol.OperationType;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Leaf;

/**
 * One FE's part in a transaction (RFC 5810, 4.3.1.2). That is a two-phase commit, unless the FE is alone and the writes
 * fit one message, which all-or-none makes atomic by itself. One thread at a time uses it.
 */
public final class Transaction {
    /** Messages on their way at once: enough that CE and FE both stay busy. */
    private static final int WINDOW = 16;

    private static final Flags CONFIG = Flags.of(MessageType.CONFIG);

    private final Association fe;
    private final List<Write> writes;
    private final boolean alone;
    private final Deque<Exchange> unanswered = new ArrayDeque<>();
    private final List<Tlv> heldBack = new ArrayList<>();
    private long messages;
    private boolean sentAsOne;

    /** @param alone whether no other FE takes part */
    public Transaction(Association fe, List<Write> writes, boolean alone) {
        this.alone = alone;
        this.fe = fe;
        this.writes = writes;
    }

    /** The first phase: sends every write, which the FE checks and holds. */
    public void prepare(Progress progress) throws CeException {
        try {
            Write.pack(fe, writes, body -> {
                try {
                    take(body, progress);
                } catch (CeException e) {
                    throw new UncheckedIOException(e);
                }
            });
            settle(0, progress);
        } catch (UncheckedIOException e) {
            throw (CeException) e.getCause();
        } catch (ValueException e) {
            throw CeException.refused(String.valueOf(e.getMessage()));
        } finally {
            unanswered.forEach(Exchange::close);
            unanswered.clear();
        }
    }

    /** The second phase, which cannot be cancelled. Until {@link #complete} it can still be undone. */
    public void commit(Progress progress) throws CeException {
        Progress reports = progress::report;
        if (messages > 0) {
            Refusal.check(fe, writes, end(Flags.Phase.END, reports));
        } else if (!heldBack.isEmpty()) {
            sentAsOne = true;
            Refusal.check(
                    fe, writes, fe.request(MessageType.CONFIG, CONFIG, heldBack).leaves(reports));
        }
    }

    /** Drops what was prepared, or undoes the commit. */
    public void abort() throws CeException {
        if (sentAsOne) {
            throw CeException.refused("a stand-alone Config cannot be taken back");
        }
        if (messages > 0) {
            Refusal.check(fe, writes, end(Flags.Phase.ABORT, Progress.NONE));
        }
    }

    /** As {@link #abort}, but does not wait: for an FE that has ceased to answer. */
    public void abandon() throws CeException {
        if (messages > 0) {
            fe.request(MessageType.CONFIG, CONFIG.inTransaction(Flags.Phase.ABORT), bare(OperationType.COMMIT))
                    .close();
        }
    }

    /** Tells the FE that all have committed, so it need not keep the old state. If it has gone, the commit stands. */
    public void complete() {
        try {
            if (messages > 0) {
                fe.send(MessageType.CONFIG, CONFIG, bare(OperationType.TRCOMP));
            }
        } catch (CeException e) {
            System.getLogger(Transaction.class.getName()).log(Level.DEBUG, e.getMessage());
        }
    }

    /** All phases, for an FE on its own. */
    void run() throws CeException {
        try {
            prepare(Progress.NONE);
            commit(Progress.NONE);
        } catch (CeException e) {
            try {
                abort();
            } catch (CeException second) {
                e.addSuppressed(second);
            }
            throw e;
        }
        complete();
    }

    /** A lone FE's first message is held back until a second shows that it is not the only one. */
    private void take(List<Tlv> body, Progress progress) throws CeException {
        if (alone && messages == 0) {
            if (heldBack.isEmpty()) {
                heldBack.addAll(body);
                return;
            }
            send(heldBack, progress);
        }
        send(body, progress);
    }

    private void send(List<Tlv> body, Progress progress) throws CeException {
        progress.checkCancelled();
        Flags.Phase phase = messages++ == 0 ? Flags.Phase.START : Flags.Phase.MIDDLE;
        unanswered.add(fe.request(MessageType.CONFIG, CONFIG.inTransaction(phase), body));
        progress.report("Sending to " + fe, messages, 0);
        settle(WINDOW, progress);
    }

    private void settle(int most, Progress progress) throws CeException {
        while (unanswered.size() > most) {
            Refusal.check(fe, writes, unanswered.remove().leaves(progress));
        }
    }

    private List<Leaf> end(Flags.Phase phase, Progress progress) throws CeException {
        return fe.request(MessageType.CONFIG, CONFIG.inTransaction(phase), bare(OperationType.COMMIT))
                .leaves(progress);
    }

    private static List<Tlv> bare(OperationType operation) {
        return List.of(
                Tlv.LfbSelect.of(LfbId.FE_OBJECT.classId(), LfbId.FE_OBJECT.instanceId(), Operation.of(operation)));
    }
}

package org.forces.ce;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.protocol.Header;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.Responses;
import org.forces.protocol.value.Leaf;

/** A request that has been sent, and its answer, which may come in many messages. One thread reads it. */
public final class Exchange implements AutoCloseable {
    private static final long POLL_MILLIS = 100;

    /** Room for a table of ten million rows several times over, and an end to an FE that never stops answering. */
    private static final long MAX_ANSWER_BYTES = 512L << 20;

    /** How long an FE may put its answer off by saying that it is at work. */
    private static final Duration LONGEST_WORK = Duration.ofMinutes(30);

    private final Association association;
    private final Header request;
    private final Deque<Message> arrived = new ArrayDeque<>();
    private @Nullable CeException failure;
    private boolean complete;
    private long bytes;

    Exchange(Association association, Header request) {
        this.association = association;
        this.request = request;
    }

    /** Waits for the answer's next message; empty after the last. */
    public synchronized Optional<Message> next(Progress progress) throws CeException {
        long start = System.nanoTime();
        long heard = start;
        while (arrived.isEmpty() && !complete) {
            CeException known = failure;
            if (known != null) {
                throw known;
            }
            progress.checkCancelled();
            WorkNotice notice = association.lastNotice();
            if (notice.at() - heard > 0 && notice.at() - start < LONGEST_WORK.toNanos()) {
                heard = notice.at();
                progress.report(association + " is " + notice.work(), 0, 0);
            }
            if (System.nanoTime() - heard > association.patience().toNanos()) {
                throw CeException.unreachable(
                        association + " did not answer within " + Association.seconds(association.patience()));
            }
            try {
                wait(POLL_MILLIS);
            } catch (InterruptedException e) {
                throw CeException.interrupted();
            }
        }
        return Optional.ofNullable(arrived.poll());
    }

    /** Waits for the whole answer, and closes the exchange. */
    public List<Leaf> leaves(Progress progress) throws CeException {
        try {
            List<Leaf> leaves = new ArrayList<>();
            for (Optional<Message> part = next(progress); part.isPresent(); part = next(progress)) {
                leaves.addAll(Leaf.of(part.get()));
            }
            return leaves;
        } finally {
            close();
        }
    }

    /** Stops waiting; what comes later is dropped. */
    @Override
    public void close() {
        association.forget(request);
    }

    boolean expects(MessageType type) {
        return request.type().response().equals(Optional.of(type));
    }

    synchronized void add(Message response) {
        bytes += Header.SIZE
                + response.body().stream().mapToLong(MessageCodec::size).sum();
        if (bytes > MAX_ANSWER_BYTES) {
            arrived.clear();
            fail(CeException.refused(
                    association + " sent an answer of more than " + (MAX_ANSWER_BYTES >> 20) + " MiB"));
        } else if (!complete && failure == null) {
            arrived.add(response);
            complete = !Responses.continues(request, response.header());
            notifyAll();
        }
    }

    synchronized void fail(CeException cause) {
        failure = cause;
        notifyAll();
    }
}

package org.forces.fe.operation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.forces.fe.state.Core;
import org.forces.fe.state.Draft;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.Rejection;
import org.forces.fe.store.Store;
import org.forces.io.Heap;
import org.forces.lfbs.runtime.LfbId;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.MessageType;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;

/** Answers Config and Query messages. It is called under the FE's lock; the caller sends what it returns. */
public final class Requests {
    /**
     * Whom the answer is from, and how large it may be.
     *
     * @param maxAnswerSize no further path of a query is read once its answer has this many bytes
     */
    public record Return(int feId, int maxMessageSize, long maxAnswerSize) {}

    private final Store store;
    private final LfbStatistics statistics;
    private final Interpreter interpreter;
    private final Modes modes;
    private final Transactions transactions;
    private final boolean strict;
    private final FeLog log;
    private List<Rejection.Reason> refusals = List.of();

    public Requests(Store store, Components components, LfbStatistics statistics, boolean strict, FeLog log) {
        this.store = store;
        this.statistics = statistics;
        this.strict = strict;
        this.log = log;
        interpreter = new Interpreter(components, statistics);
        modes = new Modes(store, interpreter);
        transactions = new Transactions(store, modes);
    }

    public List<Message> answer(Message message, Return back) {
        try {
            Request request = new Request(message);
            List<Message> answers =
                    message.type() == MessageType.QUERY ? query(request, back) : configure(request, back);
            Set<LfbId> failed = request.steps.stream()
                    .filter(step -> !step.succeeded())
                    .map(step -> step.lfb)
                    .collect(Collectors.toSet());
            statistics.received(store.state(), message, failed);
            answers.forEach(answer -> statistics.sent(store.state(), answer));
            return answers;
        } catch (Rejection rejection) {
            return refuse(message.header(), rejection, back);
        } catch (OutOfMemoryError exhausted) {
            String cause = "the FE is " + Heap.advice();
            log.warn("refused a " + message.type() + ": " + cause);
            return refuse(message.header(), new Rejection(ResultCode.MEMORY_ERROR, cause), back);
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            log.error("failed on a " + message.type(), fault);
            return refuse(message.header(), new Rejection(ResultCode.INTERNAL_ERROR, fault.toString()), back);
        }
    }

    /** The answer to a Config or Query that fails as a whole: one result, on the empty path of the FEObject. */
    public List<Message> refuse(Header request, Rejection rejection, Return back) {
        boolean query = request.type() == MessageType.QUERY;
        if (!query) {
            note(rejection);
            if (request.flags().atomic() && rejection.code() != ResultCode.INVALID_DESTINATION_PID) {
                transactions.spoil(request.flags(), rejection);
            }
            if (!request.flags().ack().wantsResponse(false)) {
                return List.of();
            }
        }
        Reply reply = new Reply(store.state(), back.maxMessageSize);
        reply.add(
                Core.FE_OBJECT,
                query ? OperationType.GET : OperationType.SET,
                Tlv.PathData.of(List.of(), reply.outcome(rejection.code(), String.valueOf(rejection.getMessage()))));
        return reply.messages(request, back.feId);
    }

    /** Ends the master's transaction, when it is the master no longer. */
    public void forgetTransaction() {
        transactions.forget();
    }

    /** Why the last Config that failed did so. */
    public List<Rejection.Reason> refusals() {
        return refusals;
    }

    private List<Message> query(Request request, Return back) {
        Draft view = store.draft();
        Reply reply = new Reply(store.state(), back.maxMessageSize);
        long budget = back.maxAnswerSize;
        for (Step step : request.steps) {
            if (budget < 0) {
                step.end(ResultCode.CONGEST_NT, "the answer is too long already: ask for less at once");
            } else {
                interpreter.run(step, view, reply.room());
                budget -= step.data.stream().mapToLong(MessageCodec::size).sum();
            }
        }
        request.answer(reply, false);
        return reply.messages(request.header, back.feId);
    }

    private List<Message> configure(Request request, Return back) throws Rejection {
        Flags flags = request.header.flags();
        if (request.completesTransaction) {
            transactions.complete();
            if (request.steps.isEmpty() && request.commit.isEmpty()) {
                return List.of();
            }
        }
        if (strict && flags.mode() == Flags.Mode.RESERVED) {
            throw new Rejection(ResultCode.INVALID_FLAGS, "execution mode 0 is reserved");
        }
        Optional<Rejection> failure;
        if (flags.atomic()) {
            failure = transactions.run(request);
        } else if (request.commit.isPresent()) {
            failure = Optional.of(new Rejection(ResultCode.INVALID_FLAGS, "COMMIT needs the AT flag"));
        } else {
            failure = modes.run(request.steps, flags.mode());
        }
        failure.ifPresent(this::note);
        if (!flags.ack().wantsResponse(failure.isEmpty())) {
            return List.of();
        }
        Reply reply = new Reply(store.state(), back.maxMessageSize);
        request.answer(reply, flags.ack() == Flags.Ack.ON_FAILURE);
        Tlv.Outcome outcome = failure.map(why -> reply.outcome(why.code(), String.valueOf(why.getMessage())))
                .orElseGet(() -> reply.outcome(ResultCode.SUCCESS, ""));
        request.commit.ifPresent(lfb -> reply.add(lfb, OperationType.COMMIT, outcome));
        return reply.messages(request.header, back.feId);
    }

    private void note(Rejection rejection) {
        refusals = rejection.reasons();
        log.debug(() -> "refused with " + rejection.code() + ": " + rejection.getMessage());
    }
}

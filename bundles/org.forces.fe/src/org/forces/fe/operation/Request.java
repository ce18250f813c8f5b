package org.forces.fe.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forces.fe.state.Rejection;
import org.forces.lfbs.runtime.LfbId;
import org.forces.protocol.Header;
import org.forces.protocol.Message;
import org.forces.protocol.Operation;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;

/** A Config or Query message as a list of steps. */
final class Request {
    final Header header;
    final List<Step> steps = new ArrayList<>();

    /** The LFBselect that holds a COMMIT. */
    Optional<LfbId> commit = Optional.empty();

    boolean completesTransaction;
    private final List<Step> roots = new ArrayList<>();

    /** @throws Rejection if the message breaks the grammar of RFC 5810, 7; nothing of it is then carried out */
    Request(Message message) throws Rejection {
        header = message.header();
        if (message.body().isEmpty()
                || message.selects().size() < message.body().size()) {
            throw invalid("a " + message.type() + " holds one or more LFBselect TLVs and nothing else");
        }
        for (Tlv.LfbSelect select : message.selects()) {
            for (Operation operation : select.operations()) {
                add(new LfbId(select.classId(), select.instanceId()), operation);
            }
        }
        if (steps.isEmpty() && commit.isEmpty() && !completesTransaction) {
            throw invalid("the message holds no operation");
        }
    }

    void answer(Reply reply, boolean onlyFailures) {
        for (Step root : roots) {
            for (Tlv path : root.answer(reply, onlyFailures)) {
                reply.add(root.lfb, root.type, path);
            }
        }
    }

    private void add(LfbId lfb, Operation operation) throws Rejection {
        if (!operation.type().belongsIn(header.type())) {
            throw new Rejection(ResultCode.INVALID_OP, operation.type() + " does not belong in a " + header.type());
        }
        switch (operation.type()) {
            case COMMIT -> commit = Optional.of(lfb);
            case TRCOMP -> completesTransaction = true;
            default -> {
                for (Tlv child : operation.children()) {
                    if (!(child instanceof Tlv.PathData path)) {
                        throw invalid(operation.type() + " holds only paths");
                    }
                    Step root = new Step(lfb, operation.type(), path, null);
                    roots.add(root);
                    descend(root, 0);
                }
            }
        }
    }

    private void descend(Step step, int idsAbove) throws Rejection {
        int ids = idsAbove + Math.max(1, step.tlv.ids().size());
        if (ids > Step.MAX_IDS) {
            throw new Rejection(ResultCode.INVALID_PATH, "a path has at most " + Step.MAX_IDS + " IDs");
        }
        for (Tlv child : step.tlv.children()) {
            if (child instanceof Tlv.PathData path) {
                Step inner = new Step(step.lfb, step.type, path, step);
                step.children.add(inner);
                descend(inner, ids);
            }
        }
        if (step.children.isEmpty()) {
            if (!steps.isEmpty()) {
                step.previous = steps.getLast();
                steps.getLast().next = step;
            }
            steps.add(step);
        }
    }

    private static Rejection invalid(String message) {
        return new Rejection(ResultCode.INVALID_TLV, message);
    }
}

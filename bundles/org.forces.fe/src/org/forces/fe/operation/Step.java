package org.forces.fe.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.typed.IdPath;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Pieces;

/** One path of a request, with the paths that extend it. One that nothing extends is an operation to carry out. */
final class Step {
    /** Bounds what a path adds to each piece of a large answer. */
    static final int MAX_IDS = 64;

    private static final String NOT_EXECUTED = "not executed";

    final LfbId lfb;
    final OperationType type;
    final Tlv.PathData tlv;
    final @Nullable Step parent;
    final List<Step> children = new ArrayList<>();

    /** The row that the key selected, which the answer gives in the key's place (RFC 5810, 7.1.9). */
    OptionalInt row = OptionalInt.empty();

    /** The operation for which that row was looked up. */
    @Nullable
    Step rowFoundFor;

    /** The operations before and after this one in its message. */
    @Nullable
    Step previous;

    @Nullable
    Step next;

    /** What was read, in pieces that each fit a message. */
    List<Tlv> data = List.of();

    private ResultCode code = ResultCode.UNSPECIFIED_ERROR;
    private String cause = NOT_EXECUTED;

    Step(LfbId lfb, OperationType type, Tlv.PathData tlv, @Nullable Step parent) {
        this.lfb = lfb;
        this.type = type;
        this.tlv = tlv;
        this.parent = parent;
    }

    void end(ResultCode result, String why) {
        code = result;
        cause = why;
    }

    /** For a step whose effect was dropped, and which may be tried again. */
    void forget() {
        end(ResultCode.UNSPECIFIED_ERROR, NOT_EXECUTED);
        // The row that a key selected may have been dropped too.
        for (Step each = this; each != null; each = each.parent) {
            if (each.rowFoundFor == this) {
                each.row = OptionalInt.empty();
            }
        }
    }

    /** The path from the LFB down, unless a key on the way is still to be looked up. */
    Optional<IdPath> knownPath() {
        if (row.isEmpty() && tlv.child(Tlv.KeyInfo.class).isPresent()) {
            return Optional.empty();
        }
        Step above = parent;
        return (above == null ? Optional.of(IdPath.EMPTY) : above.knownPath())
                .map(path -> path.append(Pieces.path(ids())));
    }

    boolean succeeded() {
        return code == ResultCode.SUCCESS;
    }

    /** The same paths as were asked for, with data or a result at each end. */
    List<Tlv> answer(Reply reply, boolean onlyFailures) {
        List<Integer> ids = ids();
        if (!children.isEmpty()) {
            List<Tlv> inner = children.stream()
                    .flatMap(child -> child.answer(reply, onlyFailures).stream())
                    .toList();
            return inner.isEmpty() ? List.of() : List.of(Tlv.PathData.of(ids, inner));
        }
        if (!data.isEmpty()) {
            return data.stream().<Tlv>map(piece -> Tlv.PathData.of(ids, piece)).toList();
        }
        return onlyFailures && succeeded() ? List.of() : List.of(Tlv.PathData.of(ids, reply.outcome(code, cause)));
    }

    private List<Integer> ids() {
        return row.isEmpty()
                ? tlv.ids()
                : Stream.concat(tlv.ids().stream(), Stream.of(row.getAsInt())).toList();
    }
}

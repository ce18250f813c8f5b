package org.forces.ce.access;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Exchange;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.model.schema.DataType;
import org.forces.model.typed.IdPath;
import org.forces.protocol.Batcher;
import org.forces.protocol.Flags;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Assembly;
import org.forces.protocol.value.Leaf;
import org.forces.protocol.value.Pieces;

/** Asks for many paths in as few messages as they fit, and sorts the answers out. No path may lie inside another. */
final class Query {
    private record Place(LfbId lfb, IdPath path) {}

    /** A component that the FE lacks must not cost the answers for the others. */
    private static final Flags FLAGS = Flags.of(MessageType.QUERY).withMode(Flags.Mode.CONTINUE_ON_FAILURE);

    private final Association fe;
    private final OperationType operation;
    private final List<List<Tlv>> bodies = new ArrayList<>();
    private final Batcher batcher;
    private final List<Reading> readings = new ArrayList<>();
    private final Map<Place, Reading> byPlace = new HashMap<>();
    private Tlv.Outcome unanswered = Tlv.ExtendedResult.of(ResultCode.UNKNOWN, "its answer left this out");

    Query(Association fe, OperationType operation) {
        this.fe = fe;
        this.operation = operation;
        batcher = Batcher.forRequests(fe.connection().maxMessageSize(), bodies::add);
    }

    Query add(LfbId lfb, IdPath path, DataType type, Tlv... selector) {
        readings.add(byPlace.computeIfAbsent(new Place(lfb, path), _ -> {
            batcher.add(lfb.classId(), lfb.instanceId(), operation, Tlv.PathData.of(Pieces.ids(path), selector));
            return new Reading(type);
        }));
        return this;
    }

    /** One answer for each path, in order. */
    List<Answer> run(Progress progress) throws CeException {
        batcher.flush();
        long messages = 0;
        for (List<Tlv> body : bodies) {
            try (Exchange exchange = fe.request(MessageType.QUERY, FLAGS, body)) {
                for (Optional<Message> part = exchange.next(progress);
                        part.isPresent();
                        part = exchange.next(progress)) {
                    progress.report("Reading " + fe, ++messages, 0);
                    progress.checkCancelled();
                    Leaf.of(part.get()).forEach(this::take);
                }
            }
        }
        return readings.stream().map(reading -> reading.answer(unanswered)).toList();
    }

    private void take(Leaf leaf) {
        LfbId lfb = new LfbId(leaf.classId(), leaf.instanceId());
        if (lfb.equals(LfbId.FE_OBJECT) && leaf.path().isEmpty()) {
            // This is where the Java FE says why a message failed as a whole.
            unanswered = leaf.failure().orElse(unanswered);
        }
        for (int length = leaf.path().size(); length >= 0; length--) {
            Reading reading = byPlace.get(new Place(lfb, leaf.path().prefix(length)));
            if (reading != null) {
                reading.take(leaf.path().skip(length), leaf);
                return;
            }
        }
        // A failure above the paths that were asked for holds for all below it.
        leaf.failure()
                .ifPresent(_ -> byPlace.forEach((place, reading) -> {
                    if (place.lfb().equals(lfb) && place.path().startsWith(leaf.path())) {
                        reading.take(IdPath.EMPTY, leaf);
                    }
                }));
    }

    private static final class Reading {
        private final Assembly assembly;
        private Optional<Tlv.Outcome> failure = Optional.empty();

        Reading(DataType type) {
            assembly = new Assembly(type);
        }

        void take(IdPath below, Leaf leaf) {
            try {
                if (leaf.data().isPresent()) {
                    assembly.add(below, leaf.data().get());
                }
                failure = failure.or(leaf::failure);
            } catch (MalformedException e) {
                failure = Optional.of(Tlv.ExtendedResult.of(
                        ResultCode.INVALID_PARAMETERS, "its data does not fit our definition: " + e.getMessage()));
            }
        }

        Answer answer(Tlv.Outcome unanswered) {
            if (failure.isEmpty() && assembly.value().isPresent()) {
                return new Answer(assembly.value(), Tlv.Result.SUCCESS);
            }
            return new Answer(Optional.empty(), failure.orElse(unanswered));
        }
    }
}

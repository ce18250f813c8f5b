package org.forces.protocol.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forces.model.typed.IdPath;
import org.forces.protocol.Message;
import org.forces.protocol.Operation;
import org.forces.protocol.OperationType;
import org.forces.protocol.Tlv;

/**
 * The end of one branch of a message, with its nested paths joined. A peer may nest paths as it likes (RFC 6984, 5.1);
 * the leaves mean the same.
 *
 * @param content the data or result; empty for a path with neither, and for COMMIT and TRCOMP
 * @param selector the innermost key or range on the way, which applies after {@code selectorAt} IDs of the path
 */
public record Leaf(
        int classId,
        int instanceId,
        OperationType operation,
        IdPath path,
        Optional<Tlv> selector,
        int selectorAt,
        Optional<Tlv> content) {

    public static List<Leaf> of(Message message) {
        List<Leaf> leaves = new ArrayList<>();
        for (Tlv.LfbSelect select : message.selects()) {
            for (Operation operation : select.operations()) {
                new Leaf(
                                select.classId(),
                                select.instanceId(),
                                operation.type(),
                                IdPath.EMPTY,
                                Optional.empty(),
                                0,
                                Optional.empty())
                        .descend(operation.children(), leaves);
            }
        }
        return leaves;
    }

    public Optional<Tlv.Data> data() {
        return content.filter(Tlv.Data.class::isInstance).map(Tlv.Data.class::cast);
    }

    public Optional<Tlv.Outcome> outcome() {
        return content.filter(Tlv.Outcome.class::isInstance).map(Tlv.Outcome.class::cast);
    }

    public Optional<Tlv.Outcome> failure() {
        return outcome().filter(outcome -> !outcome.succeeded());
    }

    private void descend(List<Tlv> children, List<Leaf> leaves) {
        Leaf here = this;
        int before = leaves.size();
        for (Tlv child : children) {
            if (child instanceof Tlv.KeyInfo || child instanceof Tlv.TableRange) {
                here = new Leaf(classId, instanceId, operation, path, Optional.of(child), path.size(), content);
            } else if (child instanceof Tlv.PathData nested) {
                here.with(path.append(Pieces.path(nested.ids())), content).descend(nested.children(), leaves);
            } else {
                leaves.add(here.with(path, Optional.of(child)));
            }
        }
        if (leaves.size() == before) {
            leaves.add(here);
        }
    }

    private Leaf with(IdPath otherPath, Optional<Tlv> otherContent) {
        return new Leaf(classId, instanceId, operation, otherPath, selector, selectorAt, otherContent);
    }
}

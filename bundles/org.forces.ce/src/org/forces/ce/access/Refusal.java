package org.forces.ce.access;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.LfbId;
import org.forces.model.schema.Catalog;
import org.forces.model.typed.IdPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Leaf;

/** An FE's refusal of a Config, with the LFBs that it concerns. */
public final class Refusal extends CeException {
    private static final long serialVersionUID = 1;

    /** @param code a result's mnemonic, or from the Java FE the code of a problem, such as {@code parallel.limit} */
    public record Reason(LfbId lfb, String code, String message) {}

    private final transient List<Reason> reasons;

    private Refusal(String message, List<Reason> reasons) {
        super(Kind.REFUSED, message);
        this.reasons = reasons;
    }

    /** At least one. */
    public List<Reason> reasons() {
        return reasons;
    }

    /** Throws unless the answer reports success, and nothing but success. */
    static void check(Association fe, List<Write> writes, List<Leaf> answer) throws CeException {
        // Under all-or-none an FE may mark the operations that it undid or never reached with an unspecific error.
        Optional<Leaf> failed = answer.stream()
                .filter(leaf -> leaf.failure().isPresent())
                .min(Comparator.comparing(leaf -> leaf.failure().orElseThrow().code() == ResultCode.UNSPECIFIED_ERROR));
        if (failed.isEmpty()) {
            if (answer.stream().noneMatch(leaf -> leaf.outcome().isPresent())) {
                throw CeException.refused(fe + " answered a Config with no result");
            }
            return;
        }
        Leaf leaf = failed.get();
        Tlv.Outcome outcome = leaf.failure().orElseThrow();
        LfbId lfb = new LfbId(leaf.classId(), leaf.instanceId());
        String what = leaf.operation() == OperationType.COMMIT_RESPONSE ? "the commit" : name(writes, lfb, leaf.path());
        List<Reason> stated = statedReasons(fe);
        String why = stated.isEmpty()
                ? outcome.describe()
                : outcome.code() + ": " + stated.getFirst().message();
        throw new Refusal(
                fe + " refused " + (stated.isEmpty() || writes.size() == 1 ? what : "the change") + ": " + why,
                stated.isEmpty()
                        ? List.of(new Reason(lfb, outcome.code().toString(), what + ": " + outcome.describe()))
                        : stated);
    }

    private static String name(List<Write> writes, LfbId lfb, IdPath path) {
        return writes.stream()
                .map(Write::target)
                .filter(target -> target.lfb().equals(lfb)
                        && path.startsWith(target.path().ids()))
                .map(Target::toString)
                .findFirst()
                .orElse((lfb.name(Catalog.builtIn()) + " " + path).strip());
    }

    /** The Java FE keeps the reasons for its last refusal; any other FE has only the result code. */
    private static List<Reason> statedReasons(Association fe) {
        try {
            Value rows = new Components(fe)
                    .find(Target.of(LfbId.RUNTIME, "Refusals"))
                    .orElse(ArrayValue.EMPTY);
            return rows.asArray().values().stream()
                    .map(row -> new Reason(
                            LfbId.of(row),
                            row.asStruct().get("Code").asString(),
                            row.asStruct().get("Message").asString()))
                    .toList();
        } catch (CeException e) {
            return List.of();
        }
    }
}

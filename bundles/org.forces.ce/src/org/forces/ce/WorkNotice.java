package org.forces.ce;

import java.util.Optional;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.EventDef;
import org.forces.model.typed.IdPath;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Message;
import org.forces.protocol.value.Leaf;
import org.forces.protocol.value.ValueCodec;

/**
 * The Java FE's word that it cannot answer yet, since a commit needs slow work.
 *
 * @param at when it came, by {@link System#nanoTime}
 */
record WorkNotice(String work, long at) {
    private static final EventDef WORKING = Catalog.builtIn()
            .lfbClass(LfbId.RUNTIME.classId())
            .flatMap(runtime -> runtime.event("Working"))
            .orElseThrow();

    static Optional<WorkNotice> in(Message notification) {
        for (Leaf leaf : Leaf.of(notification)) {
            if (leaf.classId() == LfbId.RUNTIME.classId()
                    && leaf.path().equals(IdPath.of(WORKING.baseId(), WORKING.id()))
                    && leaf.data().isPresent()) {
                try {
                    return ValueCodec.decode(
                                    ValueCodec.reportType(WORKING), leaf.data().get())
                            .asStruct()
                            .find(1)
                            .map(work -> new WorkNotice(work.asString().replaceAll("\\p{Cc}", " "), System.nanoTime()));
                } catch (MalformedException _) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }
}

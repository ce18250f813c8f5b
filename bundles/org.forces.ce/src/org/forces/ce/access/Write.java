package org.forces.ce.access;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forces.ce.Association;
import org.forces.model.schema.DataType;
import org.forces.model.typed.IdPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.protocol.Batcher;
import org.forces.protocol.Header;
import org.forces.protocol.OperationType;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Pieces;

/** One thing to change in an FE. It may take many operations. */
public sealed interface Write {
    @NonNullByDefault({})
    Target target();

    /** A SET that replaces a value. */
    record Replace(Target target, Value value) implements Write {}

    /**
     * For the Java FE only: replaces a table by FULLDATA pieces, which it joins. Any FE would take a {@link Replace},
     * but its SPARSEDATA is up to five times as long.
     */
    record Load(Target target, ArrayValue table) implements Write {}

    /** A SET of some rows of a table, which leaves its other rows alone. */
    record Rows(Target target, ArrayValue rows) implements Write {}

    /** A DEL, with a key or range or with no selector. */
    record Delete(Target target, List<Tlv> selector) implements Write {}

    /** A DEL of each of these rows of a table. */
    record DeleteRows(Target target, List<Integer> indexes) implements Write {}

    /** A SET-PROP. */
    record Property(Target target, IdPath path, DataType type, Value value) implements Write {}

    /** Encodes writes as the bodies of Config messages, each small enough that its answer fits one message. */
    static void pack(Association fe, List<Write> writes, Consumer<List<Tlv>> bodies) {
        Batcher batcher =
                Batcher.forRequests(Math.min(fe.connection().maxMessageSize() / 2, Header.SIZE + Tlv.MAX_SIZE), bodies);
        writes.forEach(write -> encode(write, batcher));
        batcher.flush();
    }

    private static void encode(Write write, Batcher batcher) {
        Target target = write.target();
        IdPath path = target.path().ids();
        OperationType operation = switch (write) {
            case Delete _, DeleteRows _ -> OperationType.DEL;
            case Property _ -> OperationType.SET_PROP;
            default -> OperationType.SET;
        };
        Consumer<Tlv.PathData> out = data -> batcher.add(target.lfbClass().id(), target.instanceId(), operation, data);
        Pieces pieces = new Pieces(batcher.maxPathSize(), out);
        switch (write) {
            case Replace replace -> pieces.replace(path, target.type(), replace.value());
            case Load load -> pieces.answer(path, target.type(), load.table());
            case Rows rows -> pieces.rows(path, target.tableType(), rows.rows().rows());
            case Delete delete -> out.accept(Tlv.PathData.of(Pieces.ids(path), delete.selector()));
            case DeleteRows rows ->
                rows.indexes().forEach(index -> out.accept(Tlv.PathData.of(Pieces.ids(path.append(index)))));
            case Property property -> pieces.replace(property.path(), property.type(), property.value());
        }
    }
}

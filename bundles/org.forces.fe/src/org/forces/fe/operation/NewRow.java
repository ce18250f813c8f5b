package org.forces.fe.operation;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.fe.state.Draft;
import org.forces.fe.state.Rejection;
import org.forces.model.schema.DataType;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.MalformedException;
import org.forces.protocol.OperationType;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Assembly;
import org.forces.protocol.value.ValueCodec;

/** A row that a run of SETs makes field by field, as some CEs do (RFC 6984, 5.1, format 2). */
final class NewRow {
    private NewRow() {}

    /**
     * The SET of a whole row, if a step is the first of a run that gives every required field of a row that does not exist.
     * The run's later steps then find the row, and change nothing.
     */
    static Optional<Address> startedBy(Step step, Address address, Draft draft, Components components)
            throws Rejection {
        IdPath path = address.path();
        if (path.size() < 3 || address.throughAlias(draft) != address) {
            return Optional.empty();
        }
        Value component = components.read(draft, address.slot());
        for (int size = 2; size < path.size(); size++) {
            if (Values.get(component, path.prefix(size).skip(1)).isEmpty()) {
                return gather(step, address.at(path.prefix(size)));
            }
        }
        return Optional.empty();
    }

    private static Optional<Address> gather(Step first, Address row) throws Rejection {
        if (below(first.previous, row).isPresent()) {
            return Optional.empty();
        }
        DataType type = row.described().type();
        Assembly assembly = new Assembly(type);
        try {
            for (Step step = first; step != null; step = step.next) {
                Optional<IdPath> field = below(step, row);
                Optional<Tlv.Data> data = step.tlv.child(Tlv.Data.class);
                if (field.isEmpty() || data.isEmpty()) {
                    break;
                }
                assembly.add(field.get(), data.get());
            }
        } catch (MalformedException malformed) {
            throw Rejection.of(malformed);
        }
        return assembly.value()
                .filter(NewRow::isComplete)
                .map(value -> new Address(
                        row.lfb(),
                        row.lfbClass(),
                        row.path(),
                        Optional.empty(),
                        Optional.of(ValueCodec.encode(type, value))));
    }

    /** Where in the row a step sets something. */
    private static Optional<IdPath> below(@Nullable Step step, Address row) {
        if (step == null || step.type != OperationType.SET || !step.lfb.equals(row.lfb())) {
            return Optional.empty();
        }
        return step.knownPath()
                .filter(path -> path.startsWith(row.path()))
                .map(path -> path.skip(row.path().size()));
    }

    private static boolean isComplete(Value value) {
        return !(value instanceof StructValue struct)
                || struct.type().fields().stream()
                        .allMatch(field ->
                                struct.find(field.id()).map(NewRow::isComplete).orElse(field.optional()));
    }
}

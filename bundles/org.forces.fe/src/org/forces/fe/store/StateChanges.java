package org.forces.fe.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.fe.state.Configuration;
import org.forces.fe.state.Core;
import org.forces.fe.state.Draft;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.fe.state.Slot;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.PropertyTypes;
import org.forces.model.schema.StringType;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;

/** One record of the state file: the entries that lead from one state to the next. */
final class StateChanges {
    private static final int CLEAR = 0;
    private static final int PUT = 1;
    private static final int ROWS = 2;

    private record RowChange(int index, @Nullable Value row) {}

    private StateChanges() {}

    /** The entries for some slots. The tables that make classes and instances come first. */
    static byte[] encode(Optional<FeState> before, FeState after, Collection<Slot> slots) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        List<Slot> kept = slots.stream()
                .filter(slot -> isKept(slot) && after.has(slot.lfb()))
                .sorted(Comparator.comparing((Slot slot) -> !slot.equals(Core.LFB_LOAD))
                        .thenComparing(slot -> !slot.equals(Core.SELECTORS)))
                .toList();
        for (Slot slot : kept) {
            StoredValues.writeId(slot.lfb().classId(), out);
            StoredValues.writeId(slot.lfb().instanceId(), out);
            out.write(slot.kind().ordinal());
            StoredValues.writeId(slot.path().get(0), out);
            Value old = before.flatMap(state -> state.find(slot)).orElse(null);
            Value value = after.find(slot).orElse(null);
            if (value == null) {
                out.write(CLEAR);
            } else if (old instanceof ArrayValue oldRows && value instanceof ArrayValue rows) {
                out.write(ROWS);
                writeRows(((ArrayType) typeOf(after, slot).actual()).element(), oldRows, rows, out);
            } else {
                out.write(PUT);
                StoredValues.write(typeOf(after, slot), value, out);
            }
        }
        return bytes.toByteArray();
    }

    static void apply(ByteBuffer in, Draft draft) throws Rejection {
        while (in.hasRemaining()) {
            LfbId lfb = new LfbId(StoredValues.readId(in), StoredValues.readId(in));
            Slot slot = new Slot(lfb, Slot.Kind.values()[in.get()], IdPath.of(StoredValues.readId(in)));
            draft.require(lfb);
            DataType type = typeOf(draft, slot);
            switch (in.get()) {
                case CLEAR -> draft.clear(slot);
                case PUT -> draft.put(slot, StoredValues.read(type, in));
                case ROWS ->
                    draft.put(
                            slot,
                            readRows(
                                    ((ArrayType) type.actual()).element(),
                                    draft.get(slot).asArray(),
                                    in));
                default -> throw new IllegalArgumentException("an entry of an unknown kind");
            }
        }
    }

    /** How the FE talks to its CEs is agreed anew after each start (FERestartPolicy 0). */
    private static boolean isKept(Slot slot) {
        return slot.kind() != Slot.Kind.INSTANCE
                && slot.kind() != Slot.Kind.EVENT
                && !slot.lfb().equals(Core.FEPO);
    }

    private static DataType typeOf(Configuration state, Slot slot) {
        return switch (slot.kind()) {
            case ALIAS -> PropertyTypes.ALIAS;
            case NOTE -> ArrayType.of(StringType.STRING);
            default -> Values.typeAt(state.classOf(slot.lfb()).struct(), slot.path());
        };
    }

    private static void writeRows(DataType type, ArrayValue before, ArrayValue after, DataOutputStream out)
            throws IOException {
        List<RowChange> changes = new ArrayList<>();
        before.diff(after, (index, _, row) -> changes.add(new RowChange(index, row)));
        StoredValues.writeId(changes.size(), out);
        for (RowChange change : changes) {
            Value row = change.row();
            StoredValues.writeId(change.index(), out);
            out.writeBoolean(row != null);
            if (row != null) {
                StoredValues.write(type, row, out);
            }
        }
    }

    private static ArrayValue readRows(DataType type, ArrayValue before, ByteBuffer in) {
        ArrayValue rows = before;
        for (int left = StoredValues.readId(in); left > 0; left--) {
            int index = StoredValues.readId(in);
            rows = in.get() != 0 ? rows.with(index, StoredValues.read(type, in)) : rows.without(index);
        }
        return rows;
    }
}

package org.forces.model.typed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.Prefix;
import org.forces.model.schema.StructType;
import org.forces.model.value.BytesValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;

/**
 * A struct whose fields are being read from text, be it JSON, a line of CSV or one cell. This is where one text may
 * give both fields of a prefix. It can be used for one struct after another.
 */
public final class StructDraft {
    /** The code of the warning that an address with no length was taken for a host. */
    public static final String HOST_ROUTE = "table.host-route";

    private final StructType type;
    private final boolean sparse;
    private final @Nullable Value[] slots;
    private final @Nullable Value[] defaults;
    private final @Nullable Prefix[] prefixes;
    private final boolean[] given;

    /** An address that was written with no length. */
    public record Host(Component field, BytesValue address) {
        public String message() {
            String text = Notation.format(field.type(), address);
            return field.name() + " " + text + " has no prefix length, so it is taken as the host route " + text + "/"
                    + Byte.SIZE * address.length() + "; write the length that is meant";
        }
    }

    /** With {@code sparse}, omitted optional fields are absent, as in a profile. */
    public StructDraft(StructType type, boolean sparse) {
        this.type = type;
        this.sparse = sparse;
        slots = new @Nullable Value[type.fields().size()];
        given = new boolean[slots.length];
        defaults = new @Nullable Value[slots.length];
        prefixes = new @Nullable Prefix[slots.length];
        for (Prefix prefix : type.prefixes()) {
            prefixes[prefix.address()] = prefix;
            prefixes[prefix.length()] = prefix;
        }
    }

    /**
     * A value with the part at a path read from text. An address with no length keeps the length that there is, unless
     * no prefix was given yet: it is then a host.
     */
    public static Value edit(DataType root, Value before, IdPath path, String text, Consumer<Host> hosts) {
        if (prefixAt(root, path).isEmpty()) {
            return Values.with(root, before, path, Notation.parse(Values.typeAt(root, path), text));
        }
        // Setting any value makes the rows and defaults on the way to it.
        Value struct = Values.get(before, path.parent())
                .or(() -> Values.get(
                        Values.with(root, before, path, Values.defaultOf(Values.typeAt(root, path))), path.parent()))
                .orElseThrow();
        return Values.with(root, before, path.parent(), edit(struct.asStruct(), path.last(), text, hosts));
    }

    private static StructValue edit(StructValue before, int fieldId, String text, Consumer<Host> hosts) {
        StructType type = before.type();
        StructDraft draft = new StructDraft(type, false);
        int position = type.indexOf(fieldId);
        draft.read(position, text);
        Prefix prefix = draft.prefixes[position];
        if (prefix != null && isZero(before.at(prefix.address())) && isZero(before.at(prefix.length()))) {
            draft.complete(prefix, hosts);
        }
        StructValue after = before;
        for (int i = 0; i < draft.slots.length; i++) {
            Value value = draft.slots[i];
            after = value == null ? after : after.with(type.fields().get(i).id(), value);
        }
        return after;
    }

    /** The prefix of which the field at the end of a path is a part. */
    public static Optional<Prefix> prefixAt(DataType root, IdPath path) {
        return !path.isEmpty() && Values.typeAt(root, path.parent()).actual() instanceof StructType struct
                ? struct.prefixOf(struct.indexOf(path.last()))
                : Optional.empty();
    }

    /** Reads the field at this place among the struct's fields. */
    public void read(int position, String text) {
        Prefix prefix = prefixes[position];
        if (prefix == null) {
            DataType field = typeAt(position);
            put(position, sparse ? Notation.parseSparse(field, text) : Notation.parse(field, text));
        } else if (position == prefix.length()) {
            readLength(prefix, text);
        } else {
            PrefixText written = PrefixText.parse(typeAt(position), text);
            put(position, written.address());
            if (!written.length().isEmpty()) {
                readLength(prefix, written.length());
                if (prefix.zeroIsHost() && isZero(slots[prefix.length()])) {
                    put(position, Values.defaultOf(typeAt(position)));
                }
            }
        }
    }

    /** Null makes the field absent. */
    public void put(int position, @Nullable Value value) {
        slots[position] = value;
        given[position] = true;
    }

    /** The address field of a route that has none so far, unless a length of 0 shows that none is needed. */
    public Optional<Component> missingAddress() {
        List<Prefix> all = type.prefixes();
        for (int i = 0; i < all.size(); i++) {
            Prefix prefix = all.get(i);
            if (!given[prefix.address()]
                    && !prefix.zeroIsHost()
                    && !(given[prefix.length()] && isZero(slots[prefix.length()]))) {
                return Optional.of(type.fields().get(prefix.address()));
            }
        }
        return Optional.empty();
    }

    /** The struct, in which omitted fields have their default. The draft is then empty again. */
    public StructValue finish(Consumer<Host> hosts) {
        List<Prefix> all = type.prefixes();
        for (int i = 0; i < all.size(); i++) {
            complete(all.get(i), hosts);
        }
        for (int i = 0; i < slots.length; i++) {
            if (!given[i] && !(sparse && type.fields().get(i).optional())) {
                defaults[i] = defaults[i] == null ? Values.omitted(type.fields().get(i)) : defaults[i];
                slots[i] = defaults[i];
            }
        }
        StructValue struct = StructValue.of(type, slots);
        Arrays.fill(slots, null);
        Arrays.fill(given, false);
        return struct;
    }

    /** An address of zero with no length stays the default route, which is how {@code route -n} prints that. */
    private void complete(Prefix prefix, Consumer<Host> hosts) {
        if (!given[prefix.length()]
                && !prefix.zeroIsHost()
                && slots[prefix.address()] instanceof BytesValue address
                && !isZero(address)) {
            readLength(prefix, Integer.toString(Byte.SIZE * address.length()));
            hosts.accept(new Host(type.fields().get(prefix.address()), address));
        }
    }

    private void readLength(Prefix prefix, String text) {
        Value length = PrefixText.length(typeAt(prefix.length()), typeAt(prefix.address()), text);
        Value other = slots[prefix.length()];
        if (other != null && !other.equals(length)) {
            throw new ValueException(
                    ValueException.Reason.TYPE,
                    "the prefix has two lengths, " + other + " and " + length + "; give it in "
                            + type.fields().get(prefix.address()).name() + " or in "
                            + type.fields().get(prefix.length()).name() + ", not in both");
        }
        put(prefix.length(), length);
    }

    private DataType typeAt(int position) {
        return type.fields().get(position).type();
    }

    private static boolean isZero(@Nullable Value value) {
        if (value instanceof BytesValue bytes) {
            for (int i = 0; i < bytes.length(); i++) {
                if (bytes.byteAt(i) != 0) {
                    return false;
                }
            }
            return true;
        }
        return value == null || value.asLong() == 0;
    }
}

package org.forces.model.value;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.Component;
import org.forces.model.schema.IntType;
import org.forces.model.schema.StructType;

/**
 * A complete struct of small scalars in 128 bits. An IPv4 route is then one object of 32 bytes instead of three of 96,
 * which matters most to the garbage collector while a table of a million is built.
 */
final class PackedStruct extends StructValue {
    /** By the type's identity. Threads may race here: a layout is immutable, and a lost one is made again. */
    private static final @Nullable Layout[] LAYOUTS = new @Nullable Layout[256];

    private final Layout layout;
    private final long low;
    private final long high;

    private enum Kind {
        UNSIGNED,
        SIGNED,
        BOOLEAN,
        BYTES
    }

    /** A field's bits, which lie within one of the two words. */
    private record Slot(Kind kind, int offset, int width) {}

    /** No slots if the type does not fit. */
    private record Layout(StructType type, Slot[] slots) {}

    private PackedStruct(Layout layout, long low, long high) {
        this.layout = layout;
        this.low = low;
        this.high = high;
    }

    /** Null unless the type fits, and every field is there and is of its kind and size. */
    static @Nullable PackedStruct pack(StructType type, @Nullable Value[] fields) {
        Layout layout = layoutOf(type);
        Slot[] slots = layout.slots();
        long low = 0;
        long high = 0;
        for (int i = 0; i < slots.length; i++) {
            Slot slot = slots[i];
            Value field = fields[i];
            long bits;
            if (field instanceof IntValue(long number)
                    && slot.kind().compareTo(Kind.SIGNED) <= 0
                    && extend(number, slot) == number) {
                bits = number & -1L >>> -slot.width();
            } else if (field instanceof BoolValue(boolean truth) && slot.kind() == Kind.BOOLEAN) {
                bits = truth ? 1 : 0;
            } else if (field instanceof BytesValue bytes
                    && slot.kind() == Kind.BYTES
                    && Byte.SIZE * bytes.length() == slot.width()) {
                bits = bytes.bits();
            } else {
                return null;
            }
            low |= slot.offset() < Long.SIZE ? bits << slot.offset() : 0;
            high |= slot.offset() < Long.SIZE ? 0 : bits << slot.offset();
        }
        return slots.length == 0 ? null : new PackedStruct(layout, low, high);
    }

    @Override
    public StructType type() {
        return layout.type();
    }

    @Override
    public Value at(int position) {
        Slot slot = layout.slots()[position];
        long bits = extend((slot.offset() < Long.SIZE ? low : high) >>> slot.offset(), slot);
        if (slot.kind() == Kind.BYTES) {
            return BytesValue.of(bits, slot.width() / Byte.SIZE);
        }
        return slot.kind() == Kind.BOOLEAN ? Value.of(bits != 0) : Value.of(bits);
    }

    @Override
    public boolean isComplete() {
        return true;
    }

    boolean hasBitsOf(PackedStruct other) {
        return low == other.low && high == other.high;
    }

    /** The slot's width of low bits, as a number. Shifts count modulo 64. */
    private static long extend(long bits, Slot slot) {
        return slot.kind() == Kind.SIGNED
                ? bits << -slot.width() >> -slot.width()
                : bits << -slot.width() >>> -slot.width();
    }

    private static Layout layoutOf(StructType type) {
        int place = System.identityHashCode(type) & LAYOUTS.length - 1;
        Layout layout = LAYOUTS[place];
        if (layout == null || layout.type() != type) {
            layout = new Layout(type, slotsOf(type));
            LAYOUTS[place] = layout;
        }
        return layout;
    }

    private static Slot[] slotsOf(StructType type) {
        List<Slot> slots = new ArrayList<>();
        int used = 0;
        for (Component field : type.fields()) {
            Slot size = switch (field.type().actual()) {
                case IntType integer ->
                    new Slot(
                            integer.kind().signed() ? Kind.SIGNED : Kind.UNSIGNED,
                            0,
                            Byte.SIZE * integer.kind().bytes());
                case BoolType _ -> new Slot(Kind.BOOLEAN, 0, 1);
                case BytesType bytes
                when bytes.fixed() && bytes.length() <= Long.BYTES ->
                    new Slot(Kind.BYTES, 0, Byte.SIZE * bytes.length());
                default -> new Slot(Kind.BYTES, 0, 0);
            };
            int offset = used < Long.SIZE && used + size.width() > Long.SIZE ? Long.SIZE : used;
            used = offset + size.width();
            if (size.width() == 0 || used > 2 * Long.SIZE) {
                return new Slot[0];
            }
            slots.add(new Slot(size.kind(), offset, size.width()));
        }
        return slots.toArray(Slot[]::new);
    }
}

package org.forces.model.value;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A node of the persistent trie behind {@link ArrayValue}. Each level takes six bits of a row's index, and holds only
 * the children that exist. At shift 0 the children are values, above it nodes.
 */
record RowNode(long bitmap, Object[] children) {
    static final int BITS = 6;
    static final int MASK = 63;
    static final RowNode EMPTY = new RowNode(0, new Object[0]);

    @Nullable
    Object child(int digit) {
        return (bitmap >>> digit & 1) == 0 ? null : children[position(digit)];
    }

    RowNode node(int digit) {
        return child(digit) instanceof RowNode node ? node : EMPTY;
    }

    /** A copy with the row replaced, added or, for null, removed. */
    RowNode put(int shift, int index, @Nullable Value value) {
        int digit = index >>> shift & MASK;
        if (shift == 0) {
            return withChild(digit, value);
        }
        RowNode below = node(digit).put(shift - BITS, index, value);
        return withChild(digit, below.bitmap == 0 ? null : below);
    }

    /** This node as the first child of a new one. */
    RowNode raised() {
        return bitmap == 0 ? this : new RowNode(1, new Object[] {this});
    }

    /** The lowest index in this node that is not below {@code from}, or -1. */
    long ceiling(int shift, long base, long from) {
        int first = from <= base ? 0 : (int) (from - base >>> shift);
        for (long rest = bitmap & -1L << first; rest != 0; rest &= rest - 1) {
            int digit = Long.numberOfTrailingZeros(rest);
            long start = base + ((long) digit << shift);
            long found = shift == 0 ? start : node(digit).ceiling(shift - BITS, start, from);
            if (found >= 0) {
                return found;
            }
        }
        return -1;
    }

    /** Visits the rows that differ, in order, skipping the parts that both tries share. */
    void diff(RowNode after, int shift, int base, ArrayValue.ChangeVisitor visitor) {
        if (this == after) {
            return;
        }
        for (long rest = bitmap | after.bitmap; rest != 0; rest &= rest - 1) {
            int digit = Long.numberOfTrailingZeros(rest);
            if (shift > 0) {
                node(digit).diff(after.node(digit), shift - BITS, base | digit << shift, visitor);
            } else if (!Objects.equals(child(digit), after.child(digit))) {
                visitor.changed(base | digit, (Value) child(digit), (Value) after.child(digit));
            }
        }
    }

    /** This node with the rows of another over it. {@code replaced[0]} counts the rows that both have. */
    RowNode merge(RowNode over, int[] replaced) {
        long merged = bitmap | over.bitmap;
        Object[] copy = new Object[Long.bitCount(merged)];
        int position = 0;
        for (long rest = merged; rest != 0; rest &= rest - 1) {
            int digit = Long.numberOfTrailingZeros(rest);
            Object old = child(digit);
            Object given = over.child(digit);
            if (old instanceof RowNode below && given instanceof RowNode above) {
                given = below.merge(above, replaced);
            } else if (old != null && given != null) {
                replaced[0]++;
            }
            copy[position++] = given == null ? old : given;
        }
        return new RowNode(merged, copy);
    }

    void forEach(int shift, int base, ArrayValue.RowVisitor visitor) {
        int position = 0;
        for (long rest = bitmap; rest != 0; rest &= rest - 1) {
            int index = base | Long.numberOfTrailingZeros(rest) << shift;
            Object child = children[position++];
            if (shift == 0) {
                visitor.row(index, (Value) child);
            } else {
                ((RowNode) child).forEach(shift - BITS, index, visitor);
            }
        }
    }

    /** Builds the node for rows {@code from} to {@code to}, whose indexes ascend. */
    static RowNode build(int shift, int[] indexes, Value[] values, int from, int to) {
        Object[] children = new Object[Math.min(MASK + 1, to - from)];
        long bitmap = 0;
        int count = 0;
        int start = from;
        while (start < to) {
            int digit = indexes[start] >>> shift & MASK;
            int end = start + 1;
            while (end < to && (indexes[end] >>> shift & MASK) == digit) {
                end++;
            }
            bitmap |= 1L << digit;
            children[count++] = shift == 0 ? values[end - 1] : build(shift - BITS, indexes, values, start, end);
            start = end;
        }
        return new RowNode(bitmap, count == children.length ? children : Arrays.copyOf(children, count));
    }

    private int position(int digit) {
        return Long.bitCount(bitmap & (1L << digit) - 1);
    }

    private RowNode withChild(int digit, @Nullable Object child) {
        long newBitmap = child == null ? bitmap & ~(1L << digit) : bitmap | 1L << digit;
        Object[] copy = new Object[Long.bitCount(newBitmap)];
        int position = position(digit);
        int after = Long.bitCount(bitmap >>> digit >>> 1);
        System.arraycopy(children, 0, copy, 0, position);
        System.arraycopy(children, children.length - after, copy, copy.length - after, after);
        if (child != null) {
            copy[position] = child;
        }
        return new RowNode(newBitmap, copy);
    }
}

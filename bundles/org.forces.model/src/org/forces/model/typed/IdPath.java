package org.forces.model.typed;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A path as messages carry it: component IDs and row indexes, each the bits of a uint32. */
public final class IdPath implements Comparable<IdPath> {
    /** The path of a whole LFB instance. */
    public static final IdPath EMPTY = new IdPath(new int[0]);

    private final int[] ids;

    private IdPath(int[] ids) {
        this.ids = ids;
    }

    public static IdPath of(int... ids) {
        return new IdPath(ids.clone());
    }

    public int size() {
        return ids.length;
    }

    public boolean isEmpty() {
        return ids.length == 0;
    }

    public int get(int position) {
        return ids[position];
    }

    public int last() {
        return ids[ids.length - 1];
    }

    public IdPath append(int id) {
        int[] longer = Arrays.copyOf(ids, ids.length + 1);
        longer[ids.length] = id;
        return new IdPath(longer);
    }

    public IdPath append(IdPath more) {
        int[] longer = Arrays.copyOf(ids, ids.length + more.ids.length);
        System.arraycopy(more.ids, 0, longer, ids.length, more.ids.length);
        return new IdPath(longer);
    }

    /** The first {@code count} IDs. */
    public IdPath prefix(int count) {
        return new IdPath(Arrays.copyOf(ids, Objects.checkIndex(count, ids.length + 1)));
    }

    /** All but the first {@code count} IDs. */
    public IdPath skip(int count) {
        return new IdPath(Arrays.copyOfRange(ids, count, ids.length));
    }

    public IdPath parent() {
        return prefix(ids.length - 1);
    }

    public boolean startsWith(IdPath prefix) {
        int count = prefix.ids.length;
        return count <= ids.length && Arrays.equals(ids, 0, count, prefix.ids, 0, count);
    }

    public int[] toArray() {
        return ids.clone();
    }

    @Override
    @NonNullByDefault({})
    public int compareTo(IdPath other) {
        return Arrays.compareUnsigned(ids, other.ids);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IdPath that && Arrays.equals(ids, that.ids);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ids);
    }

    /** The IDs joined by dots. */
    @Override
    public String toString() {
        return Arrays.stream(ids).mapToObj(Integer::toUnsignedString).collect(Collectors.joining("."));
    }
}

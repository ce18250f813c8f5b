package org.forces.engine.core;

import java.util.Arrays;
import org.forces.engine.Packet;

/** Puts the valid parts of a task together again. */
final class Joiner {
    private byte[] joined = {};
    private byte[] before = {};
    private byte[] after = {};
    private int[] byNumber = {};

    /** Gives {@code result}, which is the original or a copy of it, the changes of flooded parts. */
    void joinCopies(IdList parts, Descriptor original, Descriptor result) {
        int changed = 0;
        int lastChanged = 0;
        long settled = 0;
        for (int i = 0; i < parts.size; i++) {
            Descriptor part = parts.get(i);
            settled |= result.adoptMetadata(part, settled);
            if (!part.shared || part.length != original.length) {
                changed++;
                lastChanged = i;
            }
        }
        if (changed == 1 && !parts.get(lastChanged).shared) {
            result.adoptBytes(parts.get(lastChanged));
            result.shift += parts.get(lastChanged).shift;
        } else if (changed > 0) {
            overlay(parts, original, result);
        }
    }

    /** The same for the valid ones of {@code count} chunks. */
    void joinChunks(IdList parts, int count, Descriptor original, Descriptor result) {
        boolean written = false;
        long settled = 0;
        int length = 0;
        for (int i = 0; i < parts.size; i++) {
            Descriptor part = parts.get(i);
            settled |= result.adoptMetadata(part, settled);
            length += part.length;
            written |= !part.shared;
        }
        if (written || length != original.length) {
            concatenate(parts, count, result, length);
        }
    }

    private void concatenate(IdList parts, int count, Descriptor result, int length) {
        if (byNumber.length < count) {
            byNumber = new int[count];
        }
        Arrays.fill(byNumber, 0, count, Descriptor.NONE);
        for (int i = 0; i < parts.size; i++) {
            byNumber[parts.get(i).number] = i;
        }
        joined = atLeast(joined, length);
        int at = 0;
        int start = 0;
        for (int number = 0; number < count; number++) {
            if (byNumber[number] != Descriptor.NONE) {
                Descriptor part = parts.get(byNumber[number]);
                start = at == 0 ? part.cutBefore + part.shift : start;
                part.read(0, joined, at, part.length);
                at += part.length;
            }
        }
        store(result, length);
        // An outer Flood lines up its branches' changes by this.
        result.shift += start;
    }

    /**
     * Lays each copy's changes over the original, the first arrival's last. Positions count from the original's first
     * byte; the first copy to have moved an end of the packet says where that end is.
     */
    private void overlay(IdList parts, Descriptor original, Descriptor result) {
        int size = original.length;
        int start = 0;
        int end = size;
        for (int i = parts.size - 1; i >= 0; i--) {
            Descriptor part = parts.get(i);
            start = part.shift != 0 ? part.shift : start;
            end = part.shift + part.length != size ? part.shift + part.length : end;
        }
        int length = Math.max(0, end - start);
        before = atLeast(before, size);
        joined = atLeast(joined, length);
        original.read(0, before, 0, size);
        int firstKept = Math.max(0, start);
        if (firstKept < Math.min(size, end)) {
            System.arraycopy(before, firstKept, joined, firstKept - start, Math.min(size, end) - firstKept);
        }
        for (int i = parts.size - 1; i >= 0; i--) {
            Descriptor part = parts.get(i);
            if (!part.shared) {
                copyChanges(part, size, start, end);
            }
        }
        store(result, length);
        result.shift += start;
    }

    private void copyChanges(Descriptor part, int size, int start, int end) {
        after = atLeast(after, part.length);
        part.read(0, after, 0, part.length);
        int shift = part.shift;
        int stop = Math.min(end, shift + part.length);
        int common = Math.min(stop, size);
        for (int at = Math.max(start, shift); at < stop; at++) {
            if (at >= 0 && at < common) {
                int same = Arrays.mismatch(before, at, common, after, at - shift, common - shift);
                if (same < 0) {
                    at = common - 1;
                    continue;
                }
                at += same;
            }
            joined[at - start] = after[at - shift];
        }
    }

    private void store(Descriptor result, int length) {
        result.blank(Math.min(length, Packet.MAX_LENGTH));
        result.write(0, joined, 0, result.length);
    }

    private static byte[] atLeast(byte[] array, int length) {
        return array.length >= length ? array : new byte[2 * length];
    }
}

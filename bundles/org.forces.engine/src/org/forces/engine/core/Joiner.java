package org.forces.engine.core;

import java.util.Arrays;
import org.forces.engine.Metadata;
import org.forces.engine.Packet;

/** Puts the valid parts of a task together again. */
final class Joiner {
    private byte[] joined = {};
    private byte[] before = {};
    private byte[] after = {};
    private int[] byNumber = {};

    /** Gives {@code result}, which is the original or a copy of it, the parts' changes. */
    void join(Task task, Descriptor original, Descriptor result) {
        int changed = 0;
        int lastChanged = 0;
        long decided = 0;
        int length = 0;
        for (int i = 0; i < task.kept.size; i++) {
            Descriptor part = task.keptPart(i);
            decided |= mergeMetadata(part, result, decided);
            length += part.length;
            if (!part.shared || !task.split && part.length != original.length) {
                changed++;
                lastChanged = i;
            }
        }
        if (task.split) {
            if (changed > 0 || length != original.length) {
                concatenate(task, result, length);
            }
        } else if (changed == 1 && !task.keptPart(lastChanged).shared) {
            result.adoptBytes(task.keptPart(lastChanged));
            result.shift += task.keptPart(lastChanged).shift;
        } else if (changed > 0) {
            overlay(task, original, result);
        }
    }

    /** Copies the metadata that a part changed and no earlier one did, and returns their slots. */
    private static long mergeMetadata(Descriptor part, Descriptor result, long decided) {
        long changed = 0;
        for (long left = part.present & ~decided; left != 0; ) {
            Metadata kind = MetadataKind.inSlot(Long.numberOfTrailingZeros(left));
            if (!result.has(kind) || result.get(kind) != part.get(kind) || result.getHigh(kind) != part.getHigh(kind)) {
                result.set(kind, part.getHigh(kind), part.get(kind));
                changed |= Long.lowestOneBit(left);
            }
            left &= left - 1;
        }
        return changed;
    }

    private void concatenate(Task task, Descriptor result, int length) {
        if (byNumber.length < task.count) {
            byNumber = new int[task.count];
        }
        Arrays.fill(byNumber, 0, task.count, Descriptor.NONE);
        for (int i = 0; i < task.kept.size; i++) {
            byNumber[task.keptPart(i).number] = i;
        }
        joined = atLeast(joined, length);
        int at = 0;
        for (int number = 0; number < task.count; number++) {
            if (byNumber[number] != Descriptor.NONE) {
                Descriptor part = task.keptPart(byNumber[number]);
                part.read(0, joined, at, part.length);
                at += part.length;
            }
        }
        store(result, length);
    }

    /**
     * Lays each copy's changes over the original, the first arrival's last. Positions count from the original's first
     * byte; the first copy to have moved an end of the packet says where that end is.
     */
    private void overlay(Task task, Descriptor original, Descriptor result) {
        int size = original.length;
        int start = 0;
        int end = size;
        for (int i = task.kept.size - 1; i >= 0; i--) {
            Descriptor part = task.keptPart(i);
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
        for (int i = task.kept.size - 1; i >= 0; i--) {
            Descriptor part = task.keptPart(i);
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

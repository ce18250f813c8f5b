package org.forces.engine;

import java.util.Arrays;

/**
 * The open tasks between a Splitter and its Merger, which share a lane. Tasks leave in the order in which they came.
 *
 * <p>Parts read their parent's bytes, so a packet whose task is decided while parts are out cannot move on. A copy
 * stands in for it, and it is freed when the last part is back. If it is itself a part of an outer section, it then
 * goes to that Merger as a "ghost": no result, only word that the outer packet's bytes are no longer read.
 */
final class Section {
    static final int MAX_TASKS = 512;
    static final int MAX_PARTS = 4096;

    private final Splitter splitter;
    private final Merger merger;
    private final Lane lane;
    private final Task[] tasks = new Task[MAX_TASKS];
    private final Joiner joiner = new Joiner();
    private final Merger.InvalidPart invalidPart = new Merger.InvalidPart();

    // Correlators wrap, so only their differences are compared.
    private int oldest;
    private int next;
    private int partsOut;
    private int ghostsOut;

    Section(Splitter splitter, Merger merger, int firstCorrelator) {
        this.splitter = splitter;
        this.merger = merger;
        lane = merger.node.lane;
        oldest = firstCorrelator;
        next = firstCorrelator;
        Arrays.setAll(tasks, _ -> new Task());
        merger.section = this;
    }

    boolean hasRoom() {
        return next - oldest < MAX_TASKS && partsOut + ghostsOut < MAX_PARTS;
    }

    boolean isCongested() {
        return next - oldest > MAX_TASKS - Transceiver.BURST || !hasRoom() || !splitter.backlog.isEmpty();
    }

    boolean isEmpty() {
        return next == oldest && partsOut == 0 && ghostsOut == 0 && splitter.backlog.isEmpty();
    }

    void open(Packet packet, int parts, boolean split) {
        task(next++).start(packet, parts, split, lane.now + merger.timeoutNanos);
        packet.partsOut = parts;
        packet.ghostsOut = 0;
        packet.superseded = false;
        partsOut += parts;
    }

    void startTimer() {
        if (next != oldest) {
            merger.node.resumeIn(task(oldest).deadline - lane.now);
        }
    }

    void arrive(Packet part, boolean valid) {
        Packet original = part.parent();
        int ghosts = part.ghost ? -1 : part.ghostsBehind;
        original.ghostsOut += ghosts;
        ghostsOut += ghosts;
        if (!part.ghost) {
            original.partsOut--;
            partsOut--;
            Task task = task(part.task);
            if (!original.superseded && !task.decided) {
                accept(task, original, part, valid);
                return;
            }
            merger.node.countLatePart();
        }
        lane.cache.release(part);
        if (original.superseded && !isRead(original)) {
            original.ghost = true;
            lane.release(original);
        }
    }

    /** Sends on the decided tasks that no older one holds up. */
    void emit(boolean expire) {
        while (next != oldest) {
            Task task = task(oldest);
            if (!task.decided && !(expire && task.deadline <= lane.now)) {
                break;
            }
            oldest++;
            finish(task);
        }
        startTimer();
        if (!splitter.backlog.isEmpty() && hasRoom()) {
            splitter.node.resumeIn(0);
        }
    }

    private Task task(int correlator) {
        return tasks[correlator & (MAX_TASKS - 1)];
    }

    private static boolean isRead(Packet original) {
        return (original.partsOut | original.ghostsOut) != 0;
    }

    private void accept(Task task, Packet original, Packet part, boolean valid) {
        if (task.arrived++ == 0) {
            // RFC 7409, 4.2.2: the timer starts with the first part. Until then it has run from the split.
            task.deadline = lane.now + merger.timeoutNanos;
        }
        if (!valid) {
            reject(task, part);
        }
        if (valid && (task.split || part.present != 0 || !part.shared || part.length != original.length)) {
            task.kept.add(part.id);
        } else {
            lane.cache.release(part);
        }
        task.decided = task.arrived == task.count || !merger.waitForAll && (valid ? !task.split : merger.dropAll);
    }

    private void reject(Task task, Packet part) {
        task.invalid++;
        invalidPart.chunk = part.chunk;
        invalidPart.task = part.task;
        invalidPart.number = part.number;
        invalidPart.count = part.count;
        invalidPart.exceptionId = (int) part.get(Metadata.EXCEPTION_ID);
        invalidPart.validateErrorId = (int) part.get(Metadata.VALIDATE_ERROR_ID);
        if (part.has(Metadata.EXCEPTION_ID)) {
            task.exceptions |= bit(invalidPart.exceptionId);
        }
        if (part.has(Metadata.VALIDATE_ERROR_ID)) {
            task.validateErrors |= bit(invalidPart.validateErrorId);
        }
        merger.listener.invalidPart(invalidPart);
    }

    private static long bit(int errorId) {
        return errorId >= 0 && errorId < Long.SIZE ? 1L << errorId : 1L;
    }

    private void finish(Task task) {
        Packet original = PacketStore.packet(task.original);
        int invalid = task.invalid + (task.decided ? 0 : task.count - task.arrived);
        if (invalid > 0) {
            merger.listener.invalidTask(invalid == task.count, task.exceptions, task.validateErrors);
        }
        Packet result = isRead(original) ? supersede(original) : original;
        if (invalid == task.count || invalid > 0 && merger.dropAll) {
            passOnError(task, result);
            merger.node.drop(result, task.invalid > 0 ? DropCause.INVALID_TASK : DropCause.MERGE_TIMEOUT);
        } else {
            if (task.kept.size > 0) {
                joiner.join(task, original, result);
            }
            merger.out.send(result);
        }
        for (int i = 0; i < task.kept.size; i++) {
            lane.cache.release(task.keptPart(i));
        }
        task.kept.size = 0;
    }

    /** An outer Merger counts a dropped inner task under the error that spoiled it. */
    private static void passOnError(Task task, Packet result) {
        if (task.exceptions != 0) {
            result.set(Metadata.EXCEPTION_ID, Long.numberOfTrailingZeros(task.exceptions));
        }
        if (task.validateErrors != 0) {
            result.set(Metadata.VALIDATE_ERROR_ID, Long.numberOfTrailingZeros(task.validateErrors));
        }
    }

    private Packet supersede(Packet original) {
        Packet copy = lane.cache.takeFromReserve();
        copy.standIn(original);
        original.superseded = true;
        return copy;
    }
}

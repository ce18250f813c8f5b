package org.forces.engine.core;

import java.util.Arrays;
import java.util.function.Consumer;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.Metadata;

/**
 * The open tasks between a Splitter and its Merger, which share a lane. Tasks leave in the order in which they came.
 *
 * <p>Parts read their parent's bytes, so a packet whose task is decided while parts are out cannot move on. A copy
 * stands in for it, and it is freed when the last part is back. If it is itself a part of an outer section, it then
 * goes to that Merger as a "ghost": no result, only word that the outer packet's bytes are no longer read.
 */
final class Section {
    static final int MAX_TASKS = 1024;
    static final int MAX_PARTS = 4096;

    final Flood flood;

    private final Splitter splitter;
    private final Merger merger;
    private final Lane lane;
    private final Task[] tasks = new Task[MAX_TASKS];
    private final Convoy convoy;
    private final Consumer<Lfb> emitDecided = _ -> emit(false);
    private final Joiner joiner = new Joiner();
    private final Merger.InvalidPart invalidPart = new Merger.InvalidPart();

    // Correlators wrap, so only their differences are compared. The last before next are the convoy's.
    private int oldest;
    private int next;
    private int partsOut;
    private int ghostsOut;

    Section(Splitter splitter, Merger merger, Outlet[] branches, int firstCorrelator) {
        this.splitter = splitter;
        this.merger = merger;
        lane = merger.node.lane;
        Spares spares = new Spares(lane.cache, branches.length);
        convoy = new Convoy(branches.length, spares, joiner);
        flood = new Flood(splitter.node, this, branches, spares);
        oldest = firstCorrelator;
        next = firstCorrelator;
        Arrays.setAll(tasks, _ -> new Task());
        merger.section = this;
    }

    /** How many more tasks of so many parts may be opened. The last may go beyond the limit on parts. */
    int room(int partsEach) {
        return Math.min(
                MAX_TASKS - (next - oldest), Math.ceilDiv(Math.max(0, MAX_PARTS - partsOut - ghostsOut), partsEach));
    }

    boolean isCongested() {
        return room(1) < Transceiver.BURST || !splitter.backlog.isEmpty();
    }

    boolean isEmpty() {
        return next == oldest && partsOut == 0 && ghostsOut == 0 && splitter.backlog.isEmpty();
    }

    int nextCorrelator() {
        return next;
    }

    /** Whether the convoy could record that a branch has returned the next packets at once. */
    boolean mayLendTo(int branch) {
        return merger.waitForAll && convoy.isBack(branch);
    }

    /** @param back the branches that need no part, since they have repaid a loan of the packets */
    void openFlood(PacketList packets, boolean[] back) {
        convoy.add(packets, back, lane.now + merger.timeoutNanos);
        next += packets.size;
        for (boolean isBack : back) {
            partsOut += isBack ? 0 : packets.size;
        }
        if (!merger.waitForAll) {
            disband();
        }
    }

    void openSplit(Descriptor packet, int chunks) {
        task(next++).start(packet.id, chunks, true, lane.now + merger.timeoutNanos);
        partsOut += chunks;
    }

    void startTimer() {
        if (next != oldest) {
            long deadline = oldest == convoyStart() ? convoy.firstDeadline() : task(oldest).deadline;
            merger.node.resumeIn(deadline - lane.now);
        }
    }

    /** Takes the valid parts that begin a batch, for as long as they keep the convoy together. Says how many. */
    int arriveInConvoy(int[] parts, int from, int count) {
        Descriptor first = PacketStore.packet(parts[from]);
        if (convoy.size() == 0 || !first.isPart()) {
            return 0;
        }
        int run = convoy.arrive(parts, from, count, first.number, convoyStart(), lane.now + merger.timeoutNanos);
        partsOut -= run;
        return run;
    }

    void arrive(Descriptor part, boolean valid) {
        Descriptor original = part.parent();
        int parts = part.ghost ? 0 : 1;
        int ghosts = part.ghost ? -1 : part.ghostsBehind;
        partsOut -= parts;
        ghostsOut += ghosts;
        if (original.superseded) {
            original.partsOut -= parts;
            original.ghostsOut += ghosts;
            if ((original.partsOut | original.ghostsOut) == 0) {
                original.becomeGhost();
                lane.release(original);
            }
        } else {
            if (part.task - convoyStart() >= 0) {
                disband();
            }
            Task task = task(part.task);
            task.ghostsOut += ghosts;
            if (!part.ghost && !task.decided) {
                accept(task, part, valid);
                return;
            }
            task.partsOut -= parts;
        }
        if (!part.ghost) {
            merger.node.countLatePart();
        }
        lane.cache.release(part);
    }

    /** Has the Merger look at tasks that were decided with no part coming to it. */
    void runMerger() {
        Lane.run(merger.node, emitDecided);
    }

    /** Sends on the decided tasks that no older one holds up. */
    void emit(boolean expire) {
        finishTasks(expire);
        if (oldest == convoyStart()) {
            oldest += convoy.emit(merger.out);
            if (expire && convoy.size() > 0 && convoy.firstDeadline() <= lane.now) {
                disband();
                finishTasks(true);
            }
        }
        startTimer();
        resumeBacklog();
    }

    /** Has the Splitter go on with the packets that wait, if there is room. */
    void resumeBacklog() {
        if (!splitter.backlog.isEmpty() && room(1) > 0) {
            splitter.node.resumeIn(0);
        }
    }

    private Task task(int correlator) {
        return tasks[correlator & (MAX_TASKS - 1)];
    }

    private int convoyStart() {
        return next - convoy.size();
    }

    /** Gives each packet of the convoy a task, since one of them needs it. Later packets form a new convoy. */
    private void disband() {
        int first = convoyStart();
        for (int i = 0; i < convoy.size(); i++) {
            convoy.describe(i, task(first + i));
        }
        convoy.clear();
    }

    private void finishTasks(boolean expire) {
        while (oldest != convoyStart() && (task(oldest).decided || expire && task(oldest).deadline <= lane.now)) {
            finish(task(oldest++));
        }
    }

    private void accept(Task task, Descriptor part, boolean valid) {
        task.countArrival(lane.now + merger.timeoutNanos);
        if (!valid) {
            reject(task, part);
        }
        if (valid && (task.split || !part.isAsSplit())) {
            task.kept.add(part.id);
        } else {
            lane.cache.release(part);
        }
        task.decided = task.partsOut == 0 || !merger.waitForAll && (valid ? !task.split : merger.dropAll);
    }

    private void reject(Task task, Descriptor part) {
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
        Descriptor original = PacketStore.packet(task.original);
        int invalid = task.invalid + (task.decided ? 0 : task.partsOut);
        if (invalid > 0) {
            merger.listener.invalidTask(invalid == task.count, task.exceptions, task.validateErrors);
        }
        Descriptor result = (task.partsOut | task.ghostsOut) != 0 ? supersede(task, original) : original;
        if (invalid == task.count || invalid > 0 && merger.dropAll) {
            passOnError(task, result);
            merger.node.drop(result, task.invalid > 0 ? DropCause.INVALID_TASK : DropCause.MERGE_TIMEOUT);
        } else {
            if (task.split) {
                joiner.joinChunks(task.kept, task.count, original, result);
            } else {
                joiner.joinCopies(task.kept, original, result);
            }
            merger.out.send(result);
        }
        for (int i = 0; i < task.kept.size; i++) {
            lane.cache.release(task.kept.get(i));
        }
        task.kept.size = 0;
    }

    /** An outer Merger counts a dropped inner task under the error that spoiled it. */
    private static void passOnError(Task task, Descriptor result) {
        if (task.exceptions != 0) {
            result.set(Metadata.EXCEPTION_ID, Long.numberOfTrailingZeros(task.exceptions));
        }
        if (task.validateErrors != 0) {
            result.set(Metadata.VALIDATE_ERROR_ID, Long.numberOfTrailingZeros(task.validateErrors));
        }
    }

    private Descriptor supersede(Task task, Descriptor original) {
        Descriptor copy = lane.cache.takeFromReserve();
        copy.standIn(original);
        original.superseded = true;
        original.partsOut = task.partsOut;
        original.ghostsOut = task.ghostsOut;
        return copy;
    }
}

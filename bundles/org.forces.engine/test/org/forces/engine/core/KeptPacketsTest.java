package org.forces.engine.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.forces.engine.DropCause;
import org.forces.engine.PacketQueue;
import org.forces.engine.traffic.Generator;
import org.forces.testing.Await;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An LFB that keeps packets until another thread posts their release, outside a section and in one. */
class KeptPacketsTest {
    private final Rig rig = Rig.inline(2);
    private final AtomicInteger kept = new AtomicInteger();
    private final Node keeper = rig.node(context -> {
        PacketQueue queue = context.newQueue();
        context.output("Out");
        return batch -> {
            for (int i = 0; i < batch.size(); i++) {
                queue.add(batch.get(i));
            }
            kept.addAndGet(batch.size());
        };
    });

    @AfterEach
    void close() {
        rig.close();
    }

    private void place(boolean inBranch) {
        rig.links.clear();
        rig.nodes.retainAll(List.of(rig.in, rig.out, keeper));
        if (inBranch) {
            rig.section(rig.splitter(0), rig.merger(true, true, 0), keeper);
        } else {
            rig.chain(rig.in, keeper, rig.out);
            rig.commit();
        }
    }

    private void keep(String... texts) {
        int before = kept.get();
        rig.start(new Generator(Rig.frames(texts), texts.length, 0, 0));
        Await.until("the packets are kept", () -> kept.get() == before + texts.length);
    }

    private void release() {
        PacketQueue queue = keeper.queues.getFirst();
        while (!queue.isEmpty()) {
            keeper.output("Out").send(queue.remove());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPostedTaskSendsThem(boolean inBranch) {
        place(inBranch);
        for (String text : List.of("a", "b", "c")) {
            keep(text);
            assertTrue(keeper.post(this::release));
            Await.until("it leaves", () -> rig.sentText().contains(text));
        }
        rig.finish();
        assertEquals(List.of("a", "b", "c"), rig.sentText());
    }

    @Test
    void postsRunInOrderWhileCommitsMoveTheirLfb() throws InterruptedException {
        int count = 20_000;
        List<Integer> ran = Collections.synchronizedList(new ArrayList<>());
        place(true);
        Thread poster = Thread.ofPlatform()
                .daemon()
                .start(() -> IntStream.range(0, count).forEach(number -> {
                    while (!keeper.post(() -> ran.add(number))) {
                        Thread.yield();
                    }
                }));
        for (int commit = 0; commit < 40; commit++) {
            place(commit % 3 > 0);
        }
        Await.until("every task has run", () -> ran.size() == count);
        poster.join();
        assertEquals(IntStream.range(0, count).boxed().toList(), ran);
    }

    @Test
    void wholePacketsAreDroppedAndCountedWhenTheirLfbMovesIntoABranch() {
        place(false);
        keep("a", "b");
        place(true);
        rig.finish();
        assertEquals(2, keeper.droppedPackets(DropCause.RECONFIGURED));
    }
}

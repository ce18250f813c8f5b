package org.forces.engine.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.forces.engine.DropCause;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.engine.PacketQueue;
import org.forces.engine.traffic.Generator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A branch that is lent the packets must behave as one that gets parts, whatever it then does. */
class LoanTest {
    private static final Metadata TAG = Metadata.HOP_SELECTOR;
    private static final List<byte[]> FRAMES = Rig.frames("one", "two", "three");

    private final Rig rig = Rig.inline(1);

    /** What the last branch saw of each packet. */
    private final List<String> seen = new CopyOnWriteArrayList<>();

    private final List<Boolean> lent = new CopyOnWriteArrayList<>();
    private volatile Consumer<Packet> onSecond = _ -> {};

    @AfterEach
    void close() {
        rig.close();
    }

    private static String describe(Packet packet) {
        return new String(packet.toBytes(), StandardCharsets.US_ASCII) + " " + packet.get(TAG) + " "
                + packet.get(Metadata.PHY_PORT_ID) + " " + packet.uncaptured() + " " + (packet.timestamp() > 1);
    }

    private Node acting() {
        return rig.each(packet -> {
            lent.add(!((Descriptor) packet).isPart());
            if (packet.u8(1) == 'w') {
                onSecond.accept(packet);
            }
        });
    }

    /** Commits a reader, a branch, and another reader, and plays frames until all three count as cheap. */
    private void warmUp(Node branch, boolean dropAll) {
        Node last = rig.each(packet -> seen.add(describe(packet)));
        rig.section(rig.splitter(0), rig.merger(dropAll, true, 0), rig.each(_ -> {}), branch, last);
        rig.play(FRAMES);
        rig.engine.whileStopped(() -> {});
        seen.clear();
        lent.clear();
    }

    private List<String> play() {
        int before = rig.sent.size();
        rig.play(FRAMES);
        return rig.sentText().subList(before, rig.sent.size());
    }

    @Test
    void branchesThatOnlyReadGetNoPartsAndTheirLinksStillCount() {
        warmUp(acting(), true);
        assertEquals(List.of("one", "two", "three"), play());
        assertEquals(List.of(true, true, true), lent);
        for (Link link : rig.links) {
            assertEquals(List.of(6L, 22L), List.of(link.packets(), link.bytes()), link::toString);
        }
    }

    static Stream<Arguments> changes() {
        return Stream.of(
                change("write", packet -> packet.setU8(0, 'T'), "Two"),
                change("strip", packet -> packet.strip(1), "wo"),
                change("truncate", packet -> packet.truncate(2), "tw"),
                change(
                        "prepend",
                        packet -> {
                            packet.prepend(1);
                            packet.setU8(0, '<');
                        },
                        "<two"),
                change(
                        "append",
                        packet -> {
                            packet.append(1);
                            packet.setU8(3, '>');
                        },
                        "two>"),
                change("add metadata", packet -> packet.set(TAG, 7), "two"),
                change("replace metadata", packet -> packet.set(Metadata.PHY_PORT_ID, 7), "two"),
                change("clear metadata", packet -> packet.clear(Metadata.PHY_PORT_ID), "two"),
                change("set the time", packet -> packet.setTimestamp(1), "two"),
                change("set what is uncaptured", packet -> packet.setUncaptured(5), "two"));
    }

    private static Arguments change(String name, Consumer<Packet> action, String result) {
        return Arguments.of(Named.of(name, action), result);
    }

    @ParameterizedTest
    @MethodSource("changes")
    void noOtherBranchSeesAChangeToALentPacket(Consumer<Packet> change, String result) {
        warmUp(acting(), true);
        onSecond = change;
        assertEquals(List.of("one", result, "three"), play());
        assertEquals(List.of(true, true, false), lent);
        assertEquals(List.of("one 0 1 0 true", "two 0 1 0 true", "three 0 1 0 true"), seen);
    }

    @Test
    void metadataSetOnALentPacketReachesTheMergedOne() {
        warmUp(acting(), true);
        onSecond = packet -> packet.set(TAG, 7);
        play();
        Map<Integer, byte[]> metadata = rig.sent.get(4).metadata();
        assertArrayEquals(new byte[] {0, 0, 0, 7}, metadata.get(TAG.id()));
        assertArrayEquals(new byte[] {0, 0, 0, 1}, metadata.get(Metadata.PHY_PORT_ID.id()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLentPacketThatIsDroppedIsAnInvalidPart(boolean dropAll) {
        Node branch = acting();
        warmUp(branch, dropAll);
        onSecond = _ -> {
            throw new IllegalStateException("refused on purpose");
        };
        assertEquals(dropAll ? List.of("one", "three") : List.of("one", "two", "three"), play());
        assertEquals(List.of(true, true), lent.subList(0, 2));
        assertEquals(3, seen.size());
        assertEquals(1, branch.droppedParts(DropCause.LFB_FAILED));
        assertEquals(0, branch.droppedPackets(DropCause.LFB_FAILED));
        assertEquals(1, rig.invalidTasks.get());
    }

    @Test
    void aWholeLoanThatComesByInvalidInIsNotRepaid() {
        AtomicBoolean refusing = new AtomicBoolean();
        Node check = rig.node(context -> {
            Output good = context.output("Out");
            Output bad = context.output("Bad");
            return batch -> (refusing.get() ? bad : good).sendAll(batch);
        });
        Node merger = rig.merger(true, true, 0);
        rig.links.add(new Link(check, "Bad", 0, merger, Merger.INVALID_IN, 0));
        rig.section(rig.splitter(0), merger, check);
        rig.play(FRAMES);
        refusing.set(true);
        assertEquals(List.of(), play());
        assertEquals(3, merger.droppedPackets(DropCause.INVALID_TASK));
    }

    @Test
    void packetsThatABranchKeepsLeaveInOrderWhenItLetsGo() {
        warmUp(rig.node(context -> new Holder(context, 5_000_000)), true);
        assertEquals(List.of("one", "two", "three"), play());
        assertEquals(3, seen.size());
    }

    /** The inner Merger then sends on more than its Splitter, whose call is not over, was given. */
    @Test
    void anInnerBranchMayLetGoOfOlderPartsDuringALoan() {
        Node keeper = rig.node(context -> {
            Output next = context.output("Out");
            PacketQueue kept = context.newQueue();
            return batch -> {
                if (batch.get(0).u8(0) == '<') {
                    kept.add(batch.takeOut(0));
                } else if (batch.get(0).u8(0) == '>') {
                    next.send(kept.remove());
                }
                next.sendAll(batch);
            };
        });
        rig.chain(
                rig.in,
                rig.splitter(0),
                rig.splitter(0),
                keeper,
                rig.merger(true, true, 0),
                rig.merger(true, true, 0),
                rig.out);
        rig.commit();
        rig.play(Rig.frames("a"));
        Generator generator = new Generator(Rig.frames("<", "b", "c", "d", ">", "e"), 6, 0, 0);
        rig.start((receiver, _) -> generator.feed(receiver, 2));
        rig.finish();
        assertEquals(List.of("a", "<", "b", "c", "d", ">", "e"), rig.sentText());
    }

    @Test
    void aTracedPacketIsNotLentSoThatItsPartsShow() {
        warmUp(acting(), true);
        Trace trace = new Trace(1, 0, 1);
        rig.engine.trace(trace);
        play();
        assertEquals(
                6,
                trace.steps().stream().filter(step -> !step.parts().isEmpty()).count());
        lent.clear();
        play();
        assertEquals(List.of(true, true, true), lent);
    }
}

package org.forces.engine.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.engine.traffic.Generator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random nested sections, whose parts are delayed, shuffled, changed and dropped, against a sequential reference. */
class RandomSectionsTest {
    private static final List<Metadata> KINDS =
            List.of(Metadata.HOP_SELECTOR, Metadata.L3_PORT_ID, Metadata.NEXT_HOP_IPV6_ADDR);

    private sealed interface Stage {}

    private record Delay() implements Stage {}

    /** Marks a byte. All marks are alike, so the order in which branches arrive does not show in the result. */
    private record Mark(int position) implements Stage {}

    private record Tag(Metadata kind) implements Stage {}

    /** Refuses some packets: 0 drops them, 1 throws, 2 forgets them, 3 sends them to an unlinked output. */
    private record Refuse(int salt, int how) implements Stage {
        boolean refuses(byte[] bytes) {
            return new Random(Arrays.hashCode(bytes) * 31L + salt).nextInt(40) == 0;
        }
    }

    private record Fork(int chunkSize, boolean dropAll, boolean waitForAll, List<List<Stage>> branches)
            implements Stage {}

    private record Result(byte[] bytes, Set<Integer> metadata) {}

    static IntStream seeds() {
        return IntStream.range(0, 80);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSectionGivesWhatASequentialReferenceGives(int seed) {
        Random random = new Random(seed * 7919L);
        Fork fork = fork(random, 0, false);
        compare(fork, frames(random, 700), new Rig(1 + seed % 4), Transceiver.BURST);
    }

    /** Small bursts, so that some loans are repaid and others called in. */
    @ParameterizedTest
    @MethodSource("seeds")
    void soDoesOneWhoseBranchesRunInline(int seed) {
        Random random = new Random(seed * 104_729L);
        Fork fork = fork(random, 0, false);
        compare(fork, frames(random, 1000), Rig.inline(1 + seed % 3), 1 + random.nextInt(20));
    }

    private static List<byte[]> frames(Random random, int count) {
        List<byte[]> frames = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            frames.add(new byte[i % 100 == 0 ? random.nextInt(5000) : random.nextInt(200)]);
            random.nextBytes(frames.getLast());
        }
        return frames;
    }

    private static void compare(Fork fork, List<byte[]> frames, Rig rig, int burst) {
        List<Result> expected = frames.stream()
                .map(frame -> run(List.of(fork), new Result(frame, Set.of(Metadata.PHY_PORT_ID.id()))))
                .flatMap(Optional::stream)
                .toList();
        try (rig) {
            rig.chain(build(rig, rig.in, List.of(fork)), rig.out);
            rig.commit();
            Generator generator = new Generator(frames, frames.size(), 0, 0);
            rig.start((receiver, _) -> generator.feed(receiver, burst));
            rig.commit();
            rig.finish();
            assertEquals(expected.size(), rig.sent.size(), fork::toString);
            assertEquals(
                    expected.stream().mapToLong(result -> result.bytes.length).sum(),
                    rig.links.getLast().bytes());
            for (int i = 0; i < expected.size(); i++) {
                assertArrayEquals(expected.get(i).bytes, rig.sent.get(i).bytes(), fork::toString);
                assertEquals(
                        expected.get(i).metadata, rig.sent.get(i).metadata().keySet(), fork::toString);
            }
        }
    }

    private static Fork fork(Random random, int depth, boolean inFlood) {
        boolean split = random.nextBoolean();
        boolean waitForAll = random.nextInt(3) > 0;
        List<List<Stage>> branches = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            List<Stage> branch = new ArrayList<>();
            if (!split && !waitForAll && !branches.isEmpty()) {
                // Whichever copy comes first is sent, so the branches may differ only in their timing.
                branch.addAll(branches.getFirst());
                branch.addFirst(new Delay());
            } else {
                for (int length = random.nextInt(4); length > 0; length--) {
                    branch.add(stage(random, depth, inFlood || !split));
                }
            }
            branches.add(branch);
        }
        // Leaving out a chunk moves the bytes after it, which would make flooded changes collide.
        return new Fork(
                split ? 16 + random.nextInt(100) : 0, split && inFlood || random.nextBoolean(), waitForAll, branches);
    }

    private static Stage stage(Random random, int depth, boolean inFlood) {
        return switch (random.nextInt(depth < 2 ? 6 : 4)) {
            case 0 -> new Delay();
            case 1 -> new Mark(random.nextInt(64));
            case 2 -> new Tag(KINDS.get(random.nextInt(KINDS.size())));
            case 3 -> new Refuse(random.nextInt(), random.nextInt(4));
            default -> fork(random, depth + 1, inFlood);
        };
    }

    private static Optional<Result> run(List<Stage> stages, Result input) {
        Optional<Result> result = Optional.of(input);
        for (Stage stage : stages) {
            result = result.flatMap(now -> run(stage, new Result(now.bytes.clone(), new HashSet<>(now.metadata))));
        }
        return result;
    }

    private static Optional<Result> run(Stage stage, Result packet) {
        if (stage instanceof Mark mark && mark.position < packet.bytes.length) {
            packet.bytes[mark.position] |= (byte) 0x80;
        } else if (stage instanceof Tag tag) {
            packet.metadata.add(tag.kind.id());
        } else if (stage instanceof Refuse refuse && refuse.refuses(packet.bytes)) {
            return Optional.empty();
        }
        return stage instanceof Fork fork ? merge(fork, packet) : Optional.of(packet);
    }

    private static Optional<Result> merge(Fork fork, Result packet) {
        int size = fork.chunkSize;
        int count = size == 0 ? fork.branches.size() : Math.max(1, Math.ceilDiv(packet.bytes.length, size));
        List<Result> valid = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            byte[] part = size == 0
                    ? packet.bytes
                    : Arrays.copyOfRange(packet.bytes, i * size, Math.min(packet.bytes.length, (i + 1) * size));
            run(fork.branches.get(i % fork.branches.size()), new Result(part, packet.metadata))
                    .ifPresent(valid::add);
        }
        if (valid.isEmpty() || fork.dropAll && valid.size() < count) {
            return Optional.empty();
        }
        ByteArrayOutputStream chunks = new ByteArrayOutputStream();
        byte[] flooded = packet.bytes.clone();
        Set<Integer> metadata = new HashSet<>();
        for (Result part : valid) {
            metadata.addAll(part.metadata);
            chunks.writeBytes(part.bytes);
            for (int i = 0; size == 0 && i < flooded.length; i++) {
                flooded[i] |= part.bytes[i];
            }
        }
        return Optional.of(new Result(size == 0 ? flooded : chunks.toByteArray(), metadata));
    }

    /** Adds stages after a node, and returns the last. */
    private static Node build(Rig rig, Node first, List<Stage> stages) {
        Node last = first;
        for (Stage stage : stages) {
            Node next = node(rig, stage);
            rig.chain(last, next);
            last = next;
            if (stage instanceof Fork fork) {
                last = rig.merger(fork.dropAll, fork.waitForAll, 0);
                for (List<Stage> branch : fork.branches) {
                    rig.chain(build(rig, next, branch), last);
                }
            }
        }
        return last;
    }

    private static Node node(Rig rig, Stage stage) {
        return switch (stage) {
            case Delay _ -> rig.node(context -> new Holder(context, 200_000));
            case Tag tag -> rig.each(packet -> packet.set(tag.kind, 5, 7));
            case Fork fork -> rig.splitter(fork.chunkSize);
            case Refuse refuse -> rig.node(context -> refuser(context, refuse));
            case Mark mark ->
                rig.each(packet -> {
                    if (mark.position < packet.length()) {
                        packet.setU8(mark.position, packet.u8(mark.position) | 0x80);
                    }
                });
        };
    }

    private static Lfb refuser(LfbContext context, Refuse refuse) {
        Output out = context.output("Out");
        Output unlinked = context.output("Other");
        return batch -> {
            for (int i = 0; i < batch.size(); i++) {
                Packet packet = batch.get(i);
                if (!refuse.refuses(packet.toBytes())) {
                    out.send(packet);
                } else if (refuse.how == 0) {
                    context.drop(packet, DropCause.FILTERED);
                } else if (refuse.how == 1) {
                    throw new IllegalStateException("refused on purpose");
                } else if (refuse.how == 3) {
                    unlinked.send(packet);
                }
            }
        };
    }
}

package org.forces.lfbs.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forces.engine.core.Totals;
import org.forces.engine.traffic.Frames;
import org.forces.lfbs.runtime.Player.Frame;
import org.forces.model.typed.IdPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.testing.Checkout;
import org.forces.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of parallel sections. Run with UPDATE_EXAMPLES set to write their captures anew. */
class ExamplesTest {
    private static final Pattern SITE = Pattern.compile("www\\.[a-z]+\\.org");

    /** Sixty UDP frames a millisecond apart. Every tenth has TTL 1, and every sixth names a site near byte 128. */
    private static List<Frame> traffic() {
        List<Frame> frames = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            StringBuilder text = new StringBuilder(("packet " + i + " ").repeat(12 + i % 5 * 9));
            if (i % 6 == 5) {
                text.insert(62 + i / 2, "www.example.org");
            }
            byte[] payload = text.toString().getBytes(StandardCharsets.US_ASCII);
            byte[] frame =
                    Frames.udp(0xC0000201 + i % 3, 0xC6336407, i % 2 == 0 ? 5004 : 4000, i % 10 == 9 ? 1 : 64, payload);
            frames.add(new Frame(1_700_000_000_000_000_000L + i * 1_000_000L, frame));
        }
        return frames;
    }

    private static List<Path> sharedCaptures() throws IOException {
        try (Stream<Path> files = Files.list(Shared.path("traffic"))) {
            return files.filter(file -> file.toString().contains(".pcap"))
                    .sorted()
                    .toList();
        }
    }

    private static List<Frame> unmatched(List<Frame> frames) {
        return frames.stream()
                .filter(frame -> !SITE.matcher(new String(frame.bytes(), StandardCharsets.ISO_8859_1))
                        .find())
                .toList();
    }

    /** Lowers each TTL and computes the checksum afresh. */
    private static List<Frame> aged(List<Frame> frames) {
        List<Frame> kept = new ArrayList<>();
        for (Frame frame : frames) {
            ByteBuffer bytes = ByteBuffer.wrap(frame.bytes().clone());
            if (bytes.getChar(12) == 0x0800) {
                if ((bytes.get(22) & 0xFF) <= 1) {
                    continue;
                }
                bytes.put(22, (byte) (bytes.get(22) - 1)).putChar(24, (char) 0);
                int sum = IntStream.range(0, 2 * (bytes.get(14) & 15))
                        .map(i -> bytes.getChar(14 + 2 * i))
                        .sum();
                bytes.putChar(24, (char) ~(1 + (sum - 1) % 0xFFFF));
            }
            kept.add(new Frame(frame.timestamp(), bytes.array()));
        }
        return kept;
    }

    @ParameterizedTest
    @ValueSource(strings = {"flood", "split", "nested"})
    void theCaptureBesideAnExampleIsCurrent(String name) throws IOException {
        Path capture = Checkout.path("examples/" + name).resolve("traffic.pcap");
        if (System.getenv("UPDATE_EXAMPLES") != null) {
            Player.write(capture, traffic());
        }
        assertEquals(Player.show(traffic()), Player.show(Player.frames(capture)));
    }

    @Test
    void floodLowersEachTtlAndTheMergerCountsThoseThatRanOut() throws Exception {
        try (Player player = Player.of(Checkout.path("examples/flood/flood.datapath"))) {
            assertEquals(Player.show(aged(traffic())), Player.show(player.play(traffic())));
            long expired = 6;
            for (Path capture : sharedCaptures()) {
                List<Frame> expected = aged(Player.frames(capture));
                assertEquals(Player.show(expected), Player.show(player.play(capture)), capture.toString());
                expired += Player.frames(capture).size() - expected.size();
            }
            assertEquals(Value.of(expired), player.read("merge", "InvalidMergesCounter"));
            assertEquals(Value.of(0), player.read("merge", "InvalidTotalCounter"));
            assertEquals(
                    ArrayValue.EMPTY.with(4, Value.of(expired)),
                    player.read("merge", "InvalidIDCounters").asStruct().get("InvalidExceptionID"));
            player.datapath.reset(new LfbId(65538, 1), IdPath.of(4));
            assertEquals(Value.of(0), player.read("merge", "InvalidMergesCounter"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 17, 64, 128, 131, 9216})
    void splitDropsWhatMatchesAndFindsEachMatchOnce(int chunkSize) throws Exception {
        try (Player player = Player.of(Checkout.path("examples/split/split.datapath"))) {
            player.set("split", "ChunkSize", Integer.toString(chunkSize));
            assertEquals(Player.show(unmatched(traffic())), Player.show(player.play(traffic())));
            assertEquals(
                    10,
                    player.read("scan1", "Matches").asLong()
                            + player.read("scan2", "Matches").asLong());
            for (Path capture : sharedCaptures()) {
                assertEquals(Player.show(unmatched(Player.frames(capture))), Player.show(player.play(capture)));
            }
        }
    }

    @Test
    void nestedDoesBothAndKeepsItsLastInvalidParts() throws Exception {
        try (Player player = Player.of(Checkout.path("examples/nested/nested.datapath"))) {
            assertEquals(Player.show(aged(unmatched(traffic()))), Player.show(player.play(traffic())));
            assertEquals(
                    10, player.read("join", "InvalidMetadataSets").asArray().size());
            assertEquals(new Totals(60, 46, 14), player.datapath.engine().totals());
        }
    }

    @Test
    void aDamagedCaptureFailsThePlaybackAndTheNextOneStillPlays(@TempDir Path folder) throws Exception {
        Path whole = Checkout.path("examples/flood/traffic.pcap");
        byte[] bytes = Files.readAllBytes(whole);
        Arrays.fill(bytes, 24 + 16 + Player.frames(whole).getFirst().bytes().length, bytes.length, (byte) -1);
        Path cut = Files.write(folder.resolve("cut.pcap"), bytes);
        try (Player player = Player.of(Checkout.path("examples/flood/flood.datapath"))) {
            Throwable failure = assertThrows(CompletionException.class, () -> player.play(cut))
                    .getCause();
            assertEquals(
                    cut + ": the capture is damaged at packet 2: it claims 4294967295 bytes, and the limit is 262144",
                    failure.getMessage());
            assertEquals(54, player.play(whole).size());
        }
    }
}

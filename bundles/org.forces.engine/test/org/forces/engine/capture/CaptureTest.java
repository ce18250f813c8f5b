package org.forces.engine.capture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.forces.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureTest {
    private static final byte[] FRAME = {1, 2, 3, 4, 5};

    private static ByteBuffer buffer(boolean big) {
        return ByteBuffer.allocate(200).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] pcap(boolean big, int magic, int linkType) {
        ByteBuffer file = buffer(big)
                .putInt(magic)
                .putShort((short) 2)
                .putShort((short) 4)
                .putLong(0);
        file.putInt(65535)
                .putInt(linkType)
                .putInt(3)
                .putInt(7)
                .putInt(5)
                .putInt(60)
                .put(FRAME);
        return Arrays.copyOf(file.array(), file.position());
    }

    private static byte[] pcapng(boolean big, int resolution, long ticks) {
        ByteBuffer file = buffer(big).putInt(0x0A0D0D0A).putInt(28).putInt(0x1A2B3C4D);
        file.putShort((short) 1).putShort((short) 0).putLong(-1).putInt(28);
        file.putInt(1).putInt(32).putShort((short) 1).putShort((short) 0).putInt(0);
        file.putShort((short) 9)
                .putShort((short) 1)
                .put((byte) resolution)
                .put(new byte[7])
                .putInt(32);
        file.putInt(0xBAD).putInt(16).putInt(0).putInt(16);
        file.putInt(6)
                .putInt(40)
                .putInt(0)
                .putInt((int) (ticks >>> 32))
                .putInt((int) ticks)
                .putInt(5)
                .putInt(60);
        file.put(FRAME).put(new byte[3]).putInt(40);
        return Arrays.copyOf(file.array(), file.position());
    }

    private static long onlyTimestamp(byte[] file) throws IOException {
        try (CaptureReader reader = CaptureReader.open(new ByteArrayInputStream(file), "x")) {
            assertTrue(reader.next());
            assertArrayEquals(FRAME, reader.bytes());
            assertEquals(60, reader.originalLength());
            long timestamp = reader.timestamp();
            assertFalse(reader.next());
            return timestamp;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eitherByteOrderAndAnyResolutionIsRead(boolean big) throws IOException {
        assertEquals(3_000_007_000L, onlyTimestamp(pcap(big, PcapReader.MICROSECONDS, 1)));
        assertEquals(3_000_000_007L, onlyTimestamp(pcap(big, PcapReader.NANOSECONDS, 1)));
        assertEquals(1_500_000_000L, onlyTimestamp(pcapng(big, 3, 1500)));
        assertEquals(1_500_000_000L, onlyTimestamp(pcapng(big, 12, 1_500_000_000_999L)));
        assertEquals(1_700_000_000_500_000_000L, onlyTimestamp(pcapng(big, 0x80 | 20, (3_400_000_001L << 19))));
    }

    @Test
    void aGzippedCaptureIsRead() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(pcapng(false, 6, 9));
        }
        assertEquals(9000, onlyTimestamp(packed.toByteArray()));
    }

    @Test
    void aFaultIsNamedInOneLine(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.pcap");
        Supplier<String> fault =
                () -> assertThrows(CaptureException.class, () -> check(file)).getMessage();
        assertEquals(file + ": no such file or folder", fault.get());
        Files.write(file, new byte[0]);
        assertEquals(file + ": the file is empty", fault.get());
        Files.writeString(file, "some text");
        assertEquals(file + ": not a pcap or pcapng capture", fault.get());
        Files.write(file, Arrays.copyOf(pcap(true, PcapReader.MICROSECONDS, 1), 20));
        assertEquals(file + ": the capture is truncated", fault.get());
        Files.write(file, pcap(true, PcapReader.MICROSECONDS, 105));
        assertEquals(
                file + ": not an Ethernet capture: nothing in it, of link type 105 (802.11), can be played; capture on"
                        + " an Ethernet interface, or with 'tcpdump -i any'",
                fault.get());
    }

    private static void check(Path file) throws IOException {
        try (CaptureFiles files = CaptureFiles.of(Map.of(1, file))) {
            files.check();
        }
    }

    @Test
    void anOutputNeverOverwritesAnInput(@TempDir Path folder) throws IOException {
        byte[] bytes = pcap(true, PcapReader.MICROSECONDS, 1);
        Path file = Files.write(folder.resolve("a.pcap"), bytes);
        assertThrows(
                CaptureException.class, () -> Playback.open(Map.of(1, file), Map.of(2, folder.resolve("./a.pcap"))));
        assertArrayEquals(bytes, Files.readAllBytes(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"OSPFv2_Capture_FINAL.pcapng", "dns_tcp.pcap"})
    void damageGivesACaptureExceptionAndNoOther(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Shared.path("traffic/" + name));
        Random random = new Random(5);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] damaged = Arrays.copyOf(whole, i % 3 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(Math.min(600, damaged.length))] = (byte) random.nextInt();
            try (CaptureReader reader = CaptureReader.open(new ByteArrayInputStream(damaged), name)) {
                while (reader.next()) {
                    assertEquals(reader.length(), reader.bytes().length);
                }
            } catch (CaptureException _) {
                refused++;
            }
        }
        assertTrue(refused > 900);
    }
}

package org.forces.engine.capture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Captures are written here in hex, in network order. */
class EthernetFramesTest {
    private static final String FRAME = "0200000000010200000000020800" + "4500";
    private static final String SECTION = block(0x0A0D0D0A, "1a2b3c4d00010000ffffffffffffffff");

    private static String pcap(int link, String... frames) {
        StringBuilder file = new StringBuilder("a1b2c3d400020004%016x%08x%08x".formatted(0, 65535, link));
        for (String frame : frames) {
            file.append("%016x%08x%2$08x%s".formatted(0, frame.length() / 2, frame));
        }
        return file.toString();
    }

    private static String block(int type, String body) {
        return "%08x%08x%s%2$08x".formatted(type, 12 + body.length() / 2, body);
    }

    private static String device(int link, String options) {
        return block(1, "%04x0000%08x%s".formatted(link, 0, options));
    }

    private static String packet(int device, String frame, int original, String options) {
        String padding = "00".repeat(-frame.length() / 2 & 3);
        return block(
                6, "%08x%016x%08x%08x%s".formatted(device, 0, frame.length() / 2, original, frame + padding + options));
    }

    private static String packet(int device, String frame) {
        return packet(device, frame, frame.length() / 2, "");
    }

    /** The frames, then the warning if there is one. */
    private static List<String> read(byte[] file) throws IOException {
        List<String> lines = new ArrayList<>();
        try (EthernetFrames frames = new EthernetFrames(CaptureReader.open(new ByteArrayInputStream(file), "x"))) {
            while (frames.next()) {
                lines.add(HexFormat.of().formatHex(frames.bytes()));
            }
            frames.warning().ifPresent(lines::add);
        }
        return lines;
    }

    private static List<String> read(String file) throws IOException {
        return read(HexFormat.of().parseHex(file));
    }

    @ParameterizedTest
    @CsvSource({
        "113, 0000 0001 0006 0200000000020000 0800 4500, 020000000002 0800 4500",
        "113, 0000 0001 0006 0200000000020000 8100 000586dd60, 020000000002 8100 000586dd60",
        "113, 0002 0001 0006 0200000000020000 0004 424203, 020000000002 0003 424203",
        "276, 86dd 0000 00000002 0001 00 06 0200000000020000 6000, 020000000002 86dd 6000",
        "276, 0800 0000 00000002 fffe 04 00 0102030405060708 4500, 000000000000 0800 4500",
        "101, 4500, 000000000000 0800 4500",
        "12, 6000, 000000000000 86dd 6000",
        "228, 4500, 000000000000 0800 4500",
        "229, 6000, 000000000000 86dd 6000",
        "0, 1e000000 6000, 000000000000 86dd 6000",
    })
    void aFrameWithNoEthernetHeaderGetsOneInEitherFormat(int link, String given, String fromSourceOn)
            throws IOException {
        String frame = given.replace(" ", "");
        String made = "ffffffffffff" + fromSourceOn.replace(" ", "");
        List<String> expected = List.of(
                made, made, "x: made up an Ethernet header, addressed to broadcast, for 2 packets that had none");
        assertEquals(expected, read(pcap(link, frame, frame)));
        assertEquals(expected, read(SECTION + device(link, "") + packet(0, frame) + packet(0, frame)));
    }

    @Test
    void aMixedCaptureGivesOneWarningForAllThatWasMadeUpOrLeftOut() throws IOException {
        String file = SECTION + device(1, "") + device(101, "") + device(127, "") + device(113, "");
        String netlink = "000003380000" + "00".repeat(8) + "08000000";
        file += packet(2, "00") + packet(0, FRAME) + packet(1, "45") + packet(1, "00") + packet(3, netlink);
        assertEquals(
                List.of(
                        FRAME,
                        "ffffffffffff000000000000080045",
                        "x: made up an Ethernet header, addressed to broadcast, for 1 packet that had none; left out 4"
                                + " packets that Ethernet cannot carry, the first of link type 127 (802.11); the capture"
                                + " is truncated after 6 packets, so its last record is left out"),
                read(file + packet(3, "0000") + "00000006"));
        String wireless = SECTION + device(127, "") + packet(0, "00");
        assertTrue(assertThrows(CaptureException.class, () -> read(wireless))
                .getMessage()
                .contains("127 (802.11), can be played; capture on an Ethernet interface"));
    }

    @Test
    void whereverTheLastRecordIsCutTheWholeOnesPlay() throws IOException {
        List<String> expected =
                List.of(FRAME, "x: the capture is truncated after 1 packet, so its last record is left out");
        String pcapng = SECTION + device(1, "") + packet(0, FRAME);
        for (List<String> file :
                List.of(List.of(pcap(1, FRAME), pcap(1, FRAME, FRAME)), List.of(pcapng, pcapng + packet(0, FRAME)))) {
            for (int end = file.getFirst().length() + 2; end < file.getLast().length(); end += 2) {
                assertEquals(expected, read(file.getLast().substring(0, end)));
            }
        }
    }

    @Test
    void aGzippedCaptureThatIsCutPlaysWhatItHas() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(HexFormat.of().parseHex(pcap(1, FRAME, FRAME)));
        }
        assertEquals(
                List.of(FRAME, FRAME, "x: the capture is truncated after 2 packets, so its last record is left out"),
                read(Arrays.copyOf(packed.toByteArray(), packed.size() - 4)));
    }

    @Test
    void aDeclaredFcsComesOffAsFarAsItWasCaptured() throws IOException {
        String checked = FRAME + "aabbccdd";
        assertEquals(List.of(FRAME), read(pcap(0x2400_0001, checked)));
        assertEquals(List.of(checked), read(pcap(0x2000_0001, checked)));
        String file = SECTION + device(1, "000d000104000000") + device(1, "000d000120000000") + device(1, "");
        file += packet(0, checked) + packet(1, checked) + packet(2, checked, 20, "0002000400000080");
        file += packet(0, FRAME + "aa", 20, "") + packet(0, FRAME, 100, "") + packet(2, checked);
        assertEquals(List.of(FRAME, FRAME, FRAME, FRAME, FRAME, checked), read(file));
    }

    @Test
    void damageGivesACaptureExceptionAndNoOther() throws IOException {
        String cooked = "08000000000000020001000602000000000200004500";
        byte[] whole = HexFormat.of()
                .parseHex(SECTION
                        + device(276, "000d000104000000")
                        + device(101, "")
                        + packet(0, cooked)
                        + packet(1, "4500", 2, "0002000400000080")
                        + packet(0, cooked));
        Random random = new Random(15);
        int refused = 0;
        for (int i = 0; i < 5000; i++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] = (byte) random.nextInt();
            try {
                assertTrue(read(damaged).size() <= 4);
            } catch (CaptureException _) {
                refused++;
            }
        }
        assertTrue(refused > 500);
    }
}

package org.forces.engine.traffic;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.net.Inet4Address;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.forces.engine.Packet;
import org.forces.engine.core.Feed;
import org.forces.engine.core.Receiver;

/** The traffic generator: fresh copies of some frames in turn, at a rate or as fast as the engine takes them. */
public final class Generator implements Feed {
    public static final String OPTIONS =
            "count=N, rate=PACKETS_A_SECOND, size=BYTES, from=ADDRESS, to=ADDRESS[/LENGTH]";

    private static final int CHECKSUM = Frames.IP + 10;
    private static final int DESTINATION = Frames.IP + 16;

    private static final ValueLayout.OfInt INT = ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.BIG_ENDIAN);

    private final MemorySegment frames;
    private final int[] starts;
    private final long count;
    private final long rate;
    private final int randomBits;
    private long random = 0x9E3779B97F4A7C15L;
    private long made;
    private int next;
    private long credit;
    private long creditedAt;

    /**
     * @param count how many frames to make in all
     * @param rate frames a second, or zero for no limit
     * @param randomBits the bits of the IPv4 destination that are random, in frames that {@link Frames#udp} made
     */
    public Generator(List<byte[]> templates, long count, long rate, int randomBits) {
        starts = new int[templates.size() + 1];
        for (int i = 0; i < templates.size(); i++) {
            starts[i + 1] = starts[i] + templates.get(i).length;
        }
        frames = Arena.ofAuto().allocate(starts[templates.size()], 64);
        for (int i = 0; i < templates.size(); i++) {
            frames.asSlice(starts[i]).copyFrom(MemorySegment.ofArray(templates.get(i)));
        }
        this.count = count;
        this.rate = rate;
        this.randomBits = randomBits;
    }

    /** Reads {@link #OPTIONS}, separated by commas. With none it makes 1000 UDP frames a second for ever. */
    public static Generator parse(String options) {
        Map<String, String> values = new HashMap<>(Map.of(
                "count", "" + Long.MAX_VALUE, "rate", "1000", "size", "64", "from", "10.0.1.2", "to", "10.0.2.2"));
        for (String option : options.isBlank() ? new String[0] : options.split(",")) {
            String[] pair = option.strip().split("\\s*=\\s*", 2);
            if (pair.length < 2 || values.put(pair[0].toLowerCase(Locale.ROOT), pair[1]) == null) {
                throw new IllegalArgumentException("the generator takes " + OPTIONS + ", not \"" + option + "\"");
            }
        }
        String[] to = values.getOrDefault("to", "").split("/", 2);
        int prefix = to.length == 1 ? 32 : (int) number("prefix length", to[1], 0, 32);
        long size = number("size", values.getOrDefault("size", ""), Frames.UDP_PAYLOAD, 9216);
        byte[] frame = Frames.udp(
                address(values.getOrDefault("from", "")),
                address(to[0]),
                9,
                64,
                new byte[(int) size - Frames.UDP_PAYLOAD]);
        return new Generator(
                List.of(frame),
                number("count", values.getOrDefault("count", ""), 0, Long.MAX_VALUE),
                number("rate", values.getOrDefault("rate", ""), 0, 1_000_000_000),
                (int) (0xFFFF_FFFFL >>> prefix));
    }

    @Override
    public long feed(Receiver receiver, int most) {
        int due = (int) Math.min(rate == 0 ? most : allowance(most), count - made);
        int template = next;
        for (int i = 0; i < due; i++) {
            int length = starts[template + 1] - starts[template];
            Packet packet = receiver.next(length);
            if (packet != null) {
                packet.write(0, frames, starts[template], length);
                if (randomBits != 0) {
                    scatter(packet, starts[template]);
                }
            }
            template = template + 2 == starts.length ? 0 : template + 1;
        }
        next = template;
        made += due;
        if (made == count) {
            return ENDED;
        }
        return rate == 0 || due == most ? 0 : Math.ceilDiv(1_000_000_000 - credit, rate);
    }

    /** Credit is in billionths of a frame. No more than a tenth of a second is made up for after a stall. */
    private int allowance(int most) {
        long now = System.nanoTime();
        credit = made == 0 ? 1_000_000_000 : credit + Math.min(now - creditedAt, 1_000_000_000) * rate;
        credit = Math.min(credit, Math.max(2_000_000_000, rate * 100_000_000));
        creditedAt = now;
        int frameCount = (int) Math.min(most, credit / 1_000_000_000);
        credit -= frameCount * 1_000_000_000L;
        return frameCount;
    }

    /** Reads the template, since reading bytes that have only just been copied would stall. */
    private void scatter(Packet packet, int start) {
        random = random * 6364136223846793005L + 1442695040888963407L;
        int before = frames.get(INT, start + DESTINATION);
        int after = before ^ (int) (random >>> 32) & randomBits;
        int sum = (~frames.get(INT, start + CHECKSUM) >>> 16)
                + (~before >>> 16)
                + (~before & 0xFFFF)
                + (after >>> 16)
                + (after & 0xFFFF);
        packet.setI32(DESTINATION, after);
        packet.setU16(CHECKSUM, Frames.complement(sum));
    }

    private static long number(String name, String text, long least, long most) {
        long value = text.matches("\\d{1,19}") ? Long.parseUnsignedLong(text) : -1;
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    "the generator's " + name + " must be " + least + " to " + most + ", not \"" + text + "\"");
        }
        return value;
    }

    private static int address(String text) {
        return ByteBuffer.wrap(Inet4Address.ofLiteral(text).getAddress()).getInt();
    }
}

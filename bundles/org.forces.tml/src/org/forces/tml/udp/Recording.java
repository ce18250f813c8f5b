package org.forces.tml.udp;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.tml.TmlException;

/**
 * A classic pcap file of SCTP packets as they were sent and received, outside DTLS. Each stands behind an IP header of
 * protocol 132 in place of its UDP header, because tcpdump decodes ForCES only there.
 */
final class Recording {
    private static final int LINKTYPE_RAW = 101;
    private static final byte SCTP = (byte) 132;
    private static final byte HOP_LIMIT = 64;
    private static final Map<Path, Recording> OPEN = new HashMap<>();

    private final Path file;
    private final Output out;
    private int users;
    private boolean failed;

    private Recording(Path file) throws IOException {
        this.file = file;
        out = Output.open(file, FileKind.CAPTURE);
        var header =
                ByteBuffer.allocate(24).putInt(0xA1B2C3D4).putShort((short) 2).putShort((short) 4);
        try {
            out.write(header.putLong(0).putInt(1 << 18).putInt(LINKTYPE_RAW).array());
            // At once, since a recording is most wanted of a process that is killed.
            out.commit();
        } catch (IOException e) {
            out.close();
            throw e;
        }
    }

    static Recording open(Path path) throws TmlException {
        Path file = path.toAbsolutePath();
        synchronized (OPEN) {
            Recording recording = OPEN.get(file);
            if (recording == null) {
                try {
                    recording = new Recording(file);
                } catch (IOException e) {
                    throw new TmlException(TmlException.Kind.OUTPUT, String.valueOf(e.getMessage()), e);
                }
                OPEN.put(file, recording);
            }
            recording.users++;
            return recording;
        }
    }

    /** Called on the loop. Nothing is buffered, so the file is whole however the process ends. */
    void add(InetAddress from, InetAddress to, byte[] packet) {
        if (failed) {
            return;
        }
        boolean v4 = from instanceof Inet4Address && to instanceof Inet4Address;
        int size = (v4 ? 20 : 40) + packet.length;
        Instant now = Instant.now();
        ByteBuffer entry = ByteBuffer.allocate(16 + size);
        entry.putInt((int) now.getEpochSecond())
                .putInt(now.getNano() / 1000)
                .putInt(size)
                .putInt(size);
        if (v4) {
            entry.putInt(0x4500_0000 | size)
                    .putInt(0x4000)
                    .put(HOP_LIMIT)
                    .put(SCTP)
                    .putShort((short) 0);
            entry.put(from.getAddress()).put(to.getAddress());
            entry.putShort(16 + 10, ipv4Checksum(entry));
        } else {
            entry.putInt(0x6000_0000).putShort((short) packet.length).put(SCTP).put(HOP_LIMIT);
            entry.put(asIpv6(from)).put(asIpv6(to));
        }
        try {
            out.write(entry.put(packet).array());
        } catch (IOException e) {
            fail(e);
        }
    }

    private static short ipv4Checksum(ByteBuffer entry) {
        int sum = 0;
        for (int i = 16; i < 36; i += 2) {
            sum += entry.getChar(i);
        }
        return (short) ~(sum % 0xFFFF);
    }

    private static byte[] asIpv6(InetAddress address) {
        byte[] bytes = address.getAddress();
        return bytes.length == 16
                ? bytes
                : ByteBuffer.allocate(16).putLong(0).putInt(0xFFFF).put(bytes).array();
    }

    void release() {
        synchronized (OPEN) {
            if (--users == 0) {
                OPEN.remove(file);
                try {
                    out.close();
                } catch (IOException e) {
                    fail(e);
                }
            }
        }
    }

    private void fail(IOException e) {
        failed = true;
        System.getLogger(Recording.class.getName()).log(Level.WARNING, "stopped recording: " + e.getMessage());
    }
}

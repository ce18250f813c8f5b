package org.forces.lfbs.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.forces.engine.capture.CaptureWriter;
import org.forces.engine.capture.Playback;
import org.forces.engine.core.Workers;
import org.forces.engine.traffic.Frames;
import org.forces.lfbs.general.ExceptionId;
import org.forces.model.files.Designs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropReasonsTest {
    private static final int PACKETS = 50_000;

    /** What the first refuses keeps its ExceptionID, but then leaves by the counter's ordinary output. */
    private static final String DESIGN = """
            <datapath name="d">
              <lfb name="in" class="EtherPHYCop"><set path="AdminStatus">Up</set></lfb>
              <lfb name="first" class="Ext-IPv4TTLDecrement" instance="1"/>
              <lfb name="second" class="Ext-IPv4TTLDecrement" instance="2"/>
              <lfb name="refused" class="Ext-Counter"/>
              <link from="in.EtherPHYOut" to="first.PktsIn"/>
              <link from="first.PktsOut" to="second.PktsIn"/>
              <link from="first.ExceptionOut" to="refused.PktsIn"/>
            </datapath>""";

    @Test
    void onlyAnExceptionOutputGivesAReasonAndNoPacketAllocates(@TempDir Path folder) throws Exception {
        Path rawIp = folder.resolve("raw.pcap");
        try (CaptureWriter writer = CaptureWriter.create(rawIp, 101, false)) {
            for (int i = 0; i < PACKETS; i++) {
                byte[] frame = Frames.udp(1, 2, 9, 1 + i % 2, new byte[8]);
                writer.write(0, Arrays.copyOfRange(frame, 14, frame.length));
            }
        }
        try (Workers workers = new Workers(1);
                Datapath datapath = new Datapath(workers, Implementations.builtIn(), (_, _, _) -> false)) {
            datapath.prepare(Designs.parse(DESIGN, Path.of("d.datapath")).graph())
                    .commit();
            datapath.ports().play(Playback.open(Map.of(1, rawIp), Map.of())).join();
            long before = workers.allocatedBytes();
            datapath.ports().play(Playback.open(Map.of(1, rawIp), Map.of())).join();
            long allocated = workers.allocatedBytes() - before;

            assertTrue(allocated < PACKETS, allocated + " bytes");
            assertEquals(2 * PACKETS, datapath.engine().totals().dropped());
            assertEquals(
                    List.of(new Datapath.Reason(new LfbId(65604, 2), 11, ExceptionId.BAD_TTL.ordinal(), PACKETS)),
                    datapath.reasons());
        }
    }
}

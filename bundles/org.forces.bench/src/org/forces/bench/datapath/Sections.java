package org.forces.bench.datapath;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.forces.bench.datapath.DesignText.Work;
import org.forces.engine.traffic.Frames;
import org.forces.engine.traffic.Generator;

/** The benchmarks of what a Flood section costs: two cheap LFBs in its branches, against the two in series. */
final class Sections {
    private static final int TTL = 64;

    private Sections() {}

    static void enterOverhead(Contest contest, int workers) throws IOException {
        enter(contest, workers, Collections.nCopies(2, new Work("Ext-Counter", false)), TTL);
    }

    /** Both branches change every packet, so that each needs a part of its own. */
    static void enterRewrite(Contest contest, int workers) throws IOException {
        enter(
                contest,
                workers,
                List.of(new Work("Ext-Classifier", false), new Work("Ext-IPv4TTLDecrement", true)),
                TTL - 1);
    }

    private static void enter(Contest contest, int workers, List<Work> steps, int ttlOnLeaving) throws IOException {
        contest.setFrameBytes(Routers.FRAME_SIZE);
        Path section = DesignText.section(steps, "ParallelType", "Flood").save(contest.folder, "section");
        contest.enter("section", contender(section, workers, ttlOnLeaving));
        contest.enter("series", contender(DesignText.series(steps).save(contest.folder, "series"), 1, ttlOnLeaving));
    }

    private static OurDatapath contender(Path design, int workers, int ttlOnLeaving) throws IOException {
        List<byte[]> expected = frames(ttlOnLeaving);
        int numberAt = Frames.UDP_PAYLOAD - 5;
        CheckingSink sink =
                new CheckingSink(Routers.FRAME_SIZE, frame -> Arrays.equals(frame, expected.get(frame[numberAt] & 63)));
        return new OurDatapath(design, workers, new Generator(frames(TTL), Long.MAX_VALUE, 0, 0), sink);
    }

    /** Each has its number in its port. */
    private static List<byte[]> frames(int ttl) {
        byte[] payload = new byte[Routers.FRAME_SIZE - Frames.UDP_PAYLOAD];
        return IntStream.range(0, 64)
                .mapToObj(number -> Frames.udp(0x0A00_0102, 0x0A00_0202, number, ttl, payload))
                .toList();
    }
}

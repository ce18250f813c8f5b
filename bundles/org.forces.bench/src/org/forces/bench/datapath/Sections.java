package org.forces.bench.datapath;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.forces.engine.traffic.Frames;
import org.forces.engine.traffic.Generator;

/** The benchmarks of a parallel section on all workers against the same work in series on one. */
final class Sections {
    private static final int LARGE = 1500;
    private static final String REGEX = "Ext-Regex";
    private static final String DECREMENT = "Ext-IPv4TTLDecrement";
    private static final int TTL = 64;
    private static final String[] SITES = {"Patterns[0]", "www\\.[a-z]+\\.org", "DropOnMatch", "true"};
    private static final String[] MAIL = {"Patterns[0]", "[a-z]+@[a-z]+\\.com", "DropOnMatch", "true"};

    /** An LFB with the ports PktsIn and PktsOut. */
    private record Work(String className, String... settings) {}

    private record Traffic(int size, int ttlOnLeaving) {}

    private Sections() {}

    /** A branch for each worker, but at least two, and a chunk for each branch. */
    static void enterSplit(Contest contest, int workers) throws IOException {
        int branches = Math.clamp(workers, 2, 8);
        Work scan = new Work(REGEX, SITES);
        String[] splitter = {"ParallelType", "Split", "ChunkSize", Integer.toString(Math.ceilDiv(LARGE, branches))};
        enter(
                contest,
                workers,
                new Traffic(LARGE, TTL),
                section(Collections.nCopies(branches, scan), splitter),
                series(List.of(scan)));
    }

    static void enterFlood(Contest contest, int workers) throws IOException {
        List<Work> scans = List.of(new Work(REGEX, SITES), new Work(REGEX, MAIL));
        enter(contest, workers, new Traffic(LARGE, TTL), section(scans, "ParallelType", "Flood"), series(scans));
    }

    static void enterOverhead(Contest contest, int workers) throws IOException {
        List<Work> counters = Collections.nCopies(2, new Work("Ext-Counter"));
        Traffic traffic = new Traffic(Routers.FRAME_SIZE, TTL);
        enter(contest, workers, traffic, section(counters, "ParallelType", "Flood"), series(counters));
    }

    /** Both branches change every packet, so that each needs a part of its own. */
    static void enterRewrite(Contest contest, int workers) throws IOException {
        List<Work> writers = List.of(new Work("Ext-Classifier"), new Work(DECREMENT));
        Traffic traffic = new Traffic(Routers.FRAME_SIZE, TTL - 1);
        enter(contest, workers, traffic, section(writers, "ParallelType", "Flood"), series(writers));
    }

    private static void enter(Contest contest, int workers, Traffic traffic, DesignText section, DesignText series)
            throws IOException {
        contest.enter("section", contender(section.save(contest.folder, "section"), workers, traffic));
        contest.enter("series", contender(series.save(contest.folder, "series"), 1, traffic));
    }

    private static OurDatapath contender(Path design, int workers, Traffic traffic) throws IOException {
        List<byte[]> expected = frames(traffic.size, traffic.ttlOnLeaving);
        int numberAt = Frames.UDP_PAYLOAD - 5;
        CheckingSink sink =
                new CheckingSink(traffic.size, frame -> Arrays.equals(frame, expected.get(frame[numberAt] & 63)));
        return new OurDatapath(design, workers, new Generator(frames(traffic.size, TTL), Long.MAX_VALUE, 0, 0), sink);
    }

    /** Frames of random words that no pattern matches, each with its number in its port. */
    private static List<byte[]> frames(int size, int ttl) {
        Random random = new Random(1);
        List<byte[]> frames = new ArrayList<>();
        for (int number = 0; number < 64; number++) {
            byte[] text = new byte[size - Frames.UDP_PAYLOAD];
            for (int i = 0; i < text.length; i++) {
                text[i] = (byte) (random.nextInt(6) == 0 ? ' ' : 'a' + random.nextInt(26));
            }
            frames.add(Frames.udp(0x0A00_0102, 0x0A00_0202, number, ttl, text));
        }
        return frames;
    }

    private static DesignText section(List<Work> branches, String... splitter) {
        DesignText design = new DesignText()
                .lfb("split", "Ext-Splitter", splitter)
                .lfb("merge", "Ext-Merger")
                .link("in.EtherPHYOut", "split.SplitterIn")
                .link("merge.MergerOut", "out.EtherPHYIn");
        for (int i = 0; i < branches.size(); i++) {
            Work work = branches.get(i);
            String name = "work" + i;
            design.lfb(name, work.className, work.settings)
                    .link("split.SplitterOut[" + i + "]", name + ".PktsIn")
                    .link(name + ".PktsOut", "merge.MergerIn[" + i + "]");
            if (work.className.equals(REGEX) || work.className.equals(DECREMENT)) {
                design.link(name + ".ExceptionOut", "merge.InvalidIn[" + i + "]");
            }
        }
        return design;
    }

    private static DesignText series(List<Work> steps) {
        DesignText design = new DesignText();
        String last = "in.EtherPHYOut";
        for (int i = 0; i < steps.size(); i++) {
            design.lfb("work" + i, steps.get(i).className, steps.get(i).settings)
                    .link(last, "work" + i + ".PktsIn");
            last = "work" + i + ".PktsOut";
        }
        return design.link(last, "out.EtherPHYIn");
    }
}

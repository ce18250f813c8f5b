package org.forces.cli.bench;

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
    private static final String[] SITES = {"Patterns[0]", "www\\.[a-z]+\\.org", "DropOnMatch", "true"};
    private static final String[] MAIL = {"Patterns[0]", "[a-z]+@[a-z]+\\.com", "DropOnMatch", "true"};

    /** An LFB with the ports PktsIn and PktsOut. */
    private record Work(String className, String... settings) {}

    private Sections() {}

    /** A branch for each worker, but at least two, and a chunk for each branch. */
    static void enterSplit(Contest contest, int workers) throws IOException {
        int branches = Math.clamp(workers, 2, 8);
        Work scan = new Work(REGEX, SITES);
        String[] splitter = {"ParallelType", "Split", "ChunkSize", Integer.toString(Math.ceilDiv(LARGE, branches))};
        enter(contest, workers, LARGE, section(Collections.nCopies(branches, scan), splitter), series(List.of(scan)));
    }

    static void enterFlood(Contest contest, int workers) throws IOException {
        List<Work> scans = List.of(new Work(REGEX, SITES), new Work(REGEX, MAIL));
        enter(contest, workers, LARGE, section(scans, "ParallelType", "Flood"), series(scans));
    }

    static void enterOverhead(Contest contest, int workers) throws IOException {
        List<Work> counters = Collections.nCopies(2, new Work("Ext-Counter"));
        enter(contest, workers, Routers.FRAME_SIZE, section(counters, "ParallelType", "Flood"), series(counters));
    }

    private static void enter(Contest contest, int workers, int size, DesignText section, DesignText series)
            throws IOException {
        contest.enter("section", contender(section.save(contest.folder, "section"), workers, size));
        contest.enter("series", contender(series.save(contest.folder, "series"), 1, size));
    }

    /** Frames of random words that no pattern matches, each with its number in its port. */
    private static OurDatapath contender(Path design, int workers, int size) throws IOException {
        Random random = new Random(1);
        List<byte[]> frames = new ArrayList<>();
        for (int number = 0; number < 64; number++) {
            byte[] text = new byte[size - Frames.UDP_PAYLOAD];
            for (int i = 0; i < text.length; i++) {
                text[i] = (byte) (random.nextInt(6) == 0 ? ' ' : 'a' + random.nextInt(26));
            }
            frames.add(Frames.udp(0x0A00_0102, 0x0A00_0202, number, 64, text));
        }
        int numberAt = Frames.UDP_PAYLOAD - 5;
        CheckingSink sink = new CheckingSink(size, frame -> Arrays.equals(frame, frames.get(frame[numberAt] & 63)));
        return new OurDatapath(design, workers, new Generator(frames, Long.MAX_VALUE, 0, 0), sink);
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
            if (work.className.equals(REGEX)) {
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

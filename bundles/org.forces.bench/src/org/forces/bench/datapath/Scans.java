package org.forces.bench.datapath;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.forces.bench.datapath.DesignText.Work;
import org.forces.engine.traffic.Generator;

/** The benchmarks in which Regex LFBs look for thousands of signatures in frames of text, and drop what matches. */
final class Scans {
    private static final int SIGNATURES = 3000;
    private static final int DEFAULT_OVERLAP = 128;

    private final Contest contest;
    private final Signatures signatures = Signatures.make(SIGNATURES, 1);

    Scans(Contest contest) {
        this.contest = contest;
        contest.setFrameBytes(TextFrames.SIZE);
    }

    /** One Regex, and a Split, each against a C loop on one core. */
    void enterScan(int workers) throws IOException, InterruptedException {
        for (int matchEvery : List.of(0, 10)) {
            TextFrames traffic = TextFrames.make(signatures, matchEvery);
            String matching = matchEvery == 0 ? "" : ", 1 in " + matchEvery + " matching";
            againstLoop("one Regex" + matching, DesignText.series(List.of(scan(signatures, 0))), 1, traffic);
            againstLoop("Split" + matching, split(workers, DEFAULT_OVERLAP), workers, traffic);
            if (matchEvery == 0) {
                againstLoop(
                        "Split, Overlap " + signatures.overlap(),
                        split(workers, signatures.overlap()),
                        workers,
                        traffic);
            }
        }
    }

    void enterSplit(int workers) throws IOException {
        TextFrames traffic = TextFrames.make(signatures, 0);
        enter("section", split(workers, DEFAULT_OVERLAP), workers, traffic);
        enter("series", DesignText.series(List.of(scan(signatures, 0))), 1, traffic);
    }

    void enterFlood(int workers) throws IOException {
        TextFrames traffic = TextFrames.make(signatures, 0);
        List<Work> scans = List.of(scan(signatures, 0), scan(Signatures.make(SIGNATURES, 2), 0));
        enter("section", DesignText.section(scans, "ParallelType", "Flood"), workers, traffic);
        enter("series", DesignText.series(scans), 1, traffic);
    }

    private void againstLoop(String name, DesignText design, int workers, TextFrames traffic)
            throws IOException, InterruptedException {
        contest.startHeat();
        enter(name, design, workers, traffic);
        contest.enterPeer("Vectorscan in C", () -> new BareVectorscan(contest.folder, signatures, traffic));
    }

    /** A chunk for each worker, but at least two. Of two, the second is shorter by the overlap that it also scans. */
    private DesignText split(int workers, int overlap) throws IOException {
        int branches = Math.clamp(workers, 2, 8);
        int chunk = Math.ceilDiv(TextFrames.SIZE + (branches == 2 ? overlap : 0), branches);
        return DesignText.section(
                Collections.nCopies(branches, scan(signatures, overlap)),
                "ParallelType",
                "Split",
                "ChunkSize",
                "" + chunk);
    }

    private Work scan(Signatures some, int overlap) throws IOException {
        Path list = Files.write(Files.createTempFile(contest.folder, "signatures", ".txt"), some.patterns());
        return new Work(
                "Ext-Regex",
                true,
                "Patterns",
                DesignText.FILE + list.getFileName(),
                "Overlap",
                "" + overlap,
                "DropOnMatch",
                "true");
    }

    private void enter(String name, DesignText design, int workers, TextFrames traffic) throws IOException {
        Generator generator = new Generator(traffic.frames(), Long.MAX_VALUE, 0, 0);
        contest.enter(name, new OurDatapath(design.save(contest.folder, "scan"), workers, generator, traffic.sink()));
    }
}

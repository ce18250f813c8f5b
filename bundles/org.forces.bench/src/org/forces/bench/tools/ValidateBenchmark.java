package org.forces.bench.tools;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.forces.cli.JsonOutput;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.source.FormatException;
import org.forces.validation.FileValidator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "validate", description = "Time reading and checking designs of 1,000 and 10,000 LFBs.")
public final class ValidateBenchmark implements Callable<Integer> {
    private static final int SMALL = 1_000;
    private static final int LARGE = 10_000;
    private static final int ROUNDS = 25;
    private static final int CHECKS_PER_ROUND = 4;

    /** RFC 7409's Figure 2 and three LFBs around it; {@code #} stands for the number of the copy. */
    private static final String SECTION = """
        <lfb name="count#" class="Ext-Counter"/>
        <lfb name="split#" class="Ext-Splitter"><set path="ParallelType">Flood</set></lfb>
        <lfb name="classify#" class="Ext-Classifier"/>
        <lfb name="meter#" class="Ext-Meter"/>
        <lfb name="ttl#" class="Ext-IPv4TTLDecrement"/>
        <lfb name="merge#" class="Ext-Merger"/>
        <lfb name="scan#" class="Ext-Regex"><set path="Patterns">["a+b"]</set></lfb>
        <lfb name="mac#" class="EtherMACIn"><set path="AdminStatus">Up</set><set path="PromiscuousMode">true</set></lfb>
        <link from="count#.PktsOut" to="split#.SplitterIn"/>
        <link from="split#.SplitterOut[0]" to="classify#.PktsIn"/>
        <link from="classify#.PktsOut" to="meter#.PktsIn"/>
        <link from="meter#.PktsOut" to="merge#.MergerIn[0]"/>
        <link from="meter#.ExceptionOut" to="merge#.InvalidIn[0]"/>
        <link from="split#.SplitterOut[1]" to="ttl#.PktsIn"/>
        <link from="ttl#.PktsOut" to="merge#.MergerIn[1]"/>
        <link from="ttl#.ExceptionOut" to="merge#.InvalidIn[1]"/>
        <link from="merge#.MergerOut" to="scan#.PktsIn"/>
        <link from="scan#.PktsOut" to="mac#.EtherPktsIn"/>
        """;

    private static final int LFBS_PER_SECTION = 8;

    @Mixin
    private JsonOutput json = new JsonOutput();

    /** The fastest time of each step, which is the one that other processes and the collector disturbed least. */
    private static final class Timing {
        final int lfbs;
        final String text;
        double reading = Double.MAX_VALUE;
        double checking = Double.MAX_VALUE;

        Timing(int lfbs) {
            this.lfbs = lfbs;
            text = chain(lfbs);
        }

        /** Every size handles as many LFBs in a round, so that none has the luck of a short one. */
        void round() throws FormatException {
            List<Design> designs = new ArrayList<>();
            long start = System.nanoTime();
            while (designs.size() < LARGE / lfbs) {
                designs.add(Designs.parse(text, Path.of("bench.datapath")));
            }
            reading = Math.min(reading, (System.nanoTime() - start) / 1e6 / designs.size());
            for (int i = 0; i < CHECKS_PER_ROUND; i++) {
                start = System.nanoTime();
                if (!designs.stream()
                        .allMatch(design -> FileValidator.check(design).isEmpty())) {
                    throw new IllegalStateException("the benchmark's design is not clean");
                }
                checking = Math.min(checking, (System.nanoTime() - start) / 1e6 / designs.size());
            }
        }

        double total() {
            return reading + checking;
        }
    }

    @Override
    public Integer call() throws FormatException {
        Timing small = new Timing(SMALL);
        Timing large = new Timing(LARGE);
        for (int round = 0; round < ROUNDS; round++) {
            small.round();
            large.round();
        }
        double ratio = large.total() / small.total();
        double rulesRatio = large.checking / small.checking;
        if (json.wanted()) {
            ObjectNode result = JsonOutput.object()
                    .put("benchmark", "validate")
                    .put("ratio", ratio)
                    .put("rulesRatio", rulesRatio);
            ArrayNode sizes = result.putArray("sizes");
            List.of(small, large)
                    .forEach(size -> sizes.addObject()
                            .put("lfbs", size.lfbs)
                            .put("milliseconds", size.total())
                            .put("rulesMilliseconds", size.checking));
            json.print(result);
        } else {
            List.of(small, large)
                    .forEach(size -> System.out.printf(
                            Locale.ROOT,
                            "%,6d LFBs: %6.1f ms, of which the rules take %5.1f%n",
                            size.lfbs,
                            size.total(),
                            size.checking));
            System.out.printf(
                    Locale.ROOT, "ratio: %.1f, and %.1f for the rules alone (10 is linear)%n", ratio, rulesRatio);
        }
        return 0;
    }

    /** One path through all the sections, which is the deepest that a design of this size can be. */
    private static String chain(int lfbs) {
        StringBuilder xml = new StringBuilder(
                "<datapath><lfb name=\"port\" class=\"EtherPHYCop\"><set path=\"AdminStatus\">Up</set></lfb>");
        String last = "port.EtherPHYOut";
        for (int i = 0; i < lfbs / LFBS_PER_SECTION; i++) {
            xml.append(SECTION.replace("#", Integer.toString(i))).append(link(last, "count" + i + ".PktsIn"));
            last = "mac" + i + ".NormalPathOut";
        }
        return xml + link(last, "port.EtherPHYIn") + "</datapath>";
    }

    private static String link(String from, String to) {
        return "<link from=\"" + from + "\" to=\"" + to + "\"/>\n";
    }
}

package org.forces.cli.validate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.forces.cli.JsonOutput;
import org.forces.model.files.Designs;
import org.forces.model.files.Profiles;
import org.forces.model.graph.Graph;
import org.forces.model.source.FormatException;
import org.forces.validation.Problem;
import org.forces.validation.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "validate", description = "Time the validator on designs of 1,000 and 10,000 LFBs.")
public final class ValidateBenchmark implements Callable<Integer> {
    private static final int SMALL = 1_000;
    private static final int LARGE = 10_000;
    private static final int WARM_UP_ROUNDS = 15;
    private static final int ROUNDS = 31;

    /** RFC 7409's Figure 2 and three LFBs around it; {@code #} stands for the number of the copy. */
    private static final String SECTION = """
        <lfb name="count#" class="Ext-Counter"/>
        <lfb name="split#" class="Ext-Splitter"><set path="ParallelType">Flood</set></lfb>
        <lfb name="classify#" class="Ext-Classifier"/>
        <lfb name="meter#" class="Ext-Meter"/>
        <lfb name="ttl#" class="Ext-IPv4TTLDecrement"/>
        <lfb name="merge#" class="Ext-Merger"/>
        <lfb name="scan#" class="Ext-Regex"><set path="Patterns">["a+b"]</set></lfb>
        <lfb name="mac#" class="EtherMACIn"><set path="AdminStatus">Up</set></lfb>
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

    @Override
    public Integer call() throws FormatException {
        // Ten designs in turn, so that the small size does not run from a cache that the large one overflows.
        List<Graph> small = new ArrayList<>();
        while (small.size() < LARGE / SMALL) {
            small.add(chain(SMALL));
        }
        List<Graph> large = List.of(chain(LARGE));
        double[] smallTimes = new double[ROUNDS];
        double[] largeTimes = new double[ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            smallTimes[Math.max(round, 0)] = millisecondsEach(small);
            largeTimes[Math.max(round, 0)] = millisecondsEach(large);
        }
        report(median(smallTimes), median(largeTimes));
        return 0;
    }

    private void report(double small, double large) {
        if (json.wanted()) {
            ObjectNode result = JsonOutput.object().put("benchmark", "validate").put("ratio", large / small);
            ArrayNode sizes = result.putArray("sizes");
            sizes.addObject().put("lfbs", SMALL).put("milliseconds", small);
            sizes.addObject().put("lfbs", LARGE).put("milliseconds", large);
            json.print(result);
        } else {
            System.out.printf(
                    Locale.ROOT,
                    "%,6d LFBs: %6.2f ms%n%,6d LFBs: %6.2f ms%nratio: %.1f (10 is linear)%n",
                    SMALL,
                    small,
                    LARGE,
                    large,
                    large / small);
        }
    }

    private static double millisecondsEach(List<Graph> designs) {
        long start = System.nanoTime();
        for (Graph design : designs) {
            List<Problem> problems = Validator.check(design, Profiles.javaFe());
            if (!problems.isEmpty()) {
                throw new IllegalStateException("the benchmark's design is not clean: " + problems.getFirst());
            }
        }
        return (System.nanoTime() - start) / 1e6 / designs.size();
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().skip(times.length / 2).findFirst().orElseThrow();
    }

    /** One path through all the sections, which is the deepest that a design of this size can be. */
    private static Graph chain(int lfbs) throws FormatException {
        StringBuilder xml = new StringBuilder(
                "<datapath><lfb name=\"port\" class=\"EtherPHYCop\"><set path=\"AdminStatus\">Up</set></lfb>");
        String last = "port.EtherPHYOut";
        for (int i = 0; i < lfbs / LFBS_PER_SECTION; i++) {
            xml.append(SECTION.replace("#", Integer.toString(i))).append(link(last, "count" + i + ".PktsIn"));
            last = "mac" + i + ".NormalPathOut";
        }
        return Designs.parse(xml + link(last, "port.EtherPHYIn") + "</datapath>", Path.of("bench.datapath"))
                .graph();
    }

    private static String link(String from, String to) {
        return "<link from=\"" + from + "\" to=\"" + to + "\"/>\n";
    }
}

package org.forces.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.junit.jupiter.api.Test;

class LinkAdvisorTest {
    private static String answer(Draft design, FeCapabilities fe, String from, String to) {
        return LinkAdvisor.of(design.graph(), fe)
                .refusal(Endpoint.parse(from), Endpoint.parse(to))
                .map(Problem::code)
                .orElse("yes");
    }

    private static String answer(Draft design, String from, String to) {
        return answer(design, Fes.java(), from, to);
    }

    @Test
    void refusesByTheRulesOfLinks() {
        assertEquals("link.port", answer(Draft.flood(), "nobody.PktsOut", "ttl.PktsIn"));
        assertEquals("link.port", answer(Draft.flood(), "out.EtherPHYOut", "ttl.PktsOut"));
        assertEquals("link.fan-out", answer(Draft.flood(), "in.EtherPHYOut", "out.EtherPHYIn"));
        assertEquals("link.frame", answer(Draft.router(), "mac.L2BridgingPathOut", "lpm.PktsIn"));
        assertEquals("link.metadata", answer(Draft.router(), "sort.ClassifyOut[1]", "hop.PktsIn"));
        assertEquals("link.cycle", answer(Draft.flood().cut("meter.PktsOut"), "meter.PktsOut", "classify.PktsIn"));
        assertEquals("yes", answer(Draft.flood(), "out.EtherPHYOut", "in.EtherPHYIn"));
    }

    @Test
    void aPathMayBeDrawnFromItsEndBeforeItsMetadataExists() {
        assertEquals("yes", answer(Draft.ports().add("n:Ext-Counter", "hop:IPv4NextHop"), "n.PktsOut", "hop.PktsIn"));
    }

    @Test
    void refusesByTheShapeOfSections() {
        assertEquals("parallel.foreign-input", answer(Draft.flood(), "out.EtherPHYOut", "ttl.PktsIn"));
        assertEquals("parallel.foreign-input", answer(Draft.flood(), "out.EtherPHYOut", "merge.MergerIn[2]"));
        assertEquals("parallel.foreign-input", answer(Draft.flood(), "split.SplitterOut[2]", "ttl.PktsIn"));
        assertEquals("parallel.unmerged", answer(Draft.flood(), "split.SplitterOut[2]", "out.EtherPHYIn"));
        assertEquals(
                "parallel.invalid-unwired",
                answer(Draft.flood().cut("ttl.Exc"), "ttl.ExceptionOut", "merge.MergerIn[2]"));
        assertEquals(
                "parallel.nested", answer(Draft.flood().add("s:Ext-Splitter"), "split.SplitterOut[2]", "s.SplitterIn"));
        assertEquals(
                "parallel.chunk-frame", answer(Draft.split().add("m:Ext-Meter"), "split.SplitterOut[2]", "m.PktsIn"));
    }

    @Test
    void refusesByTheLimitsOfTheFe() {
        Draft design = Draft.split().add("c:Ext-Regex");
        Map<String, FeCapabilities> fes = Map.of(
                "yes",
                Fes.java(),
                "parallel.class",
                Fes.barring("Ext-Regex"),
                "parallel.limit",
                Fes.limit("Ext-Regex", 2),
                "parallel.with",
                Fes.beside("Ext-Regex"),
                "parallel.unsupported",
                Fes.java().withParallelLfbs(Optional.empty()),
                "fe.ports",
                Fes.branches(0, 2),
                "fe.adjacency",
                Fes.adjacent("Ext-Regex", false, "Ext-Meter"),
                "fe.topology",
                Fes.java().withModifiableTopology(false));
        fes.forEach((code, fe) -> assertEquals(code, answer(design, fe, "split.SplitterOut[2]", "c.PktsIn")));
        assertEquals(
                "parallel.after",
                answer(
                        Draft.flood().cut("classify"),
                        Fes.afters("Ext-Classifier"),
                        "classify.PktsOut",
                        "meter.PktsIn"));
    }

    @Test
    void aLinkThatIsBeingMovedDoesNotStandInItsOwnWay() {
        Graph graph = Draft.flood().graph();
        Connection link = graph.linksFrom("ttl").getFirst();
        assertEquals(
                Optional.empty(),
                LinkAdvisor.replacing(graph, Fes.java(), link)
                        .refusal(link.from(), Endpoint.of("merge", "MergerIn", 7)));
    }

    @Test
    void aLegalDesignCanBeDrawnInAnyOrder() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Graph whole =
                    (seed < 30 ? Draft.flood() : seed < 40 ? Draft.router() : new Generator(random).design).graph();
            List<Connection> links = new ArrayList<>(whole.links());
            Collections.shuffle(links, random);
            for (int drawn = 0; drawn < links.size(); drawn++) {
                List<Connection> before = links.subList(0, drawn);
                Connection next = links.get(drawn);
                assertEquals(
                        Optional.empty(),
                        LinkAdvisor.of(whole.withLinks(before), Fes.java()).refusal(next.from(), next.to()),
                        "seed " + seed + ": " + next);
            }
        }
    }
}

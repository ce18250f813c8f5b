package org.forces.validation;

import static org.forces.validation.Draft.flood;
import static org.forces.validation.Draft.nested;
import static org.forces.validation.Draft.split;
import static org.forces.validation.Expect.clean;
import static org.forces.validation.Expect.error;
import static org.forces.validation.Expect.mentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.junit.jupiter.api.Test;

/** The FE's capabilities, each at the value that just fits and the one that just does not. */
class LimitRulesTest {
    private static final String TTL = "Ext-IPv4TTLDecrement";

    @Test
    void sectionsNeedCoreParallelization() {
        FeCapabilities serial = Fes.lacking("Ext-Splitter").withParallelLfbs(Optional.empty());
        clean(Draft.router(), serial);
        error("parallel.unsupported", "split", nested(), serial);
    }

    @Test
    void aBranchHoldsOnlyListedClassesAndVersions() {
        clean(flood().add("n:Ext-Counter").cut("in.").link("in > n > split"), Fes.barring("Ext-Counter"));
        mentions(
                error("parallel.class", "meter", flood(), Fes.barring("Ext-Meter")),
                "Ext-Meter",
                "ParallelLFBs of the test FE");
        mentions(error("parallel.class", "meter", flood(), Fes.version("Ext-Meter", "2.0")), "2.0", "1.0");
    }

    @Test
    void instancesInSectionsAreCountedAcrossTheFe() {
        clean(split().add("outside:Ext-Regex"), Fes.limit("Ext-Regex", 2));
        mentions(error("parallel.limit", "b", split(), Fes.limit("Ext-Regex", 1)), "a and b", "is 1");
        error("parallel.limit", "c", nested(), Fes.limit("Ext-Counter", 1));
        error(
                "parallel.limit",
                "c",
                split().cut("merge")
                        .add("s:Ext-Splitter", "c:Ext-Regex", "m:Ext-Merger")
                        .link("merge > s > c > m > out", "c.ExceptionOut > m.InvalidIn"),
                Fes.limit("Ext-Regex", 2));
    }

    @Test
    void neighboursInABranchKeepTheAllowedOrder() {
        clean(flood(), Fes.afters("Ext-Classifier", "Ext-Meter"));
        clean(flood(), Fes.afters("Ext-Meter"));
        error("parallel.after", "classify", flood(), Fes.afters("Ext-Classifier", TTL));
        clean(flood(), Fes.befores("Ext-Meter", "Ext-Classifier"));
        clean(flood(), Fes.befores("Ext-Classifier"));
        error("parallel.before", "meter", flood(), Fes.befores("Ext-Meter"));
    }

    @Test
    void siblingBranchesMustAllowEachOther() {
        clean(flood(), Fes.beside(TTL, "Ext-Classifier", "Ext-Meter"));
        clean(flood(), Fes.beside("Ext-Meter", TTL));
        error("parallel.with", "ttl", flood(), Fes.beside(TTL));
        error("parallel.with", "ttl", flood(), Fes.beside("Ext-Meter", "Ext-Classifier"));
        clean(split(), Fes.beside("Ext-Regex", "Ext-Regex"));
        error("parallel.with", "b", split(), Fes.beside("Ext-Regex", TTL));
    }

    @Test
    void whatIsNestedRunsBesideTheOuterBranches() {
        error("parallel.with", "c", nested(), Fes.beside("Ext-Counter", "Ext-Classifier"));
    }

    @Test
    void chunkSizesAreBoundedOnlyWhenSplitting() {
        clean(split().set("split", "ChunkSize", "16"));
        clean(split().set("split", "ChunkSize", "9216"));
        clean(flood().set("split", "ChunkSize", "1"));
        mentions(error("parallel.chunk-size", "split", split().set("split", "ChunkSize", "15")), "15", "16 to 9216");
        error("parallel.chunk-size", "split", split().set("split", "ChunkSize", "9217"));
        error(
                "parallel.chunk-size",
                "split",
                split().set("split", "ChunkSize", "0"),
                Fes.java().withChunkLimits(Optional.empty()));
    }

    @Test
    void supportedLfbsLimitsClassesAndTheirNumber() {
        clean(flood(), Fes.lacking("Ext-Regex"));
        error(
                "fe.class",
                "meter",
                flood(),
                Fes.lacking("Ext-Meter")
                        .withParallelLfbs(Fes.barring("Ext-Meter").parallelLfbs()));
        clean(flood(), Fes.instances("EtherPHYCop", 2));
        error("fe.limit", "out", flood(), Fes.instances("EtherPHYCop", 1));
    }

    @Test
    void portGroupsHaveALeastAndAMost() {
        clean(flood(), Fes.branches(2, 2));
        error("fe.ports", "split", flood(), Fes.branches(3, 4));
        error("fe.ports", "split", flood(), Fes.branches(0, 1));
    }

    @Test
    void adjacencyLimitsNeighboursAndThePortsToThem() {
        clean(flood(), Fes.adjacent("Ext-Meter", false, "Ext-Classifier", "PktsIn"));
        error("fe.adjacency", "meter", flood(), Fes.adjacent("Ext-Meter", false, TTL));
        clean(flood(), Fes.adjacent(TTL, true, "Ext-Merger"));
        error("fe.adjacency", "ttl", flood(), Fes.adjacent(TTL, true, "Ext-Merger", "PktsOut"));
    }

    @Test
    void aFixedTopologyTakesOnlyTheLinksThatItHas() {
        FeCapabilities fixed = Fes.java().withModifiableTopology(false);
        Graph running = flood().graph();
        error("fe.topology", "in", flood(), fixed);
        assertEquals(
                List.of(),
                Validator.checkChange(flood().set("meter", "DropRed", "true").graph(), fixed, running));
        for (Draft other : List.of(flood().link("split > merge"), flood().cut("merge"))) {
            assertEquals(
                    List.of("fe.topology"),
                    Validator.checkChange(other.graph(), fixed, running).stream()
                            .map(Problem::code)
                            .toList());
        }
    }
}

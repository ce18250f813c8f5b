package org.forces.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forces.model.files.Designs;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.resource.ModelFiles;
import org.forces.model.source.FormatException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Seeded properties: legal designs are clean, one fault gives one code, and nothing is lost on the way to a file. */
class GeneratedDesignsTest {
    private static final int SEEDS = 120;

    /** Spoils a design at one member of one section, or returns an FE that it does not fit. */
    private interface Seeder {
        FeCapabilities spoil(Draft design, Generator.Part section, String member);
    }

    private interface Edit {
        void spoil(Draft design, Generator.Part section, String member);
    }

    @Test
    void legalDesignsAreClean() {
        IntStream.range(0, 3 * SEEDS).forEach(seed -> Expect.clean(new Generator(new Random(seed)).design));
    }

    @Test
    void savingThenLoadingIsTheIdentity() throws FormatException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Draft design = new Generator(new Random(seed)).design;
            String saved = ModelFiles.toText(ModelFiles.parseDesign(design.xml(), "a"));
            assertEquals(
                    content(design.graph()),
                    content(Designs.parse(saved, Path.of("a")).graph()));
            assertEquals(saved, ModelFiles.toText(ModelFiles.parseDesign(saved, "a")));
        }
    }

    @TestFactory
    Stream<DynamicTest> eachFaultInTheDesignGivesExactlyItsCode() {
        return Stream.of(
                edit("lfb.class", (d, _, member) -> d.retype(member, "Acme-Unknown")),
                edit("lfb.duplicate", (d, _, member) -> d.add(member + ":Ext-Drop")),
                edit("lfb.value", (d, s, _) -> d.set(s.merger(), "InvalidAction", "9x")),
                edit("lfb.down", (d, _, _) -> d.set("out", "AdminStatus", "Down")),
                edit("link.port", (d, _, member) -> d.lfbs.remove(d.lfb(member))),
                edit(
                        "link.port",
                        (d, _, member) ->
                                d.links.replaceAll(link -> link.to().lfb().equals(member)
                                        ? new Connection(link.from(), Endpoint.of(member, "Nowhere"))
                                        : link)),
                edit("link.fan-out", (d, _, member) -> d.link(member + " > out")),
                edit(
                        "link.cycle",
                        (d, s, _) -> d.add("x:BasicMetadataDispatch")
                                .set(s.splitter(), "ParallelType", "Flood")
                                .link(
                                        s.splitter() + " > x > " + s.merger(),
                                        "x > x",
                                        "x.ExceptionOut > " + s.merger() + ".InvalidIn")),
                edit("link.frame", (d, _, _) -> redirect(d.add("x:IPv4UcastLPM"), "out", "x")),
                edit(
                        "link.metadata",
                        (d, _, _) -> redirect(
                                d.add("x:IPv4Validator", "y:IPv4NextHop").link("x > y"), "out", "x")),
                edit("parallel.unmerged", (d, _, member) -> d.cut(member + ".PktsOut")),
                edit(
                        "parallel.unmerged",
                        (d, _, member) -> d.cut(member + ".PktsOut").link(member + " > in")),
                edit(
                        "parallel.invalid-unwired",
                        (d, s, _) -> d.add("x:Ext-Regex").link(s.splitter() + " > x > " + s.merger())),
                edit("parallel.foreign-input", (d, _, member) -> d.link("out > " + member)),
                edit("parallel.foreign-input", (d, s, _) -> d.link("out > " + s.merger())),
                edit(
                        "parallel.nested",
                        (d, s, _) -> d.add("x:Ext-Splitter", "y:Ext-Merger")
                                .link(s.splitter() + " > x > y > " + s.merger())),
                edit(
                        "parallel.chunk-frame",
                        (d, s, _) -> d.add(
                                        "x:Ext-NestedSplitter ParallelType=Split",
                                        "y:Ext-Classifier",
                                        "z:Ext-NestedMerger")
                                .set(s.splitter(), "ParallelType", "Flood")
                                .link(s.splitter() + " > x > y > z > " + s.merger())),
                edit(
                        "parallel.write-conflict",
                        (d, s, _) ->
                                Stream.of("x", "y").forEach(name -> floodThrough(d, s, name, "Ext-IPv4TTLDecrement"))));
    }

    @TestFactory
    Stream<DynamicTest> eachLimitOfTheFeGivesExactlyItsCode() {
        String ttl = "Ext-IPv4TTLDecrement";
        Map<String, FeCapabilities> fes = Map.of(
                "parallel.unsupported",
                Fes.java().withParallelLfbs(Optional.empty()),
                "parallel.class",
                Fes.barring(ttl),
                "parallel.limit",
                Fes.limit(ttl, 0),
                "fe.class",
                Fes.lacking(ttl),
                "fe.limit",
                Fes.instances(ttl, 0),
                "fe.adjacency",
                Fes.adjacent(ttl, false, "Ext-Drop"),
                "fe.topology",
                Fes.java().withModifiableTopology(false));
        return fes.entrySet().stream()
                .map(fe -> fault(fe.getKey(), (design, section, _) -> {
                    floodThrough(design, section, "x", ttl);
                    return fe.getValue();
                }));
    }

    @Test
    void anyTangleOfLinksIsJudgedWithoutFailing() {
        int accepted = 0;
        for (int seed = 0; seed < 10 * SEEDS; seed++) {
            Random random = new Random(seed);
            Generator generator = new Generator(random);
            Draft design = generator.design;
            for (int i = random.nextInt(1, 4); i > 0; i--) {
                int victim = random.nextInt(design.links.size());
                design.links.set(
                        victim,
                        new Connection(
                                design.links.get(victim).from(),
                                generator.pick(design.links).to()));
            }
            Graph graph = design.graph();
            if (Validator.errors(Validator.check(graph, Fes.java())).isEmpty()) {
                accepted++;
                assertSealed(graph, "seed " + seed);
            }
        }
        assertTrue(accepted > 0, "some rewirings are legal");
    }

    /** What the engine relies on, worked out without the validator: no LFB is reached under two stacks of branches. */
    private static void assertSealed(Graph graph, String message) {
        Map<String, List<String>> stacks = new HashMap<>();
        Deque<Map.Entry<Connection, List<String>>> pending = new ArrayDeque<>();
        graph.linksFrom("in").forEach(link -> pending.add(Map.entry(link, List.of())));
        while (!pending.isEmpty()) {
            Instance lfb = graph.instance(pending.peek().getKey().to().lfb()).orElseThrow();
            List<String> stack = new ArrayList<>(pending.remove().getValue());
            if (lfb.isA("Ext-Merger")) {
                assertFalse(stack.isEmpty(), message);
                stack.removeLast();
            }
            assertTrue(!lfb.isA("EtherPHYCop") || stack.isEmpty(), message);
            List<String> earlier = stacks.putIfAbsent(lfb.name(), stack);
            assertTrue(earlier == null || earlier.equals(stack), message);
            for (Connection link : earlier == null ? graph.linksFrom(lfb.name()) : List.<Connection>of()) {
                pending.add(Map.entry(
                        link,
                        lfb.isA("Ext-Splitter")
                                ? Stream.concat(
                                                stack.stream(),
                                                Stream.of(link.from().toString()))
                                        .toList()
                                : stack));
            }
        }
    }

    private static void floodThrough(Draft design, Generator.Part section, String name, String className) {
        design.add(name + ":" + className)
                .set(section.splitter(), "ParallelType", "Flood")
                .link(
                        section.splitter() + " > " + name + " > " + section.merger(),
                        name + ".ExceptionOut > " + section.merger() + ".InvalidIn");
    }

    private static void redirect(Draft design, String from, String to) {
        Connection link = design.links.stream()
                .filter(each -> each.to().lfb().equals(from))
                .findFirst()
                .orElseThrow();
        design.cut(link.from().toString()).link(link.from() + " > " + to);
    }

    private static DynamicTest edit(String code, Edit edit) {
        return fault(code, (design, section, member) -> {
            edit.spoil(design, section, member);
            return Fes.java();
        });
    }

    private static DynamicTest fault(String code, Seeder seeder) {
        return DynamicTest.dynamicTest(code, () -> {
            for (int seed = 0; seed < SEEDS; seed++) {
                Generator generator = new Generator(new Random(seed));
                Generator.Part section = generator.pick(generator.sections);
                FeCapabilities fe =
                        seeder.spoil(generator.design, section, generator.pick(generator.pick(section.branches())));
                List<Problem> problems = Expect.ofShape(generator.design.graph(), fe);
                assertEquals(
                        List.of(code), problems.stream().map(Problem::code).toList(), "seed " + seed + ": " + problems);
            }
        });
    }

    private static List<String> content(Graph graph) {
        return Stream.concat(
                        graph.instances().stream()
                                .map(lfb -> lfb + " " + lfb.className() + " " + lfb.instanceId() + " " + lfb.values()),
                        graph.links().stream().map(Connection::toString))
                .toList();
    }
}

package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.CeListener;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Notification;
import org.forces.ce.access.Target;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Change;
import org.forces.ce.deploy.DeployException;
import org.forces.ce.deploy.Deployer;
import org.forces.ce.deploy.Discovery;
import org.forces.ce.deploy.History;
import org.forces.ce.deploy.Holding;
import org.forces.ce.deploy.Plan;
import org.forces.ce.deploy.Position;
import org.forces.ce.runtime.Subsidiary;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.StructType;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.protocol.Bytes;
import org.forces.protocol.Message;
import org.forces.protocol.Tlv;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.forces.tml.TmlException;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The CE's deploys on real Java FEs. Each test has virtual FEs of its own. */
class DeployTest {
    private static final Path SPLIT = Checkout.path("examples/split/split.datapath");
    private static final Path FLOOD = Checkout.path("examples/flood/flood.datapath");
    private static final Target ROUTES =
            Target.parse(Catalog.builtIn(), "IPv4UcastLPM.1").resolve("IPv4PrefixTable");

    private static LiveFes fes;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws TmlException {
        fes = new LiveFes(TmlOptions.DEFAULT, "--count", 16);
    }

    @AfterAll
    static void stop() {
        fes.close();
    }

    private Blueprint design(String body) throws IOException {
        return Blueprint.read(Files.writeString(
                folder.resolve("d.datapath"),
                "<datapath xmlns='urn:forces-studio:datapath:1' name='d'>" + body + "</datapath>"));
    }

    private Blueprint routes(List<String> lines) throws IOException {
        Path table = Files.createTempFile(folder, "routes", ".csv");
        Files.writeString(table, "IPv4Address,Prefixlen,HopSelector\n" + String.join("\n", lines));
        return design("<lfb name='lpm' class='IPv4UcastLPM'><table path='IPv4PrefixTable' file='" + table.getFileName()
                + "'/></lfb>");
    }

    private static List<String> changes(Association fe, Blueprint design) throws CeException {
        return LiveFes.deploy(fe, design).changes().stream()
                .map(Change::toString)
                .toList();
    }

    private static void assertRuns(Blueprint design, Association fe) throws CeException {
        Plan plan = Plan.of(fe, design, Progress.NONE);
        assertEquals(List.of(), plan.errors());
        assertEquals(List.of(), plan.writes());
    }

    @Test
    void eachExampleReplacesTheOneBeforeWithNoLeftoversAndPullThenDeployIsTheIdentity() throws IOException {
        Association fe = fes.next();
        Association other = fes.next();
        for (String name : List.of("flood", "split", "nested", "router", "inspect", "arp", "flood")) {
            Blueprint design = Blueprint.read(Checkout.path("examples/" + name + "/" + name + ".datapath"));
            LiveFes.deploy(fe, design);
            assertRuns(design, fe);

            Path pulled = folder.resolve(name + ".datapath");
            Discovery.read(fe, Catalog.builtIn(), Progress.NONE).toBlueprint().save(pulled);
            assertRuns(Blueprint.read(pulled), fe);
            LiveFes.deploy(other, Blueprint.read(pulled));
            assertRuns(design, other);
        }
    }

    @Test
    void whatTrafficHasCountedIsNoDifference() throws IOException {
        Association fe = fes.next();
        Blueprint router = Blueprint.read(Checkout.path("examples/inspect/inspect.datapath"));
        LiveFes.deploy(fe, router);
        Components components = new Components(fe);
        Target inject = Target.of(LfbId.RUNTIME, "TraceFrame");
        for (Bytes frame : Captures.frames(Checkout.path("examples/inspect/traffic.pcap"))) {
            components.set(
                    inject,
                    StructValue.of((StructType) inject.type().actual(), Value.of(1), Value.of(frame.toArray())));
        }
        Target statistics = Target.parse(Catalog.builtIn(), "IPv4Validator.1").resolve("IPv4ValidatorStats");
        Await.until(
                "a packet to be counted",
                () -> !components.get(statistics).equals(Values.defaultOf(statistics.type())));
        assertRuns(router, fe);
    }

    @Test
    void aChangeOfWiringValueNameOrPositionAloneSendsJustThat() throws IOException {
        Association fe = fes.next();
        String lfbs =
                "<lfb name='a' class='Ext-Counter'/><lfb name='b' class='Ext-Drop'/><lfb name='c' class='Ext-Drop'/>";
        String regex = "<lfb name='r' class='Ext-Regex'/>";
        String link = "<link from='a.PktsOut' to='c.PktsIn'/>";
        LiveFes.deploy(fe, design(lfbs + regex + "<link from='a.PktsOut' to='b.PktsIn'/>"));

        assertEquals(
                List.of("+ link a.PktsOut -> c.PktsIn", "- link a.PktsOut -> b.PktsIn"),
                changes(fe, design(lfbs + regex + link)));
        assertEquals(
                List.of("~ r.Overlap: 128 -> 64"),
                changes(
                        fe,
                        design(lfbs + "<lfb name='r' class='Ext-Regex'><set path='Overlap'>64</set></lfb>" + link)));
        assertEquals(List.of("~ r.Overlap: 64 -> 128"), changes(fe, design(lfbs + regex + link)));
        assertEquals(
                List.of("~ the position of a"),
                changes(fe, design(lfbs + regex + link + "<layout><node lfb='a' x='-40' y='80'/></layout>")));
        Discovery.read(fe, Catalog.builtIn(), Progress.NONE).toBlueprint().save(folder.resolve("pulled.datapath"));
        assertEquals(
                Map.of("a", new Position(-40, 80)),
                Blueprint.read(folder.resolve("pulled.datapath")).layout());

        Blueprint renamed = design(lfbs + regex.replace("'r'", "'scan'") + link);
        assertEquals(List.of("~ the position of a", "~ the name of r: scan"), changes(fe, renamed));
        assertRuns(renamed, fe);
    }

    @Test
    void oneRouteChangedAddedOrRemovedInTheMiddleOfALargeTableIsOneOperation() throws IOException {
        Association fe = fes.next();
        List<String> lines = new ArrayList<>(IntStream.range(0, 30_000)
                .mapToObj(i -> "10.%d.%d.0,24,%d".formatted(i >> 8, i & 0xFF, i % 300))
                .toList());
        Set<String> steps = ConcurrentHashMap.newKeySet();
        Deployer.apply(List.of(Plan.of(fe, routes(lines), Progress.NONE)), (step, done, _) -> steps.add(step + done));
        assertTrue(steps.size() > 5, "a long deploy shows progress");

        lines.set(20_000, lines.get(20_000) + "9");
        assertEquals(1, LiveFes.deploy(fe, routes(lines)).operations());
        lines.add(5, "192.0.2.0,24,1");
        assertEquals(1, LiveFes.deploy(fe, routes(lines)).operations());
        lines.remove(100);
        assertEquals(1, LiveFes.deploy(fe, routes(lines)).operations());

        Value wanted = routes(lines)
                .graph()
                .instances()
                .getFirst()
                .value("IPv4PrefixTable")
                .orElseThrow();
        Components components = new Components(fe);
        assertEquals(
                new HashSet<>(wanted.asArray().values()),
                new HashSet<>(components.get(ROUTES).asArray().values()));
        assertEquals(30_000, components.properties(ROUTES).get("entryCount").asLong());
        assertEquals(
                3, components.getRows(ROUTES, new Tlv.TableRange(1000, 1002)).size());

        components.set(ROUTES, wanted);
        assertEquals(wanted, components.get(ROUTES));
        LiveFes.deploy(fe, routes(lines.subList(0, 2)));
        assertEquals(2, components.get(ROUTES).asArray().size());
    }

    @Test
    void aRefusalAtTheCommitRollsTheOthersBackAndIsPlacedOnItsLfb() throws IOException {
        Association willing = fes.next();
        Association refusing = fes.next();
        Blueprint old = Blueprint.read(FLOOD);
        LiveFes.deploy(willing, old);
        LiveFes.deploy(refusing, old);
        Blueprint next = LiveFes.edited(
                FLOOD,
                folder,
                "</datapath>",
                "<lfb name='count' class='Ext-Counter'/><link from='out.EtherPHYOut' to='count.PktsIn'/></datapath>");
        List<Plan> plans = Deployer.plan(Map.of(willing, next, refusing, next), Progress.NONE);
        // Behind the plan's back, this FE gets a link from the same output, in a row that the plan does not write.
        new Components(refusing)
                .set(
                        Target.of(LfbId.FE_OBJECT, "LFBTopology[99]"),
                        Notation.parse(
                                Target.of(LfbId.FE_OBJECT, "LFBTopology[99]").type(), """
                {"FromLFBID": {"LFBClassID": 3, "LFBInstanceID": 2}, "FromPortGroup": "EtherPHYOut", "ToLFBID": {"LFBClassID": 3, "LFBInstanceID": 1}, "ToPortGroup": "EtherPHYIn"}"""));
        History history = new History(folder.resolve("history"));

        DeployException failure = assertThrows(DeployException.class, () -> history.deploy(plans, Progress.NONE));

        assertEquals(Map.of(willing.feId(), Holding.OLD, refusing.feId(), Holding.OLD), failure.holdings());
        assertEquals("link.fan-out", failure.problems().getFirst().code());
        assertEquals(Optional.of("out"), failure.problems().getFirst().lfb());
        assertRuns(old, willing);
        assertEquals(1, Plan.of(refusing, old, Progress.NONE).operations());
        assertEquals(List.of(), history.entries());
    }

    @Test
    void eachRollbackGoesOneDeployFurtherBackOnAllOfItsFes() throws IOException {
        Association first = fes.next();
        Association second = fes.next();
        History history = new History(folder.resolve("history"));
        Blueprint flood = Blueprint.read(FLOOD);
        Blueprint split = Blueprint.read(SPLIT);
        history.deploy(Deployer.plan(Map.of(first, flood, second, split), Progress.NONE), Progress.NONE);
        history.deploy(Deployer.plan(Map.of(first, split), Progress.NONE), Progress.NONE);
        assertEquals(
                Optional.empty(), history.deploy(Deployer.plan(Map.of(first, split), Progress.NONE), Progress.NONE));

        assertEquals(List.of(first.feId()), history.latestFes());
        history.rollback(history.planRollback(List.of(first), Progress.NONE), Progress.NONE);
        assertRuns(flood, first);
        assertEquals(Set.of(first.feId(), second.feId()), Set.copyOf(history.latestFes()));
        history.rollback(history.planRollback(List.of(first, second), Progress.NONE), Progress.NONE);
        assertEquals(
                List.of(),
                Discovery.read(second, Catalog.builtIn(), Progress.NONE).graph().instances());
        assertThrows(CeException.class, () -> history.planRollback(List.of(first), Progress.NONE));
    }

    @Test
    void aHistoryInTheFirstFormatStillRollsBack() throws IOException {
        Association fe = fes.next();
        Path entry = Files.createDirectories(folder.resolve("history/7"));
        Files.writeString(entry.resolve("entry.json"), """
                {"version": 1, "number": 7, "time": "2026-01-02T03:04:05Z", "confirmed": true,
                 "fes": [{"fe": %d, "design": "split", "operations": 12, "undoes": 0}]}""".formatted(fe.feId()));
        Files.copy(FLOOD, entry.resolve("fe-" + fe.feId() + ".datapath"));
        History history = new History(folder.resolve("history"));
        assertEquals(
                8,
                history.rollback(history.planRollback(List.of(fe), Progress.NONE), Progress.NONE)
                        .orElseThrow()
                        .number());
        assertRuns(Blueprint.read(FLOOD), fe);
    }

    @Test
    void anFeThatRunsSomethingElseThanTheHistoryExpectsIsNotRolledBack() throws IOException {
        Association fe = fes.next();
        History history = new History(folder.resolve("history"));
        history.deploy(List.of(Plan.of(fe, Blueprint.read(FLOOD), Progress.NONE)), Progress.NONE);
        LiveFes.deploy(fe, Blueprint.read(SPLIT));
        assertTrue(assertThrows(CeException.class, () -> history.planRollback(List.of(fe), Progress.NONE))
                .getMessage()
                .contains("runs 'split'"));
    }

    @Test
    void aSubscriptionWorksAgainAfterBeingSwitchedOffAndOnAndInheritsNoFilter()
            throws IOException, InterruptedException {
        Association fe = fes.next();
        BlockingQueue<String> events = new LinkedBlockingQueue<>();
        fes.controller.addListener(new CeListener() {
            @Override
            public void notified(Association from, Message message) {
                Notification.of(message, Catalog.builtIn()).forEach(event -> events.add(event.toString()));
            }
        });
        Target fepo = Target.parse(Catalog.builtIn(), "FEPO");
        EventDef changed = fepo.lfbClass().event("PrimaryCEDown").orElseThrow();
        Components components = new Components(fe);
        components.subscribe(fepo, changed, Map.of("eventCount", 100L));
        components.unsubscribe(fepo, changed);
        components.set(fepo.resolve("LastCEID"), Value.of(5));
        components.subscribe(fepo, changed, Map.of("eventInterval", 0L));
        for (int id = 6; id <= 7; id++) {
            components.set(fepo.resolve("LastCEID"), Value.of(id));
            assertEquals(
                    "FEPO.1 PrimaryCEDown {\"LastCEID\": " + id + "}",
                    events.poll(LiveFes.WAIT.toSeconds(), TimeUnit.SECONDS));
        }
    }

    @Test
    void aLogLevelIsAddedAndThenChangedInItsRow() throws CeException {
        Subsidiary subsidiary = new Subsidiary(fes.next());
        subsidiary.setLogLevel("fe", "DEB_DEBUG");
        subsidiary.setLogLevel("fe", "DEB_ERR");
        assertEquals(Map.of("fe", "DEB_ERR"), subsidiary.logModules());
    }
}

package org.forces.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.DeployException;
import org.forces.ce.deploy.Deployer;
import org.forces.ce.deploy.Discovery;
import org.forces.ce.deploy.Holding;
import org.forces.ce.deploy.Plan;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.graph.ParallelLfb;
import org.forces.protocol.Bytes;
import org.forces.protocol.Flags;
import org.forces.protocol.Header;
import org.forces.protocol.Ids;
import org.forces.protocol.Message;
import org.forces.protocol.MessageType;
import org.forces.protocol.Tlv;
import org.forces.testing.Await;
import org.forces.testing.Checkout;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlException;
import org.forces.tml.TmlOptions;
import org.forces.validation.Problem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ForeignFeTest {
    private static final Duration WAIT = Duration.ofSeconds(120);
    private static final String PORT = "<lfb name='in' class='EtherPHYCop'><set path='AdminStatus'>Up</set></lfb>";

    private final List<ForeignFe> fes = new ArrayList<>();
    private Controller controller;

    @BeforeEach
    void listen() throws TmlException {
        controller = Controller.listen(Ids.FIRST_CE, Endpoint.loopback(0), TmlOptions.DEFAULT);
    }

    @AfterEach
    void close() {
        fes.forEach(ForeignFe::close);
        controller.close();
    }

    private ForeignFe start(ForeignFe fe) throws TmlException {
        fes.add(fe.connect(controller));
        return fe;
    }

    private Plan plan(int feId, String body) throws IOException {
        Design design = Designs.parse(
                "<datapath xmlns='urn:forces-studio:datapath:1' name='d'>" + body + "</datapath>",
                Path.of("d.datapath"));
        return Plan.of(controller.await(feId, WAIT), new Blueprint(design, Map.of()), Progress.NONE);
    }

    private DeployException failedDeploy() throws IOException {
        List<Plan> plans = List.of(plan(1, PORT), plan(2, PORT));
        return assertThrows(DeployException.class, () -> Deployer.apply(plans, Progress.NONE));
    }

    @Test
    void anFeWithNoIdIsGivenAFreeOneAndATakenIdIsRefused() throws IOException {
        start(new ForeignFe(1));
        Association first = controller.await(1, WAIT);
        start(new ForeignFe(Ids.UNASSIGNED));
        controller.await(2, WAIT);
        ForeignFe twin = start(new ForeignFe(1));
        Await.until("an answer", () -> !twin.received.isEmpty());
        assertEquals(
                List.of(Tlv.SetupResult.INVALID_FE_ID), twin.received.getFirst().body());
        assertTrue(first.isOpen());
    }

    @Test
    void aSilentFeIsTornDownForLossOfHeartbeats() throws Exception {
        ForeignFe fe = start(new ForeignFe(1));
        Association association = controller.await(1, WAIT);
        Await.until(
                "a heartbeat", () -> fe.received.stream().anyMatch(message -> message.type() == MessageType.HEARTBEAT));
        fe.ignores = _ -> true;
        controller.setPatience(Duration.ofMillis(500));
        assertEquals("no sign of life for 0.5 s", association.ended().get(WAIT.toSeconds(), TimeUnit.SECONDS));
        Await.until(
                "the teardown",
                () -> fe.received.stream()
                        .anyMatch(message -> message.body().contains(Tlv.TeardownReason.LOSS_OF_HEARTBEATS)));
    }

    @Test
    void anAnswerThatNeverEndsIsCutOff() throws IOException {
        start(new ForeignFe(1)).ignores = _ -> true;
        Flags flags = Flags.of(MessageType.QUERY);
        Exchange exchange = controller.await(1, WAIT).request(MessageType.QUERY, flags, List.of());
        Header header =
                new Header(MessageType.QUERY_RESPONSE, 1, Ids.FIRST_CE, 1, flags.inTransaction(Flags.Phase.MIDDLE));
        Message part = Message.of(header, new Tlv.FullData(Bytes.wrap(new byte[60_000])));
        IntStream.range(0, 10_000).forEach(_ -> exchange.add(part));
        assertEquals(
                "FE 1 sent an answer of more than 512 MiB",
                assertThrows(CeException.class, () -> exchange.leaves(Progress.NONE))
                        .getMessage());
    }

    @Test
    void aQueryThatFailsAsAWholeGivesItsCause() throws IOException {
        start(new ForeignFe(1)).failsAt = message -> message.type() == MessageType.QUERY;
        Components components = new Components(controller.await(1, WAIT));
        String why = String.valueOf(assertThrows(CeException.class, () -> components.get(Target.of(LfbId.SM, "Debug")))
                .getMessage());
        assertTrue(why.endsWith("E_INTERNAL_ERROR: broken"), why);
    }

    @Test
    void parallelLfbsAreFoundUnderTheIdOfFigure3() throws IOException {
        Target table = Target.of(LfbId.PARALLELIZATION, "ParallelLFBs");
        start(new ForeignFe(1).with(table.lfb(), 32, table.type(), """
                [{"LFBName": "Ext-Regex", "LFBClassID": 65601, "LFBVersion": "1.0", "LFBParallelOccurrenceLimit": 2, "AllowedParallel": [65601]}]"""));
        ParallelLfb row = Discovery.capabilities(controller.await(1, WAIT), Progress.NONE)
                .parallel(65601)
                .orElseThrow();
        assertEquals(OptionalLong.of(2), row.occurrenceLimit());
        assertEquals(Optional.empty(), row.allowedAfters());
    }

    @Test
    void aSectionIsRefusedBeforeAnythingIsSentToAnFeWithNoParallelization() throws IOException {
        ForeignFe fe = start(new ForeignFe(1));
        Plan plan = Plan.of(
                controller.await(1, WAIT),
                Blueprint.read(Checkout.path("examples/flood/flood.datapath")),
                Progress.NONE);
        DeployException refusal =
                assertThrows(DeployException.class, () -> Deployer.apply(List.of(plan), Progress.NONE));
        assertEquals(
                List.of("parallel.unsupported"),
                refusal.problems().stream().map(Problem::code).toList());
        assertEquals(List.of(), fe.configs());
    }

    @Test
    void aFixedTopologyTakesValuesButNoLfbsAndUnknownClassesAreLeftAlone() throws IOException {
        ForeignFe fe = start(new ForeignFe(1)
                .with("FEObject.1", "ModifiableLFBTopology", "false")
                .with(
                        "FEObject.1",
                        "LFBSelectors",
                        "[{\"LFBClassID\": 3, \"LFBInstanceID\": 1}, {\"LFBClassID\": 4242, \"LFBInstanceID\": 1}]")
                .with("FEObject.1", "LFBTopology", """
                        [{"FromLFBID": {"LFBClassID": 3, "LFBInstanceID": 1}, "FromPortGroup": "EtherPHYOut", "FromPortIndex": 0,
                          "ToLFBID": {"LFBClassID": 4242, "LFBInstanceID": 1}, "ToPortGroup": "In", "ToPortIndex": 0}]""")
                .with("EtherPHYCop.1", "AdminStatus", "Down"));
        assertTrue(plan(1, PORT + "<lfb name='more' class='Ext-Drop'/>")
                .errors()
                .getFirst()
                .code()
                .startsWith("fe."));

        Plan plan = plan(1, PORT);
        assertTrue(plan.problems().stream()
                .anyMatch(problem -> problem.message().contains("class 4242") && !problem.isError()));
        assertEquals("[~ in.AdminStatus: Down -> Up]", plan.changes().toString());
        Deployer.apply(List.of(plan), Progress.NONE);
        assertEquals(List.of("SET"), fe.configs());
    }

    @Test
    void twoFesCommitInTwoPhases() throws IOException {
        ForeignFe fe = start(new ForeignFe(1));
        start(new ForeignFe(2));
        Deployer.apply(List.of(plan(1, PORT), plan(2, PORT)), Progress.NONE);
        Await.until(
                () -> fe.configs().toString(),
                () -> fe.configs().equals(List.of("START SET,SET", "END COMMIT", "TRCOMP")));
    }

    @Test
    void aRefusalInTheFirstPhaseMeansThatNobodyIsToldToCommit() throws IOException {
        ForeignFe willing = start(new ForeignFe(1));
        start(new ForeignFe(2)).refuses = ForeignFe.phase(Flags.Phase.START);
        DeployException failure = failedDeploy();
        assertEquals(
                "FE 2 refused FEObject.1 LFBSelectors[0]: E_MEMORY_ERROR; all 2 FEs keep the old design",
                failure.getMessage());
        assertFalse(willing.configs().contains("END COMMIT"));
    }

    @Test
    void whenAnFeVanishesInMidCommitTheOthersRollBackAndItIsNamed() throws IOException {
        ForeignFe willing = start(new ForeignFe(1));
        start(new ForeignFe(2)).vanishesAt = ForeignFe.phase(Flags.Phase.END);
        DeployException failure = failedDeploy();
        assertEquals(CeException.Kind.UNREACHABLE, failure.kind());
        assertEquals(Map.of(1, Holding.OLD, 2, Holding.UNKNOWN), failure.holdings());
        assertTrue(
                failure.getMessage().contains("FE 1 holds the old design; FE 2 holds the old design or the new"),
                failure.getMessage());
        assertEquals(List.of("START SET,SET", "END COMMIT", "ABORT COMMIT"), willing.configs());
    }

    @Test
    void cancellingBeforeTheCommitAborts() throws IOException {
        ForeignFe fe = start(new ForeignFe(1));
        start(new ForeignFe(2));
        List<Plan> plans = List.of(plan(1, PORT), plan(2, PORT));
        Progress impatient = new Progress() {
            private volatile boolean sending;

            @Override
            public void report(String step, long done, long total) {
                sending |= step.endsWith("FE 1");
            }

            @Override
            public boolean cancelled() {
                return sending;
            }
        };
        assertEquals(
                CeException.Kind.CANCELLED,
                assertThrows(DeployException.class, () -> Deployer.apply(plans, impatient))
                        .kind());
        assertEquals(List.of("START SET,SET", "ABORT COMMIT"), fe.configs());
    }
}

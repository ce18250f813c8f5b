package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.LfbId;
import org.forces.ce.Progress;
import org.forces.ce.access.Components;
import org.forces.ce.access.Target;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Change;
import org.forces.ce.deploy.Discovery;
import org.forces.ce.deploy.History;
import org.forces.ce.deploy.Plan;
import org.forces.ce.deploy.Topology;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Instance;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.value.Value;
import org.forces.testing.Checkout;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Deploy, pull and rollback give a design back exactly, on a real FE. */
class RoundTripTest {
    private static final int FES = 7;

    @TempDir
    static Path shared;

    private static LiveFes fes;
    private static Path library;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        library = AnyDesign.buildPlugin(shared.resolve("source"), shared.resolve("plugins"));
        fes = new LiveFes(TmlOptions.DEFAULT, "--count", FES, "--plugins", shared.resolve("plugins"));
    }

    @AfterAll
    static void stop() {
        fes.close();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anyDesignComesBackFromAPullAndFromTheHistory(long seed) throws IOException {
        Association fe = feWithPlugin();
        History history = new History(folder.resolve("history"));
        AnyDesign designs = new AnyDesign(seed, library);
        List<Blueprint> deployed = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            deployed.add(designs.next(round % 3 != 2));
            history.deploy(List.of(Plan.of(fe, deployed.getLast(), Progress.NONE)), Progress.NONE);
            assertHolds(deployed.getLast(), fe);
        }
        // The history needs no file outside itself.
        History moved = new History(Files.move(
                folder.resolve("history"),
                Files.createDirectory(folder.resolve("far")).resolve("away")));
        for (int round = deployed.size() - 2; round >= 0; round--) {
            rollBack(moved, fe);
            assertHolds(deployed.get(round), fe);
        }
    }

    @Test
    void aRollbackBringsBackThePlugInThatADeployWithoutItsLibraryRemoved() throws IOException {
        Association fe = feWithPlugin();
        Blueprint tag = Blueprint.read(shared.resolve("source/tag.datapath"));
        LiveFes.deploy(fe, tag);
        History history = deploy(fe, Blueprint.read(Checkout.path("examples/inspect/inspect.datapath")));
        rollBack(history, fe);
        assertHolds(tag, fe);
    }

    @Test
    void aPlugInThatNoDeployMadeStaysAndGetsItsLinksBack() throws IOException {
        Association fe = feWithPlugin();
        Blueprint tag = Blueprint.read(shared.resolve("source/tag.datapath"));
        LiveFes.deploy(fe, tag);
        new Components(fe).delete(Target.of(LfbId.RUNTIME, "Nodes").child(1));
        History history = deploy(fe, Blueprint.read(Checkout.path("examples/flood/flood.datapath")));
        assertTrue(Topology.read(fe, Catalog.builtIn(), Progress.NONE).has(new LfbId(AnyDesign.CLASS_ID, 1)));
        rollBack(history, fe);
        assertEquals(
                List.of("the name of Ext-VlanTag_1: tag"),
                Plan.of(fe, tag, Progress.NONE).changes().stream()
                        .map(Change::text)
                        .toList());
    }

    @Test
    void aRollbackRestoresCoreValuesAndRefusesToLeaveAnLfbOut() throws IOException {
        Association fe = fes.next();
        Target name = Target.of(LfbId.FE_OBJECT, "FEName");
        new Components(fe).set(name, Value.of("before"));
        Blueprint named = Blueprint.read(Files.writeString(
                folder.resolve("named.datapath"),
                "<datapath><lfb name='fe' class='FEObject'><set path='FEName'>after</set></lfb></datapath>"));
        History history = deploy(fe, named);
        rollBack(history, fe);
        assertEquals(Value.of("before"), new Components(fe).get(name));

        // As it is saved from an FE that does not give out its libraries.
        deploy(fe, named);
        Files.writeString(
                folder.resolve("history/3/fe-" + fe.feId() + ".datapath"),
                "<datapath><lfb name='tag' class='70001' instance='1'/></datapath>");
        String refusal =
                assertThrows(CeException.class, () -> rollBack(history, fe)).getMessage();
        assertTrue(refusal.contains("tag cannot be brought back"), refusal);
        assertEquals(Value.of("after"), new Components(fe).get(name));
    }

    @Test
    void aPulledDesignSendsNothingAfterLfbsWereMadeRenamedAndRemovedByHand() throws IOException {
        Association fe = fes.next();
        Components components = new Components(fe);
        int counter = Catalog.builtIn().require("Ext-Counter").id();
        Target selectors = Target.of(LfbId.FE_OBJECT, "LFBSelectors");
        Target nodes = Target.of(LfbId.RUNTIME, "Nodes");
        for (int id = 1; id <= 3; id++) {
            components.set(selectors.child(100 + id), selectors.row(Value.of(counter), Value.of(id)));
            components.set(
                    nodes.child(id), nodes.row(Value.of(counter), Value.of(id + 1), Value.of(" same "), null, null));
        }
        Path file = folder.resolve("pulled.datapath");
        Discovery.read(fe, Catalog.builtIn(), Progress.NONE).save(file);
        assertEquals(List.of(), Plan.of(fe, Blueprint.read(file), Progress.NONE).writes());
    }

    private static Association feWithPlugin() throws IOException {
        Association fe = fes.next();
        Target load = Target.of(LfbId.SM, "LFBLoad");
        new Components(fe).set(load.child(0), load.row(Value.of(AnyDesign.CLASS_ID), null, null, null));
        return fe;
    }

    private History deploy(Association fe, Blueprint design) throws IOException {
        History history = new History(folder.resolve("history"));
        history.deploy(List.of(Plan.of(fe, design, Progress.NONE)), Progress.NONE);
        return history;
    }

    private static void rollBack(History history, Association fe) throws IOException {
        history.rollback(history.planRollback(List.of(fe), Progress.NONE), Progress.NONE);
    }

    /** Pulls with no library given, and compares what the saved files hold. */
    private void assertHolds(Blueprint design, Association fe) throws IOException {
        Path file = folder.resolve("pulled.datapath");
        Discovery.read(fe, Catalog.builtIn(), Progress.NONE).save(file);
        Blueprint pulled = Blueprint.read(file);
        Plan plan = Plan.of(fe, pulled, Progress.NONE);
        assertEquals(List.of(), plan.errors());
        assertEquals(List.of(), plan.changes());
        assertEquals(design.graph().name(), pulled.graph().name());
        assertEquals(design.layout(), pulled.layout());
        assertEquals(links(design), links(pulled));
        assertEquals(
                design.graph().instances().size(), pulled.graph().instances().size());
        for (Instance lfb : design.graph().instances()) {
            Instance back = pulled.graph().instance(lfb.name()).orElseThrow();
            assertEquals(LfbId.of(lfb), LfbId.of(back));
            for (Component component : lfb.lfbClass().orElseThrow().components()) {
                assertEquals(lfb.text(component.name()), back.text(component.name()), component.name());
            }
        }
    }

    private static Set<List<Endpoint>> links(Blueprint design) {
        return design.graph().links().stream()
                .map(link -> List.of(link.from(), link.to()))
                .collect(Collectors.toSet());
    }
}

package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forces.ce.Association;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Plan;
import org.forces.ce.runtime.FeRuntime;
import org.forces.model.schema.Catalog;
import org.forces.protocol.Bytes;
import org.forces.tml.TmlException;
import org.forces.tml.TmlOptions;
import org.forces.validation.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One design forwards one way, whatever the FE ran before. */
class RedeployTest {
    private static final long SEED = Long.getLong("forces.seed", 15);
    private static final int DEPLOYS = Integer.getInteger("forces.deploys", 20);

    @TempDir
    Path folder;

    @Test
    void afterAnyDeploysAnFeForwardsAsANewOneDoes() throws IOException {
        RandomRouter router = new RandomRouter(SEED);
        Captures.write(folder.resolve("in.pcap"), router.traffic());
        Blueprint nothing = design("<datapath name='nothing'/>");
        try (LiveFes old = launch("old");
                LiveFes young = launch("young")) {
            Association redeployed = old.next();
            Association emptied = young.next();
            for (int step = 0; step < DEPLOYS; step++) {
                String where = "seed " + SEED + ", deploy " + step;
                Blueprint design = design(router.next());
                LiveFes.deploy(redeployed, design);
                LiveFes.deploy(emptied, nothing);
                LiveFes.deploy(emptied, design);

                List<List<Bytes>> expected = play(emptied, "young");
                assertTrue(expected.stream().allMatch(port -> port.size() > 20), where);
                assertTrue(expected.equals(play(redeployed, "old")), where);
                assertEquals(
                        List.of(), Plan.of(redeployed, design, Progress.NONE).changes(), where);
            }
        }
    }

    @Test
    void aNewRouteIsOneOperationUnlessItsPlaceDecidesBetweenEqualPrefixes() throws IOException {
        try (LiveFes fes = new LiveFes(TmlOptions.DEFAULT)) {
            Association fe = fes.next();
            LiveFes.deploy(fe, routes(""));
            assertEquals(1, LiveFes.deploy(fe, routes("198.51.101.1,24,2\n")).operations());
            Blueprint twice = routes("198.51.100.1,24,2\n");
            assertEquals(22, LiveFes.deploy(fe, twice).operations());
            assertTrue(Plan.of(fe, twice, Progress.NONE).isEmpty());
        }
    }

    @Test
    void aPlanSaysThatAnEarlierDesignLeftTheFeDisabled() throws IOException {
        try (LiveFes fes = new LiveFes(TmlOptions.DEFAULT)) {
            Association fe = fes.next();
            Blueprint plain = design("<datapath name='d'/>");
            assertEquals(List.of(), LiveFes.deploy(fe, plain).problems());
            LiveFes.deploy(fe, design("""
                    <datapath name="d"><lfb name="fe" class="FEObject"><set path="FEState">AdminDisable</set></lfb></datapath>"""));
            assertEquals(
                    List.of("fe.disabled"),
                    Plan.of(fe, plain, Progress.NONE).problems().stream()
                            .map(Problem::code)
                            .toList());
        }
    }

    private Blueprint routes(String first) throws IOException {
        Files.writeString(
                folder.resolve("routes.csv"),
                IntStream.range(0, 20)
                        .mapToObj("172.16.%d.0,24,1\n"::formatted)
                        .collect(Collectors.joining(
                                "", "IPv4Address,Prefixlen,HopSelector\n" + first, "198.51.100.0,24,1\n")));
        return design("""
                <datapath name="routes">
                  <lfb name="routes" class="IPv4UcastLPM"><table path="IPv4PrefixTable" file="routes.csv"/></lfb>
                </datapath>""");
    }

    private Blueprint design(String text) throws IOException {
        return Blueprint.read(Files.writeString(folder.resolve("design.datapath"), text));
    }

    private LiveFes launch(String name) throws TmlException {
        return new LiveFes(
                TmlOptions.DEFAULT,
                "--in=1=" + folder.resolve("in.pcap"),
                "--out=2=" + folder.resolve(name + "2.pcap"),
                "--out=3=" + folder.resolve(name + "3.pcap"));
    }

    private List<List<Bytes>> play(Association fe, String name) throws IOException {
        new FeRuntime(fe, Catalog.builtIn()).play(Progress.NONE);
        return List.of(
                Captures.frames(folder.resolve(name + "2.pcap")), Captures.frames(folder.resolve(name + "3.pcap")));
    }
}

package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forces.testing.Checkout;
import org.forces.testing.Forces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code forces trace} on a Split inside a Flood. */
class TraceTest {
    private static final Path NESTED = Checkout.path("examples/nested/nested.datapath");
    private static final String IN = "1=" + NESTED.resolveSibling("traffic.pcap");

    @Test
    void eachStepShowsOnlyWhatChangedAndLongNamesWidenTheColumn(@TempDir Path folder) throws IOException {
        Path design = Files.writeString(
                folder.resolve("long.datapath"), Files.readString(NESTED).replace("\"chunk", "\"cutIntoSmallChunks"));
        String out = Forces.run("trace", design, "--in", IN, "--skip", 2)
                .expectExit(0)
                .out();
        // The branches run side by side, so their lines come in any order.
        assertEquals(sorted("""
                Packet 3
                  in.EtherPHYOut                    312 bytes; PHYPortID=1
                  split.SplitterOut[0]              part 0; 312 bytes
                  split.SplitterOut[1]              part 1; 312 bytes
                  ttl.PktsOut                       part 0; 312 bytes; byte 22 40>3f, byte 24 8d>8e
                  cutIntoSmallChunks.SplitterOut[0] part 1.0; 128 bytes
                  cutIntoSmallChunks.SplitterOut[0] part 1.2; 56 bytes
                  cutIntoSmallChunks.SplitterOut[1] part 1.1; 128 bytes
                  scan1.PktsOut                     part 1.0; 128 bytes
                  scan1.PktsOut                     part 1.2; 56 bytes
                  scan2.PktsOut                     part 1.1; 128 bytes
                  join.MergerOut                    part 1; 312 bytes
                  merge.MergerOut                   312 bytes; byte 22 40>3f, byte 24 8d>8e
                  out                               312 bytes; sent
                """), sorted(out));
    }

    @Test
    void jsonHasTheInnermostPartAndAllLevels() throws IOException {
        JsonNode steps =
                Json.of(Forces.run("trace", NESTED, "--in", IN, "--json"), 0).at("/packets/0/steps");
        assertEquals(
                List.of("in -1 []", "join 1 [1]", "scan1 0 [1,0]", "scan2 1 [1,1]"),
                steps.findParents("lfb").stream()
                        .filter(step -> step.get("lfb").asText().matches("in|join|scan."))
                        .map(step -> step.get("lfb").asText() + " " + step.get("part") + " " + step.get("parts"))
                        .sorted()
                        .toList());
        assertEquals(
                List.of("PHYPortID=1"),
                steps.findValuesAsText("metadata").stream().distinct().toList());
    }

    private static List<String> sorted(String text) {
        return text.lines().sorted().toList();
    }
}

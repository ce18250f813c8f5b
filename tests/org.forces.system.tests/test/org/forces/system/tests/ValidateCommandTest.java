package org.forces.system.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.forces.testing.Checkout;
import org.forces.testing.Forces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
    private static final Path FAILING = Checkout.path("examples/npu/fails-chunk-size.datapath");

    @Test
    void printsOneLineForAProblemAndNothingForNone() {
        String out = Forces.run("validate", FAILING).expectExit(1).out();
        assertTrue(out.matches(".*fails-chunk-size.datapath:9: error: split .* \\[parallel.chunk-size]\\R"), out);
        assertEquals(
                "",
                Forces.run("validate", FAILING.resolveSibling("scan.datapath"))
                        .expectExit(0)
                        .out());
    }

    @Test
    void aGivenProfileReplacesTheDesignsOwn(@TempDir Path folder) throws IOException {
        Path serial = Files.writeString(folder.resolve("serial.feprofile"), "<profile name='serial'/>");
        JsonNode problems = new ObjectMapper()
                .readTree(Forces.run("validate", "--json", "--profile", serial, FAILING)
                        .expectExit(1)
                        .out())
                .get("problems");
        assertEquals(1, problems.size());
        assertEquals(
                List.of("error", "parallel.unsupported", "split", FAILING.toString(), "7"),
                Stream.of("severity", "code", "lfb", "file", "line")
                        .map(key -> problems.get(0).get(key).asText())
                        .toList());
    }

    @Test
    void writesSarif(@TempDir Path folder) throws IOException {
        Path missing = folder.resolve("no such.datapath");
        JsonNode results = new ObjectMapper()
                .readTree(Forces.run("validate", "--sarif", FAILING, missing)
                        .expectExit(1)
                        .out())
                .at("/runs/0/results");
        assertEquals("parallel.chunk-size", results.at("/0/ruleId").asText());
        assertEquals(
                9,
                results.at("/0/locations/0/physicalLocation/region/startLine").asInt());
        assertEquals(
                missing,
                Path.of(URI.create(results.at("/1/locations/0/physicalLocation/artifactLocation/uri")
                        .asText())));
    }
}

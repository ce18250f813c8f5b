package org.forces.system.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.forces.testing.Forces;
import org.forces.testing.Result;
import org.junit.jupiter.api.Test;

class UsageTest {
    @Test
    void helpListsTheCommands() {
        String help = Forces.run("--help").expectExit(0).out();
        for (String command :
                "demo studio validate run fe deploy diff pull get set del watch trace decode export bench".split(" ")) {
            assertTrue(help.contains("\n  " + command + " "), command);
        }
    }

    @Test
    void wrongUsageIsOneLineAndStillOneJsonDocument() throws IOException {
        Result result =
                Forces.run("validate", "--json", "--no\nsuch", "a.datapath").expectExit(2);
        assertEquals(1, result.err().lines().count(), result.err());
        assertEquals(
                "Unknown option: '--no such'",
                new ObjectMapper().readTree(result.out()).get("error").asText());
    }
}

package org.forces.system.tests.ce;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.forces.testing.Result;

/** A command's {@code --json} output. */
final class Json {
    private Json() {}

    static JsonNode of(Result result, int exitCode) throws IOException {
        return new ObjectMapper().readTree(result.expectExit(exitCode).out());
    }
}

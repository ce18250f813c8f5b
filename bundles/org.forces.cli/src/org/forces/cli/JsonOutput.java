package org.forces.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.Option;

/** The {@code --json} option, as a picocli mixin. If the command fails first, {@link Main} prints the error as JSON. */
public final class JsonOutput {
    @Option(names = "--json", description = "Print one JSON document on standard output, and nothing else.")
    private boolean wanted;

    private boolean printed;

    public boolean wanted() {
        return wanted;
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public void print(JsonNode document) {
        printed = true;
        System.out.writeBytes((document.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    void printErrorUnlessDone(String message) {
        if (wanted && !printed) {
            printError(message);
        }
    }

    void printError(String message) {
        print(object().put("error", message));
    }
}

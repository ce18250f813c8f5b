package org.forces.cli.validate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.forces.cli.JsonOutput;
import org.forces.validation.Problem;

/** Problems as a SARIF 2.1.0 log, which code review tools show beside the lines. */
final class Sarif {
    private Sarif() {}

    static ObjectNode log(List<Problem> problems) {
        ObjectNode log = JsonOutput.object()
                .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                .put("version", "2.1.0");
        ObjectNode run = log.putArray("runs").addObject();
        ArrayNode rules = run.putObject("tool")
                .putObject("driver")
                .put("name", "ForCES Studio")
                .putArray("rules");
        List<String> codes = problems.stream().map(Problem::code).distinct().toList();
        codes.forEach(code -> rules.addObject().put("id", code));
        ArrayNode results = run.putArray("results");
        for (Problem problem : problems) {
            ObjectNode result = results.addObject()
                    .put("ruleId", problem.code())
                    .put("ruleIndex", codes.indexOf(problem.code()))
                    .put("level", problem.severity().text());
            result.putObject("message").put("text", problem.message());
            ObjectNode location = result.putArray("locations").addObject();
            ObjectNode place = location.putObject("physicalLocation");
            place.putObject("artifactLocation").put("uri", uri(problem.file()));
            if (problem.line() > 0) {
                place.putObject("region").put("startLine", problem.line());
            }
            problem.lfb()
                    .ifPresent(lfb ->
                            location.putArray("logicalLocations").addObject().put("name", lfb));
        }
        return log;
    }

    /** Relative for a file under the working folder, as such tools want it. */
    private static String uri(String file) {
        URI here = Path.of("").toAbsolutePath().toUri();
        // A colon in a relative reference would read as a scheme.
        URI relative =
                here.relativize(Path.of(file).toAbsolutePath().normalize().toUri());
        return relative.isAbsolute()
                ? relative.toASCIIString()
                : relative.toASCIIString().replace(":", "%3A");
    }
}

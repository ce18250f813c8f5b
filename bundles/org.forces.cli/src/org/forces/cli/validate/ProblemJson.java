package org.forces.cli.validate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.forces.cli.JsonOutput;
import org.forces.validation.Problem;

/** Problems as every command prints them under {@code --json}. */
public final class ProblemJson {
    private ProblemJson() {}

    /** An object with the list {@code problems}. */
    public static ObjectNode report(List<Problem> problems) {
        ObjectNode report = JsonOutput.object();
        ArrayNode list = report.putArray("problems");
        for (Problem problem : problems) {
            ObjectNode entry = list.addObject()
                    .put("severity", problem.severity().text())
                    .put("code", problem.code())
                    .put("lfb", problem.lfb().orElse(null))
                    .put("file", problem.file())
                    .put("line", problem.line())
                    .put("message", problem.message());
            problem.link()
                    .ifPresent(link -> entry.putObject("link")
                            .put("from", link.from().toString())
                            .put("to", link.to().toString()));
            ArrayNode fixes = entry.putArray("fixes");
            problem.fixes().forEach(fix -> fixes.add(fix.label()));
        }
        return report;
    }
}

package org.forces.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.Graph;

/** Assertions about the problems of a design. */
final class Expect {
    private Expect() {}

    /** A draft has empty tables unless a test is about them, so their warnings are left to {@link TableRulesTest}. */
    static List<Problem> ofShape(Graph graph, FeCapabilities fe) {
        return Validator.check(graph, fe).stream()
                .filter(problem -> !problem.code().startsWith("table."))
                .toList();
    }

    static void clean(Draft design) {
        clean(design, Fes.java());
    }

    static void clean(Draft design, FeCapabilities fe) {
        assertEquals(List.of(), ofShape(design.graph(), fe), design::xml);
    }

    static Problem error(String code, String lfb, Draft design) {
        return error(code, lfb, design, Fes.java());
    }

    static Problem error(String code, String lfb, Draft design, FeCapabilities fe) {
        return only(Severity.ERROR, code, lfb, design, fe);
    }

    static Problem warning(String code, String lfb, Draft design) {
        return only(Severity.WARNING, code, lfb, design, Fes.java());
    }

    static void mentions(Problem problem, String... words) {
        Stream.of(words)
                .forEach(word -> assertTrue(problem.message().contains(word), () -> word + " is not in: " + problem));
    }

    private static Problem only(Severity severity, String code, String lfb, Draft design, FeCapabilities fe) {
        List<Problem> problems = ofShape(design.graph(), fe);
        assertEquals(
                List.of(severity + " " + code + " " + lfb),
                problems.stream()
                        .map(each -> each.severity() + " " + each.code() + " "
                                + each.lfb().orElse(""))
                        .toList(),
                problems::toString);
        assertTrue(problems.getFirst().line() > 0, "it has a line");
        return problems.getFirst();
    }
}

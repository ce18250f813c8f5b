package org.forces.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.forces.model.graph.FeCapabilities;

/** Assertions about all the problems of a design. */
final class Expect {
    private Expect() {}

    static void clean(Draft design) {
        clean(design, Fes.java());
    }

    static void clean(Draft design, FeCapabilities fe) {
        assertEquals(List.of(), Validator.check(design.graph(), fe), design::xml);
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
        List<Problem> problems = Validator.check(design.graph(), fe);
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

package org.forces.sirius.viewpoint;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.forces.edit.fix.QuickFixes;
import org.forces.validation.Fix;
import org.forces.validation.Problem;
import org.forces.validation.Severity;

/** The services that put the validator's problems on the diagram and into Diagram > Validate. */
public final class ProblemServices {
    /** "error", "warning" or nothing. */
    public String severity(EObject copy) {
        return Findings.worstOn(copy).map(Severity::text).orElse("");
    }

    /** The messages for one of the odesign's four validation rules; empty if the element passes it. */
    public String findings(EObject copy, String severity, Boolean fixable) {
        return describe(owned(copy, severity).filter(problem -> problem.fixes().isEmpty() != fixable));
    }

    public boolean hasFix(EObject copy) {
        return !fixes(copy).isEmpty();
    }

    public EObject applyFirstFix(EObject copy, String severity) {
        owned(copy, severity)
                .flatMap(problem -> problem.fixes().stream())
                .findFirst()
                .ifPresent(fix -> apply(Mirror.of(copy), fix));
        return copy;
    }

    public EObject chooseFix(EObject copy) {
        Mirror mirror = Mirror.of(copy);
        mirror.host().choose(fixes(copy), fix -> apply(mirror, fix));
        return copy;
    }

    static String describe(Stream<Problem> problems) {
        return problems.map(problem -> problem.message() + " [" + problem.code() + "]")
                .collect(Collectors.joining("\n"));
    }

    private static Stream<Problem> owned(EObject copy, String severity) {
        return Findings.ownedBy(copy).stream()
                .filter(problem -> problem.severity().text().equals(severity));
    }

    private static List<Fix> fixes(EObject copy) {
        return Findings.shownOn(copy).stream()
                .flatMap(problem -> problem.fixes().stream())
                .distinct()
                .toList();
    }

    private static void apply(Mirror mirror, Fix fix) {
        mirror.edit(fix.label(), edits -> QuickFixes.apply(fix, edits));
    }
}

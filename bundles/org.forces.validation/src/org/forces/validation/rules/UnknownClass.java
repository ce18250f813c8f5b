package org.forces.validation.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forces.model.graph.Instance;
import org.forces.model.schema.LfbClass;
import org.forces.model.value.ValueException;
import org.forces.validation.Change;
import org.forces.validation.Problem;
import org.forces.validation.topology.Spelling;

/** {@code lfb.class}: no library defines an LFB's class. */
final class UnknownClass implements Rule {
    @Override
    public void check(Review review) {
        List<String> known =
                review.graph.catalog().classes().stream().map(LfbClass::name).toList();
        Map<String, Optional<String>> guesses = new HashMap<>();
        for (Instance lfb : review.graph.instances()) {
            if (lfb.lfbClass().isEmpty()) {
                review.report(problem(
                        review,
                        lfb,
                        guesses.computeIfAbsent(lfb.className(), typed -> Spelling.nearest(typed, known))));
            }
        }
    }

    private static Problem problem(Review review, Instance lfb, Optional<String> meant) {
        if (lfb.className().isEmpty()) {
            return Problem.error("lfb.class", lfb, lfb + " has no class; add class=\"...\"");
        }
        // A version that was asked for follows the name.
        Optional<LfbClass> otherVersion =
                review.graph.catalog().lfbClass(lfb.className().replaceFirst(" [\\d.]+$", ""));
        if (otherVersion.isPresent()) {
            List<String> versions = review
                    .graph
                    .catalog()
                    .versions(otherVersion.get().id())
                    .stream()
                    .map(LfbClass::version)
                    .toList();
            return Problem.error(
                            "lfb.class",
                            lfb,
                            lfb + " is of class " + lfb.className() + ", but the libraries have only version "
                                    + Words.list(versions))
                    .withFix(
                            "Use " + otherVersion.get(),
                            new Change.SetClass(lfb.name(), otherVersion.get().name()));
        }
        Problem problem = Problem.error(
                "lfb.class",
                lfb,
                lfb + " has the class " + ValueException.quote(lfb.className()) + ", which no library defines; "
                        + meant.map(name -> "did you mean " + name + "?").orElse("add its library to the design"));
        return meant.map(name -> problem.withFix("Change the class to " + name, new Change.SetClass(lfb.name(), name)))
                .orElse(problem);
    }
}

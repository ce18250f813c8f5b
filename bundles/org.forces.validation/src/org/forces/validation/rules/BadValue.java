package org.forces.validation.rules;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.forces.model.graph.Assignment;
import org.forces.model.graph.Instance;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntType;
import org.forces.model.typed.ComponentPath;
import org.forces.validation.Change;
import org.forces.validation.Problem;
import org.forces.validation.topology.Spelling;

/** {@code lfb.value}: a {@code set} or {@code table} has a bad path or value, or its component cannot be written. */
final class BadValue implements Rule {
    private static final String CODE = "lfb.value";
    private static final Pattern COMPONENT = Pattern.compile("[^.\\[]*");

    private final boolean inProfile;

    /** @param inProfile whether capabilities, which are read-only, may be set */
    BadValue(boolean inProfile) {
        this.inProfile = inProfile;
    }

    @Override
    public void check(Review review) {
        for (Instance lfb : review.graph.instances()) {
            for (Assignment set : lfb.assignments()) {
                Optional<ComponentPath> locked =
                        set.path().filter(path -> !inProfile && !path.access().writable());
                if (locked.isPresent()) {
                    review.report(removable(
                            lfb,
                            set,
                            Problem.error(
                                    CODE,
                                    lfb,
                                    lfb + ": " + locked.get() + " is "
                                            + locked.get().access().text() + " in " + lfb.className()
                                            + ", so a design cannot set it; remove the value")));
                } else if (set.error().isPresent()) {
                    review.report(removable(
                            lfb,
                            set,
                            withGuess(
                                    lfb,
                                    set,
                                    Problem.error(
                                            CODE,
                                            lfb,
                                            lfb + "." + set.pathText() + ": "
                                                    + set.error().get()))));
                }
            }
        }
    }

    private static Problem removable(Instance lfb, Assignment set, Problem problem) {
        return problem.at(set.origin())
                .withFix("Remove the value of " + set.pathText(), new Change.Unset(lfb.name(), set.pathText()));
    }

    private static Problem withGuess(Instance lfb, Assignment set, Problem problem) {
        if (set.path().isPresent()) {
            return Spelling.nearest(set.valueText(), valueNames(set.path().get().type()))
                    .map(name -> problem.withFix(
                            "Change the value to " + name, new Change.SetValue(lfb.name(), set.pathText(), name)))
                    .orElse(problem);
        }
        String typed = COMPONENT
                .matcher(set.pathText())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        List<String> components = lfb.lfbClass().stream()
                .flatMap(type -> type.components().stream())
                .map(Component::name)
                .toList();
        return Spelling.nearest(typed, components)
                .filter(name -> !name.equalsIgnoreCase(typed.strip()))
                .map(name -> name + set.pathText().substring(typed.length()))
                .map(path -> problem.withFix(
                        "Change the path to " + path, new Change.SetPath(lfb.name(), set.pathText(), path)))
                .orElse(problem);
    }

    private static List<String> valueNames(DataType type) {
        return switch (type.actual()) {
            case IntType number ->
                number.specials().stream().map(IntType.Special::name).toList();
            case BoolType _ -> List.of("true", "false");
            default -> List.of();
        };
    }
}

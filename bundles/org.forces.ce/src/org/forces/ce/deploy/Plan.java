package org.forces.ce.deploy;

import java.util.List;
import java.util.stream.Stream;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Progress;
import org.forces.ce.access.Write;
import org.forces.validation.Problem;
import org.forces.validation.Validator;

/**
 * What would make one FE run a design. It holds only while the FE is as it was read, so plan again after a wait.
 *
 * @param problems of the design on this FE. If any is an error the plan cannot be applied, and has changes only if
 *     the errors come from the FE's limits alone
 */
public record Plan(LiveFe live, Blueprint blueprint, List<Problem> problems, List<Change> changes, List<Write> writes) {
    /** Reads the FE, validates the design against it, and finds the difference. Nothing is changed. */
    public static Plan of(Association fe, Blueprint blueprint, Progress progress) throws CeException {
        return new Planner(Discovery.read(fe, blueprint.graph().catalog(), false, progress), blueprint).plan(progress);
    }

    /** Whether a problem comes from an FE's limits, so that on another FE the design may not have it. */
    public static boolean dependsOnFe(Problem problem) {
        return problem.code().matches("fe\\..*|parallel\\.(unsupported|class|limit|after|before|with|chunk-size)");
    }

    Plan withProblems(List<Problem> more) {
        return new Plan(
                live, blueprint, Stream.concat(problems.stream(), more.stream()).toList(), changes, writes);
    }

    public Association fe() {
        return live.fe();
    }

    public List<Problem> errors() {
        return Validator.errors(problems);
    }

    /** How many LFBs, links, values and rows it sets or deletes. */
    public long operations() {
        return changes.stream().mapToLong(Change::operations).sum();
    }

    public boolean isEmpty() {
        return writes.isEmpty();
    }
}

package org.forces.cli.validate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import org.forces.model.files.FeProfile;
import org.forces.model.files.Profiles;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.source.FormatException;
import org.forces.validation.FileValidator;
import org.forces.validation.Problem;
import org.forces.validation.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Check designs, FE profiles and LFB libraries.")
public final class ValidateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A design, profile or library.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--profile",
            paramLabel = "FILE",
            description = "Check designs against this FE profile, not their own.")
    private @Nullable Path profile;

    @Option(names = "--sarif", description = "Print a SARIF 2.1.0 log on standard output, and nothing else.")
    private boolean sarif;

    @Mixin
    private JsonOutput json = new JsonOutput();

    @Override
    public Integer call() {
        if (sarif && json.wanted()) {
            throw Failure.usage("give either --json or --sarif");
        }
        List<Problem> problems = check();
        if (sarif) {
            json.print(Sarif.log(problems));
        } else if (json.wanted()) {
            json.print(ProblemJson.report(problems));
        } else {
            problems.forEach(System.out::println);
            System.err.println(summary(problems));
        }
        return problems.stream().anyMatch(Problem::isError) ? Failure.INPUT : 0;
    }

    private List<Problem> check() {
        // Designs that share a library or a profile would each repeat its problems.
        Set<Problem> problems = new LinkedHashSet<>();
        Optional<FeCapabilities> fe = Optional.empty();
        Path given = profile;
        if (given != null) {
            try {
                FeProfile read = Profiles.read(given);
                problems.addAll(FileValidator.check(read));
                fe = Optional.of(read.capabilities());
            } catch (FormatException e) {
                problems.add(Problem.of(e.fault()));
            }
        }
        if (problems.stream().noneMatch(Problem::isError)) {
            for (Path file : files) {
                problems.addAll(FileValidator.check(file, fe));
            }
        }
        return List.copyOf(problems);
    }

    private static String summary(List<Problem> problems) {
        int errors = Validator.errors(problems).size();
        return problems.isEmpty()
                ? "No problems."
                : count(errors, "error") + ", " + count(problems.size() - errors, "warning") + ".";
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}

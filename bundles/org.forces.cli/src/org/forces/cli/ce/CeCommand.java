package org.forces.cli.ce;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.forces.ce.CeException;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import org.forces.cli.validate.ProblemJson;
import org.forces.model.value.ValueException;
import org.forces.tml.TmlException;
import org.forces.validation.Problem;
import org.forces.validation.Validator;
import picocli.CommandLine.Mixin;

/** A command that acts as a CE: it gives each kind of failure its exit code. */
public abstract class CeCommand implements Callable<Integer> {
    @Mixin
    final JsonOutput json = new JsonOutput();

    /** Does the work, and returns the exit code. */
    protected abstract int run() throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        try {
            return run();
        } catch (CeException e) {
            String message = String.valueOf(e.getMessage());
            throw e.kind() == CeException.Kind.UNREACHABLE ? Failure.unreachable(message) : Failure.input(message);
        } catch (TmlException e) {
            throw Failure.of(e);
        } catch (ValueException e) {
            throw Failure.input(String.valueOf(e.getMessage()));
        }
    }

    /** Prints a line of the result for people; a peer's text in it cannot steer the terminal. */
    protected final void say(String line) {
        if (!json.wanted()) {
            System.out.println(line.replaceAll("\\p{Cc}", " "));
        }
    }

    protected final void print(JsonNode document) {
        if (json.wanted()) {
            json.print(document);
        }
    }

    /** Ends the command, with the first error, if a design has any. Warnings go to standard error. */
    protected final void refuseErrors(List<Problem> problems) {
        List<Problem> errors = Validator.errors(problems);
        if (!errors.isEmpty()) {
            String message = errors.getFirst()
                    + (errors.size() > 1 ? " (and " + (errors.size() - 1) + " more: see 'forces validate')" : "");
            print(ProblemJson.report(problems).put("error", message));
            throw Failure.input(message);
        }
    }

    protected static void warn(Stream<Problem> problems) {
        problems.filter(problem -> !problem.isError())
                .map(Problem::toString)
                .distinct()
                .forEach(System.err::println);
    }

    protected static void warn(String message) {
        System.err.println("warning: " + message.replaceAll("\\p{Cc}", " "));
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}

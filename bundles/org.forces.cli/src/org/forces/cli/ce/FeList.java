package org.forces.cli.ce;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forces.cli.Failure;
import org.forces.cli.PathConverter;
import org.forces.model.schema.IntKind;
import org.forces.model.typed.Numbers;
import org.forces.protocol.Ids;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The mixin for a command about several FEs. */
final class FeList {
    private static final int MOST = 10_000;
    private static final String RANGE = "(?:0[xX]\\p{XDigit}+|\\d+)(?:-(?:0[xX]\\p{XDigit}+|\\d+))?";
    private static final Pattern ANOTHER = Pattern.compile(RANGE + "(?:,.*|=.*)?");

    @Option(
            names = "--fe",
            paramLabel = "N[=DESIGN]",
            arity = "1..*",
            parameterConsumer = Words.class,
            description = "FE IDs, such as 1 2, 1,2 or 1-200; with =DESIGN for FEs that have a design of their own.")
    private final List<String> words = new ArrayList<>();

    /** Each FE in the order given, with its own design if it has one. */
    Map<Integer, Optional<Path>> parse() {
        Map<Integer, Optional<Path>> fes = new LinkedHashMap<>();
        for (String word : words) {
            String[] sides = word.split("=", 2);
            Optional<Path> design = sides.length == 2 ? Optional.of(PathConverter.parse(sides[1])) : Optional.empty();
            for (String range : sides[0].split(",", -1)) {
                String[] ends = range.split("-", 2);
                int first = id(ends[0]);
                int last = id(ends[ends.length - 1]);
                if (last < first || fes.size() + last - first >= MOST) {
                    throw Failure.usage(
                            "--fe " + range + ": a range counts upwards, and a command takes at most " + MOST + " FEs");
                }
                for (int id = first; id <= last; id++) {
                    if (!fes.computeIfAbsent(id, _ -> design).equals(design)) {
                        throw Failure.usage("FE " + id + " is given two designs");
                    }
                }
            }
        }
        return fes;
    }

    static int id(String text) {
        OptionalLong id = Numbers.parse(text, IntKind.UINT32);
        if (id.isEmpty() || id.getAsLong() == Ids.UNASSIGNED || !Ids.isFe((int) id.getAsLong())) {
            throw Failure.usage("--fe needs an ID from 1 to 0x3fffffff, not '" + text + "'");
        }
        return (int) id.getAsLong();
    }

    /** Takes words for as long as they are IDs, so that the design may follow them. */
    @NonNullByDefault({})
    static final class Words implements IParameterConsumer {
        @Override
        public void consumeParameters(java.util.Stack<String> args, ArgSpec option, CommandSpec command) {
            List<String> words = option.getValue();
            do {
                words.add(args.isEmpty() ? "" : args.pop());
            } while (!args.isEmpty() && ANOTHER.matcher(args.peek()).matches());
        }
    }
}

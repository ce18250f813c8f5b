package org.forces.cli.fe;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forces.cli.Failure;
import org.forces.cli.PathConverter;
import org.forces.model.schema.Names;
import org.forces.model.source.TextFile;
import org.forces.validation.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** A file of options for {@code forces fe}: one {@code name = value} a line, and comments after {@code #}. */
final class ConfigFile {
    private static final Pattern SETTING = Pattern.compile("(?:--)?([\\w-]+)(?:\\h*[=:]\\h*|\\h+|$)(.*)");

    private ConfigFile() {}

    /** The options of the command line, and those of the file that the command line does not name. */
    static FeFlags merge(Path file, ParseResult commandLine) throws IOException {
        List<String> arguments = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        TextFile text = TextFile.read(file);
        text.faults().forEach(guess -> System.err.println(Problem.of(guess)));
        List<String> lines = text.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replaceFirst("(^|\\h)#.*", "").replaceAll("^\\h+|\\h+$", "");
            try {
                if (!line.isEmpty()) {
                    arguments.addAll(argumentOf(line, commandLine, seen));
                }
            } catch (ParameterException | IllegalArgumentException bad) {
                throw Failure.input(file + ":" + (i + 1) + ": " + bad.getMessage());
            }
        }
        for (OptionSpec option : new LinkedHashSet<>(commandLine.matchedOptions())) {
            if (!option.longestName().equals("--config")) {
                option.stringValues().forEach(value -> arguments.add(option.longestName() + "=" + value));
            }
        }
        return parse(arguments);
    }

    private static List<String> argumentOf(String line, ParseResult commandLine, Set<String> seen) {
        Matcher setting = SETTING.matcher(line);
        if (!setting.matches()) {
            throw new IllegalArgumentException("a line is 'name = value'");
        }
        String name = "--" + Names.fold(setting.group(1)).replace('_', '-');
        OptionSpec option = new CommandLine(new FeFlags()).getCommandSpec().findOption(name);
        if (option == null) {
            throw new IllegalArgumentException("'forces fe' has no option " + name + " that a file may set");
        }
        if (!seen.add(name) && !option.isMultiValue()) {
            throw new IllegalArgumentException(name.substring(2) + " is set twice");
        }
        String value = setting.group(2).replaceFirst("^([\"'])(.*)\\1$", "$2");
        if (option.arity().max() == 0) {
            value = switch (Names.fold(value)) {
                case "", "yes", "on" -> "true";
                case "no", "off" -> "false";
                default -> value;
            };
        } else if (value.isEmpty()) {
            throw new IllegalArgumentException(name.substring(2) + " needs a value");
        }
        List<String> argument = List.of(name + "=" + value);
        parse(argument);
        return commandLine.hasMatchedOption(name) ? List.of() : argument;
    }

    private static FeFlags parse(List<String> arguments) {
        FeFlags flags = new FeFlags();
        PathConverter.addTo(new CommandLine(flags))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .parseArgs(arguments.toArray(String[]::new));
        return flags;
    }
}

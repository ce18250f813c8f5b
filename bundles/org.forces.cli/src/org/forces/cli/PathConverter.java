package org.forces.cli;

import java.nio.file.Path;
import org.forces.io.TypedPaths;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads every path of a command line or a configuration file as {@link TypedPaths} does. */
public final class PathConverter {
    private PathConverter() {}

    /** For all options of a command, and of the subcommands that it has by now. */
    public static CommandLine addTo(CommandLine command) {
        return command.registerConverter(Path.class, text -> {
            try {
                return TypedPaths.parse(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        });
    }

    /** For a path inside an option's value, such as {@code 1=FILE}. */
    public static Path parse(String text) {
        try {
            return TypedPaths.parse(text);
        } catch (IllegalArgumentException e) {
            throw Failure.usage(String.valueOf(e.getMessage()));
        }
    }
}

package org.forces.cli.ce;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.forces.cli.Failure;
import org.forces.io.TypedPaths;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.IntKind;
import org.forces.model.typed.Numbers;

/** The options that put a file at a port of a design, such as {@code --in 1=a.pcap}. */
public final class PortFiles {
    private static final String PORT_CLASS = "EtherPHYCop";

    private PortFiles() {}

    /** Reads {@code PORT=FILE} words. */
    public static Map<Integer, Path> parse(String option, List<String> words) {
        Map<Integer, Path> files = new TreeMap<>();
        for (String word : words) {
            String[] sides = word.split("=", 2);
            OptionalLong port = Numbers.parse(sides[0], IntKind.UINT32);
            if (sides.length < 2 || port.isEmpty() || sides[1].isEmpty()) {
                throw Failure.usage(option + " needs PORT=FILE, such as 1=a.pcap, not '" + word + "'");
            }
            if (files.put((int) port.getAsLong(), path(sides[1])) != null) {
                throw Failure.usage(option + " names port " + port.getAsLong() + " twice");
            }
        }
        return files;
    }

    /** The option as one argument; fails if the design has no such port. */
    public static String argument(String option, int port, Path file, Graph design) {
        List<Integer> known = ports(design);
        String word = Integer.toUnsignedString(port) + "=" + file;
        if (!known.contains(port)) {
            throw Failure.input("%s %s: the design has no %s with that instance; its ports are %s"
                    .formatted(option, word, PORT_CLASS, known));
        }
        return option + "=" + word;
    }

    public static List<Integer> ports(Graph design) {
        return design.instances().stream()
                .filter(lfb -> lfb.isA(PORT_CLASS))
                .map(Instance::instanceId)
                .sorted()
                .toList();
    }

    private static Path path(String text) {
        try {
            return TypedPaths.parse(text);
        } catch (IllegalArgumentException malformed) {
            throw Failure.usage(String.valueOf(malformed.getMessage()));
        }
    }
}

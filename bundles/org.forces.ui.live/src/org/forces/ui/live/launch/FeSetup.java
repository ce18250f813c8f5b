package org.forces.ui.live.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.forces.io.TypedPaths;

/**
 * The attributes of a Java FE's launch configuration, as typed. Any of them may be empty.
 *
 * @param input a capture file, or {@link #GENERATOR}
 * @param outputPorts numbers, separated by commas
 * @param outputPrefix the start of the path of each output port's capture
 * @param options further arguments for {@code forces fe}
 */
public record FeSetup(
        String input, String inputPort, String outputPorts, String outputPrefix, String profile, String options) {
    public static final String TYPE = "org.forces.ui.live.javaFe";
    public static final String GENERATOR = "generator";

    public static FeSetup of(ILaunchConfiguration configuration) throws CoreException {
        return new FeSetup(
                configuration.getAttribute("input", ""),
                configuration.getAttribute("inputPort", "1"),
                configuration.getAttribute("outputPorts", ""),
                configuration.getAttribute("outputPrefix", ""),
                configuration.getAttribute("profile", ""),
                configuration.getAttribute("options", ""));
    }

    public void writeTo(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute("input", input);
        configuration.setAttribute("inputPort", inputPort);
        configuration.setAttribute("outputPorts", outputPorts);
        configuration.setAttribute("outputPrefix", outputPrefix);
        configuration.setAttribute("profile", profile);
        configuration.setAttribute("options", options);
    }

    public Optional<Path> capture() {
        return input.isEmpty() || generates() ? Optional.empty() : Optional.of(TypedPaths.parse(input));
    }

    /** The files that playing the capture writes, by port. */
    public Map<String, Path> outputs() {
        Map<String, Path> files = new LinkedHashMap<>();
        if (capture().isPresent() && !outputPrefix.isEmpty()) {
            ports().forEach(port -> files.put(port, TypedPaths.parse(outputPrefix + port + ".pcap")));
        }
        return files;
    }

    public List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        capture().ifPresent(file -> arguments.addAll(List.of("--in", inputPort + "=" + file)));
        outputs().forEach((port, file) -> arguments.addAll(List.of("--out", port + "=" + file)));
        if (generates()) {
            arguments.addAll(List.of("--port", inputPort + "=" + input));
            // A generator of no packets takes what is sent to it, which a port with nothing behind it would drop.
            ports().filter(port -> !port.equals(inputPort))
                    .forEach(port -> arguments.addAll(List.of("--port", port + "=generator:count=0")));
        }
        if (!profile.isEmpty()) {
            arguments.addAll(List.of("--profile", profile));
        }
        arguments.addAll(List.of(DebugPlugin.parseArguments(options)));
        return arguments;
    }

    private boolean generates() {
        return input.equals(GENERATOR) || input.startsWith(GENERATOR + ":");
    }

    private Stream<String> ports() {
        return Stream.of(outputPorts.split("[,\\s]+")).filter(port -> !port.isEmpty());
    }
}

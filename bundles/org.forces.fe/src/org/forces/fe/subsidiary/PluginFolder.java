package org.forces.fe.subsidiary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forces.fe.state.ClassSet;
import org.forces.fe.state.Plugin;
import org.forces.fe.state.Rejection;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.value.StructValue;
import org.forces.protocol.ResultCode;

/** SM.LFBLoad: finds classes in the jars of the FE's plug-in folder. What a CE sends never becomes part of a path. */
public final class PluginFolder implements ClassSet.Loader {
    /** The one parameter of a row, which picks a jar by its file name. */
    public static final String JAR_PARAMETER = "jar";

    /** RFC 7729, 4.4.2. */
    private static final String DEFAULT_VERSION = "1.0";

    private final Optional<Path> folder;

    public PluginFolder(Optional<Path> folder) {
        this.folder = folder;
    }

    @Override
    public Plugin load(StructValue row) throws Rejection {
        int classId = row.get("LFBClassID").asInt();
        String version = text(row, "LFBVersion").orElse(DEFAULT_VERSION);
        StringBuilder faults = new StringBuilder();
        for (Path file : candidates(text(row, "Parameters"))) {
            try {
                PluginJar jar = new PluginJar(file);
                List<Library> libraries = jar.libraries();
                LfbClass found = libraries.getFirst().classes().getFirst();
                if (found.id() == classId
                        && found.version().equals(version)
                        && text(row, "LFBName").orElse(found.name()).equalsIgnoreCase(found.name())) {
                    return jar.start(libraries);
                }
            } catch (IOException | IllegalArgumentException unusable) {
                faults.append("; ").append(file.getFileName()).append(": ").append(unusable.getMessage());
            }
        }
        throw new Rejection(
                ResultCode.NOT_FOUND,
                "no jar in the plug-in folder has version " + version + " of class " + Integer.toUnsignedString(classId)
                        + text(row, "LFBName").map(name -> " named " + name).orElse("") + faults);
    }

    private List<Path> candidates(Optional<String> parameters) throws Rejection {
        Path root = folder.orElseThrow(
                () -> new Rejection(ResultCode.NOT_SUPPORTED, "this FE was started without --plugins"));
        if (parameters.isPresent() && !parameters.get().matches(JAR_PARAMETER + "=[^/\\\\]+")) {
            throw new Rejection(ResultCode.PERM, "the only parameter is jar=NAME, a file in the FE's plug-in folder");
        }
        try (Stream<Path> files = Files.list(root)) {
            return files.filter(file -> String.valueOf(file.getFileName()).endsWith(".jar"))
                    .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .filter(file ->
                            parameters.isEmpty() || parameters.get().equals(JAR_PARAMETER + "=" + file.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            throw new Rejection(ResultCode.NOT_FOUND, "the plug-in folder cannot be read");
        }
    }

    private static Optional<String> text(StructValue row, String field) {
        return row.find(field).map(value -> value.asString().strip()).filter(text -> !text.isEmpty());
    }
}

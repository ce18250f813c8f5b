package org.forces.fe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.lfbs.LfbSetup;
import org.forces.model.value.Value;
import org.forces.testing.Checkout;

/** Builds the example plug-in as examples/plugin/build does, against the classes under test. */
final class ExamplePlugin {
    private ExamplePlugin() {}

    /** Makes a plug-in folder. The edit applies to the class and to its definition. */
    static Path build(Path jars, UnaryOperator<String> edit) throws IOException {
        Path example = Checkout.path("examples/plugin");
        Path classes = Files.createTempDirectory(jars.getParent(), "classes");
        Files.createDirectory(jars);
        String api = Stream.of(LfbSetup.class, org.forces.engine.Lfb.class, Value.class)
                .map(type -> Path.of(URI.create(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .toString())
                .collect(Collectors.joining(File.pathSeparator));
        Path source = Files.writeString(
                classes.resolve("VlanTag.java"), edit.apply(Files.readString(example.resolve("VlanTag.java"))));
        Files.writeString(classes.resolve("VlanTag.xml"), edit.apply(Files.readString(example.resolve("VlanTag.xml"))));
        run("javac", "-proc:none", "-cp", api, "-d", classes, source);
        run("jar", "-c", "-f", jars.resolve("vlan-tag.jar"), "-m", example.resolve("manifest.txt"), "-C", classes, ".");
        return jars;
    }

    private static void run(String tool, Object... arguments) {
        assertEquals(
                0,
                ToolProvider.findFirst(tool)
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                Stream.of(arguments).map(String::valueOf).toArray(String[]::new)));
    }
}

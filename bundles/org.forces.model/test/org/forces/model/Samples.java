package org.forces.model;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.model.files.Libraries;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.FloatType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.StringType;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnionType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.FloatValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.testing.Checkout;
import org.forces.testing.Machine;

/** Inputs that several tests use. */
final class Samples {
    static final Path ACME = Checkout.path("bundles/org.forces.model/test/org/forces/model/acme.xml");
    static final Path LIBRARIES = Checkout.path("bundles/org.forces.model/libraries");

    private Samples() {}

    static LfbClass acme(String className) throws IOException {
        return Catalog.builtIn().with(Libraries.read(ACME)).require(className);
    }

    static ArrayType table(LfbClass lfbClass, String path) {
        return (ArrayType) ComponentPath.parse(lfbClass, path).type();
    }

    static ArrayType routes() {
        return table(Catalog.builtIn().require("IPv4UcastLPM"), "IPv4PrefixTable");
    }

    static String design(String body) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<datapath xmlns=\"urn:forces-studio:datapath:1\" name=\"d\">\n"
                + body + "</datapath>\n";
    }

    static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> found = files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
            assertFalse(found.isEmpty(), "no " + ending + " in " + folder);
            return found;
        }
    }

    /** What xmllint says against a file; empty if it is valid. */
    static String xmllint(Path schema, Path file) throws IOException, InterruptedException {
        Machine.requireProgram("xmllint");
        Process process = new ProcessBuilder(
                        "xmllint", "--nonet", "--noout", "--schema", schema.toString(), file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return process.waitFor() == 0 ? "" : output;
    }

    static void assertSays(String expected, Object actual) {
        assertTrue(String.valueOf(actual).contains(expected), () -> "expected \"" + expected + "\" in: " + actual);
    }

    /** A random value that the type allows. */
    static Value random(DataType declared, Random random) {
        return switch (declared.actual()) {
            case IntType type
            when !type.specials().isEmpty() ->
                Value.of(type.specials()
                        .get(random.nextInt(type.specials().size()))
                        .value());
            case IntType type
            when !type.ranges().isEmpty() -> Value.of(type.ranges().getFirst().max());
            case IntType type ->
                Value.of(
                        random.nextBoolean()
                                ? random.nextLong() & type.kind().max()
                                : type.kind().min());
            case BoolType _ -> Value.of(random.nextBoolean());
            case FloatType _ -> new FloatValue(random.nextFloat() * 1e9f);
            case StringType _ ->
                Value.of(random.ints(random.nextInt(5), 0, 16)
                        .mapToObj(i -> List.of(
                                        "=", "'", "\"", ",", ";", " ", "\n", "<", "&", "\\", "é", "😀", "0x1", "null",
                                        "-", "\t")
                                .get(i))
                        .collect(Collectors.joining()));
            case BytesType type -> {
                byte[] bytes = new byte[type.fixed() ? type.length() : 1 + random.nextInt(type.length())];
                for (int i = 0; i < bytes.length; i++) {
                    bytes[i] = (byte) (random.nextInt(3) == 0 ? random.nextInt() : 0);
                }
                yield Value.of(bytes);
            }
            case StructType type ->
                StructValue.of(
                        type,
                        type.fields().stream()
                                .map(field ->
                                        field.optional() && random.nextBoolean() ? null : random(field.type(), random))
                                .toArray(Value[]::new));
            case UnionType type -> {
                Component field = type.fields().get(random.nextInt(type.fields().size()));
                yield new UnionValue(field.id(), random(field.type(), random));
            }
            case ArrayType type -> {
                ArrayValue.Builder rows = ArrayValue.builder();
                boolean gaps = !type.fixed() && random.nextBoolean();
                int count = type.fixed()
                        ? type.length()
                        : Math.min(type.length(), random.nextInt(type.keys().isEmpty() ? 4 : 2));
                for (int i = 0; i < count; i++) {
                    rows.put(gaps ? random.nextInt() : i, random(type.element(), random));
                }
                yield rows.build();
            }
            default -> throw new IllegalArgumentException(declared.name());
        };
    }
}

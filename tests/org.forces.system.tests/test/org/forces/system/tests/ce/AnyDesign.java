package org.forces.system.tests.ce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.Position;
import org.forces.model.files.GraphWriter;
import org.forces.model.files.Libraries;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.FloatType;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.IntType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.StringType;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnionType;
import org.forces.model.source.Blanks;
import org.forces.model.source.Origin;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.FloatValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.testing.AwkwardText;
import org.forces.testing.Checkout;
import org.forces.testing.Child;

/** Random designs around a plug-in that has a component of every kind of type. */
final class AnyDesign {
    static final int CLASS_ID = 70001;

    private static final String TYPES = """
            <LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="Types"><dataTypeDefs>
              <dataTypeDef><name>Inner</name><synopsis>%s</synopsis><struct>
                <component componentID="1"><name>Text</name><synopsis/><optional/><typeRef>string</typeRef></component>
                <component componentID="2"><name>List</name><synopsis/><array><typeRef>string</typeRef></array></component>
              </struct></dataTypeDef>
              <dataTypeDef><name>Row</name><synopsis/><struct>
                <component componentID="1"><name>Name</name><synopsis/><typeRef>string</typeRef></component>
                <component componentID="2"><name>Note</name><synopsis/><optional/><typeRef>string</typeRef></component>
                <component componentID="3"><name>Inner</name><synopsis/><typeRef>Inner</typeRef></component>
                <component componentID="4"><name>Bytes</name><synopsis/><typeRef>octetstring[20]</typeRef></component>
                <component componentID="5"><name>Either</name><synopsis/><union>
                  <component componentID="1"><name>Real</name><synopsis/><typeRef>float64</typeRef></component>
                  <component componentID="2"><name>Big</name><synopsis/><typeRef>uint64</typeRef></component>
                </union></component>
              </struct></dataTypeDef>
            </dataTypeDefs></LFBLibrary>""".formatted("longer than one message ".repeat(12_000));

    private static final String COMPONENTS = """
            <component componentID="3"><name>Text</name><synopsis/><typeRef>string</typeRef></component>
            <component componentID="4"><name>One</name><synopsis/><typeRef>Row</typeRef></component>
            <component componentID="5"><name>Rows</name><synopsis/><array><typeRef>Row</typeRef></array></component>
            <component componentID="6"><name>Größe</name><synopsis/><array><typeRef>string</typeRef></array></component>
            <component componentID="7"><name>Grüße</name><synopsis/><array><typeRef>string</typeRef></array></component>
            <component componentID="8"><name>Fixed</name><synopsis/>
              <array type="fixed-size" length="1002"><typeRef>int16</typeRef></array></component>
            </components>""";

    private final Random random;
    private final Catalog catalog;

    AnyDesign(long seed, Path library) throws IOException {
        random = new Random(seed);
        catalog = Catalog.builtIn().with(Libraries.read(library));
    }

    /** Builds the example plug-in with more components, whose types are in a second library. Returns its own. */
    static Path buildPlugin(Path source, Path plugins) throws IOException {
        Child.run("cp", "-r", Checkout.path("examples/plugin"), source).expectExit(0);
        Path library = source.resolve("VlanTag.xml");
        Files.writeString(
                library,
                Files.readString(library)
                        .replace("<LFBClassDefs>", "<load library='Types' location='types.xml'/><LFBClassDefs>")
                        .replace("</components>", COMPONENTS));
        Files.writeString(source.resolve("types.xml"), TYPES);
        Files.writeString(Files.createDirectories(plugins).resolve("types.xml"), TYPES);
        ProcessBuilder build = new ProcessBuilder(source.resolve("build").toString(), plugins.toString());
        build.environment().put("JAVA_HOME", System.getProperty("java.home"));
        build.environment()
                .put(
                        "FORCES_JAR",
                        Path.of(System.getProperty("forces.command"))
                                .resolveSibling("forces.jar")
                                .toString());
        try (Child javac = Child.start(build)) {
            javac.finish().expectExit(0);
        }
        return library;
    }

    /** A chain of LFBs. One without the plug-in does not know its library either. */
    Blueprint next(boolean withPlugin) {
        List<Instance> lfbs = new ArrayList<>();
        List<Connection> links = new ArrayList<>();
        Map<String, Position> layout = new HashMap<>();
        for (int i = 0, count = 1 + random.nextInt(3); i < count; i++) {
            boolean plugin = withPlugin && (i == 0 || random.nextBoolean());
            LfbClass lfbClass = catalog.require(plugin ? "Ext-VlanTag" : "Ext-Counter");
            StructValue values = StructValue.empty(lfbClass.struct());
            for (Component component : lfbClass.components()) {
                if (plugin && component.id() > 2 && random.nextInt(4) > 0) {
                    values = values.with(component.id(), value(component.type(), true));
                }
            }
            String name = i == 0 && random.nextInt(4) == 0 ? "FEObject_1" : name(i);
            if (i > 0) {
                links.add(new Connection(Endpoint.of(lfbs.getLast().name(), "PktsOut"), Endpoint.of(name, "PktsIn")));
            }
            lfbs.add(Instance.of(name, lfbClass, 3 * i + 1 + random.nextInt(2), values));
            if (random.nextBoolean()) {
                layout.put(name, new Position(random.nextInt(), random.nextInt()));
            }
        }
        return Blueprint.of(
                new Graph(name(0), withPlugin ? catalog : Catalog.builtIn(), lfbs, links, Origin.NONE), layout);
    }

    /** A file cannot give a name with space around it. */
    private String name(int number) {
        return Blanks.strip(AwkwardText.next(random) + number + AwkwardText.next(random));
    }

    private Value value(DataType type, boolean mayBeLarge) {
        return switch (type.actual()) {
            case StringType _ -> Value.of(AwkwardText.next(random));
            case IntType integer ->
                Value.of(integer.kind() == IntKind.UINT64 ? random.nextLong() : (short) random.nextInt());
            case FloatType _ -> new FloatValue(random.nextGaussian() * Math.pow(10, random.nextInt(-200, 200)));
            case BytesType bytes -> {
                byte[] content = new byte[random.nextInt(bytes.length())];
                random.nextBytes(content);
                yield Value.of(content);
            }
            case UnionType union -> {
                Component field =
                        union.fields().get(random.nextInt(union.fields().size()));
                yield new UnionValue(field.id(), value(field.type(), false));
            }
            case StructType struct ->
                StructValue.of(
                        struct,
                        struct.fields().stream()
                                .map(field ->
                                        field.optional() && random.nextBoolean() ? null : value(field.type(), false))
                                .toArray(Value[]::new));
            case ArrayType array -> {
                boolean large = mayBeLarge && random.nextBoolean();
                int size =
                        array.fixed() ? array.length() : random.nextInt(4) + (large ? GraphWriter.MOST_INLINE_ROWS : 0);
                int step = array.fixed() ? 1 : 1 + random.nextInt(2);
                ArrayValue.Builder rows = ArrayValue.builder();
                for (int row = 0; row < size; row++) {
                    rows.put(row * step, value(array.element(), false));
                }
                yield rows.build();
            }
            default -> throw new IllegalArgumentException(type.name());
        };
    }
}

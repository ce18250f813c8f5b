package org.forces.fe;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.lfbs.runtime.Datapath;
import org.forces.lfbs.runtime.Implementations;
import org.forces.model.files.Designs;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Endpoint;
import org.forces.model.graph.Graph;
import org.forces.model.graph.Instance;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Port;
import org.forces.model.schema.StructType;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;
import org.forces.protocol.Bytes;
import org.forces.protocol.OperationType;
import org.forces.protocol.ResultCode;
import org.forces.protocol.Tlv;
import org.forces.testing.Checkout;
import org.forces.validation.FileValidator;
import org.forces.validation.JavaFe;
import org.forces.validation.Problem;
import org.forces.validation.Validator;
import org.junit.jupiter.api.Test;

/** The FE takes a design if and only if the validator finds no error in it. */
class ValidatedDesignsTest extends FeTestBase {
    private static final List<String> NUMBERS = List.of("0", "0", "1", "2", "80", "65535");

    /** Any value of a type, with numbers from so few that they often meet. */
    private static String value(DataType type, Random random) {
        return switch (type.actual()) {
            case BoolType _ -> Boolean.toString(random.nextBoolean());
            case IntType number -> {
                List<String> allowed = NUMBERS.stream()
                        .filter(each -> number.allows(Long.parseLong(each)))
                        .toList();
                yield allowed.get(random.nextInt(allowed.size()));
            }
            case StructType struct ->
                struct.fields().stream()
                        .map(field -> field.name() + ": " + value(field.type(), random))
                        .collect(Collectors.joining(", ", "{", "}"));
            case ArrayType array -> "[" + value(array.element(), random) + "]";
            default -> Notation.toJson(type, Values.defaultOf(type));
        };
    }

    private static String lfb(LfbClass type, Random random) {
        return type.components().stream()
                .filter(component -> component.access().writable() && !component.isNamedAsStatistic())
                .map(component -> "<set path='" + component.name() + "'>" + value(component.type(), random) + "</set>")
                .collect(Collectors.joining("\n", "<lfb name='x' class='" + type.name() + "'>", "</lfb>"));
    }

    /** Whether the design was taken. The FE is then empty again. */
    private boolean agree(TestCe ce, String content) throws IOException {
        Path file = Files.writeString(folder.resolve("d.datapath"), "<datapath>" + content + "</datapath>");
        List<Problem> errors = Validator.errors(FileValidator.check(file));
        String selectors = ce.get(OBJECT, "LFBSelectors");
        boolean taken = ce.config(Op.design(file).toArray(Op[]::new)) == ResultCode.SUCCESS;
        assertEquals(errors.isEmpty(), taken, content + errors);
        ce.must(Op.set(OBJECT, "LFBTopology", "[]"), Op.set(OBJECT, "LFBSelectors", selectors));
        return taken;
    }

    @Test
    void anyValuesOfAnyBuiltInClass() throws IOException {
        TestCe ce = start();
        Random random = new Random(15);
        Set<String> refused = new HashSet<>();
        for (LfbClass type : Catalog.builtIn().classes()) {
            for (int i = 0;
                    i < 12
                            && !JavaFe.CORE_CLASSES.contains(type.name())
                            && !type.name().matches(".*(Splitter|Merger)");
                    i++) {
                if (!agree(ce, lfb(type, random))) {
                    refused.add(type.name());
                }
            }
        }
        assertTrue(refused.containsAll(Set.of("EtherMACIn", "Ext-Classifier", "Ext-Meter")), refused::toString);
    }

    /** The engine has its own idea of a section's shape, which must not be narrower than the rules'. */
    @Test
    void anyWiringThatValidatesIsBuilt() throws IOException {
        Graph nested =
                Designs.read(Checkout.path("examples/nested/nested.datapath")).graph();
        List<Endpoint> outputs = new ArrayList<>();
        List<Endpoint> inputs = new ArrayList<>();
        for (Instance lfb : nested.instances()) {
            LfbClass type = lfb.lfbClass().orElseThrow();
            for (Port port : Stream.concat(type.inputs().stream(), type.outputs().stream())
                    .toList()) {
                for (int index = 0; index < (port.group() ? 3 : 1); index++) {
                    (port.input() ? inputs : outputs).add(Endpoint.of(lfb.name(), port, index));
                }
            }
        }
        Random random = new Random(15);
        Graph design = nested;
        int built = 0;
        try (Datapath datapath = new Datapath(host.workers(), Implementations.builtIn(), (_, _, _) -> false)) {
            for (int i = 0; i < 10_000; i++) {
                List<Connection> links = new ArrayList<>(design.links());
                for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
                    Endpoint from = outputs.get(random.nextInt(outputs.size()));
                    links.removeIf(link -> link.from().equals(from));
                    if (random.nextInt(4) > 0) {
                        links.add(new Connection(from, inputs.get(random.nextInt(inputs.size()))));
                    }
                }
                Graph next = nested.withLinks(links);
                design = i % 1000 == 0 ? nested : design;
                if (Validator.refusals(next, profile, next).isEmpty()) {
                    assertDoesNotThrow(() -> datapath.prepare(next), links::toString);
                    design = next;
                    built++;
                }
            }
        }
        assertTrue(built > 100, built + " were valid");
    }

    @Test
    void theHighestIndexAndTheDeepestNesting() throws IOException {
        TestCe ce = start();
        String ends = "<lfb name='a' class='RedirectIn'/><lfb name='z' class='RedirectOut'/>";
        assertTrue(agree(ce, ends + "<link from='a.PktsOut[65535]' to='z.PktsIn'/>"));
        assertFalse(agree(ce, ends + "<link from='a.PktsOut[65536]' to='z.PktsIn'/>"));
        StringBuilder design = new StringBuilder(ends);
        String from = "a.PktsOut[0]";
        String to = "z.PktsIn";
        for (int depth = 1; depth <= JavaFe.MOST_NESTING + 1; depth++) {
            design.append("""
                    <lfb name='s#' class='Ext-NestedSplitter'/><lfb name='m#' class='Ext-NestedMerger'/>
                    <link from='%s' to='s#.SplitterIn'/><link from='m#.MergerOut' to='%s'/>
                    """.replace("#", Integer.toString(depth)).formatted(from, to));
            from = "s" + depth + ".SplitterOut[0]";
            to = "m" + depth + ".MergerIn[0]";
            if (depth >= JavaFe.MOST_NESTING) {
                assertEquals(
                        depth == JavaFe.MOST_NESTING,
                        agree(ce, design + "<link from='" + from + "' to='" + to + "'/>"));
            }
        }
    }

    @Test
    void theTypeOfADisciplineLetsInOnlyRoundRobin() throws IOException {
        String scheduler = "GenericScheduler.1";
        TestCe ce = start();
        ce.must(Op.create(10, scheduler));
        assertEquals(
                ResultCode.VALUE_OUT_OF_RANGE,
                ce.config(
                        Op.of(scheduler, OperationType.SET, "SchedulingDiscipline", new Tlv.FullData(Bytes.ofInt(2)))));
    }
}

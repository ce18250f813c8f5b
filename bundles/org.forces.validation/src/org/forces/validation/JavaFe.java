package org.forces.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.schema.Names;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.IntValue;
import org.forces.model.value.StringValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;

/** The limits of the Java FE that no capability of the RFCs can state. The FE and the rules both take them from here. */
public final class JavaFe {
    /** The core LFBs count too. */
    public static final int MOST_LFBS = 65_536;

    public static final int MOST_NESTING = 64;
    public static final int HIGHEST_PORT_INDEX = 65_535;

    /** The classes of which instance 1 always exists, and no other can. */
    public static final List<String> CORE_CLASSES = List.of(
            FeCapabilities.FE_OBJECT, "FEPO", "SM", FeCapabilities.CORE_PARALLELIZATION, FeCapabilities.RUNTIME);

    /** What a row of SM.Debug may name. The first is one FE's own, and the FEs of a process share the others. */
    public static final List<String> LOG_MODULES = List.of("fe", "engine", "lfbs", "tml");

    private JavaFe() {}

    /** Why the FE does not take a value that fits the type of a built-in class's component. */
    public static Optional<String> refusal(String className, String component, Value value) {
        return switch (className) {
            // Flow control is optional (RFC 6956, 5.1.2.2), and a CE must not be left believing that it is on.
            case "EtherMACIn", "EtherMACOut" ->
                when(
                        component.endsWith("FlowControl") && value.equals(Value.of(true)),
                        "the Java FE does no Ethernet flow control; leave it false");
            case "FEPO" ->
                component.equals("MulticastFEIDs")
                        ? firstOf(value, JavaFe::multicastId)
                        : when(
                                (component.equals("CEHDI") || component.equals("FEHI")) && value.equals(Value.of(0)),
                                "a heartbeat interval is at least 1 ms; the policies turn heartbeats off");
            case "SM" ->
                component.equals("Debug")
                        ? firstOf(value, row -> logModule(row).or(() -> logFile(row)))
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** RFC 5810, 6.1. */
    private static Optional<String> multicastId(Value row) {
        return when(
                row instanceof IntValue(long id) && (id < 0xC000_0000L || id > 0xFFFF_FFEFL),
                row + " is not a multicast ID; those are 0xC0000000 to 0xFFFFFFEF");
    }

    /** Why the module in a row of SM.Debug is refused. */
    public static Optional<String> logModule(Value row) {
        String module = text(row, "lmodule");
        return when(
                !LOG_MODULES.contains(Names.fold(module)),
                "there is no module " + ValueException.quote(module) + "; there are " + String.join(", ", LOG_MODULES));
    }

    /** Why the file in a row of SM.Debug is refused. */
    public static Optional<String> logFile(Value row) {
        return when(!text(row, "filename").isEmpty(), "a module logs to standard error, so leave filename empty");
    }

    private static String text(Value row, String field) {
        return row instanceof StructValue struct && struct.find(field).orElse(row) instanceof StringValue(String text)
                ? text
                : "";
    }

    private static Optional<String> firstOf(Value table, Function<Value, Optional<String>> refusal) {
        return table instanceof ArrayValue rows
                ? rows.values().stream()
                        .flatMap(row -> refusal.apply(row).stream())
                        .findFirst()
                : Optional.empty();
    }

    private static Optional<String> when(boolean refused, String why) {
        return refused ? Optional.of(why) : Optional.empty();
    }
}

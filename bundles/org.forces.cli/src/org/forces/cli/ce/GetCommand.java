package org.forces.cli.ce;

import java.io.IOException;
import java.util.Optional;
import org.forces.ce.access.Target;
import org.forces.cli.Failure;
import org.forces.model.schema.PropertyTypes;
import org.forces.protocol.Tlv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forces get}. */
@Command(name = "get", description = "Read a component, or a whole LFB, from an FE.")
public final class GetCommand extends ComponentCommand {
    @Parameters(index = "1", arity = "0..1", paramLabel = "PATH", description = "Such as IPv4PrefixTable[0].Prefixlen.")
    private String path = "";

    @Option(names = "--properties", description = "Read its properties, not its value.")
    private boolean properties;

    @Mixin
    private final RowOptions rows = new RowOptions();

    @Override
    protected int run() throws IOException {
        Target target = target(path);
        Optional<Tlv> selector = rows.selector(target);
        boolean whole = target.path().ids().isEmpty();
        if (properties && selector.isPresent()) {
            throw Failure.usage("--properties does not go with --rows or --key");
        }
        if (properties) {
            return perform(
                    target,
                    whole ? PropertyTypes.LFB : PropertyTypes.of(target.type()),
                    fe -> Optional.of(fe.properties(target)));
        }
        if (selector.isPresent()) {
            return perform(target, target.tableType(), fe -> Optional.of(fe.getRows(target, selector.get())));
        }
        return perform(target, target.type(), fe -> Optional.of(whole ? fe.getInstance(target) : fe.get(target)));
    }
}

package org.forces.cli.ce;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.forces.ce.access.Target;
import org.forces.ce.access.Write;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code forces del}. */
@Command(name = "del", description = "Delete rows on an FE, or return a component to its default.")
public final class DelCommand extends ComponentCommand {
    @Parameters(index = "1", paramLabel = "PATH", description = "Such as IPv4PrefixTable[0].")
    private String path = "";

    @Mixin
    private final RowOptions rows = new RowOptions();

    @Override
    protected int run() throws IOException {
        Target target = target(path);
        Write delete = new Write.Delete(target, rows.selector(target).stream().toList());
        return perform(target, target.type(), fe -> {
            fe.apply(List.of(delete));
            return Optional.empty();
        });
    }
}

package org.forces.cli.ce;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.access.Target;
import org.forces.ce.access.Write;
import org.forces.model.schema.PropertyTypes;
import org.forces.model.schema.StructType;
import org.forces.model.source.Repeats;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Notation;
import org.forces.model.typed.StructDraft;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forces set}. */
@Command(name = "set", description = "Set a component on an FE.")
public final class SetCommand extends ComponentCommand {
    @Parameters(index = "1", paramLabel = "PATH", description = "Such as IPv4PrefixTable[0].Prefixlen.")
    private String path = "";

    @Parameters(
            index = "2",
            paramLabel = "VALUE",
            description = "As in a design: plain text, or JSON for a struct or table.")
    private String text = "";

    @Option(
            names = "--property",
            paramLabel = "NAME",
            description = "Set this property of it, such as an alias's targetLFBClass.")
    private @Nullable String property;

    @Override
    protected int run() throws IOException {
        Target target = target(path);
        if (property == null
                && StructDraft.prefixAt(
                                target.lfbClass().struct(), target.path().ids())
                        .isPresent()) {
            return setPrefix(target);
        }
        Write write = write(target);
        return perform(target, target.type(), fe -> {
            fe.apply(List.of(write));
            return Optional.empty();
        });
    }

    /** One text may give both the address and the length, which must then change together. */
    private int setPrefix(Target field) throws IOException {
        IdPath ids = field.path().ids();
        Target row = new Target(field.lfbClass(), field.instanceId(), ComponentPath.of(field.lfbClass(), ids.parent()));
        IdPath part = IdPath.of(ids.last());
        // Bad text is refused before waiting for the FE.
        StructDraft.edit(row.type(), Values.defaultOf(row.type()), part, text, _ -> {});
        return perform(field, field.type(), fe -> {
            fe.set(row, StructDraft.edit(row.type(), fe.get(row), part, text, host -> warn(host, "")));
            return Optional.empty();
        });
    }

    private static void warn(StructDraft.Host host, String more) {
        System.err.println("warning: " + host.message() + more + " [" + StructDraft.HOST_ROUTE + "]");
    }

    private Write write(Target target) {
        String name = property;
        if (name == null) {
            Repeats<StructDraft.Host> hosts = new Repeats<>();
            Value value = Notation.parse(target.type(), text, false, (host, _) -> hosts.add(host));
            hosts.forEach(SetCommand::warn);
            return new Write.Replace(target, value);
        }
        StructType all = PropertyTypes.of(target.type());
        ComponentPath field = ComponentPath.root(all).resolve(name);
        Value value = Notation.parse(field.type(), text);
        return new Write.Property(
                target,
                target.path().ids(),
                all,
                StructValue.empty(all).with(field.ids().get(0), value));
    }
}

package org.forces.cli;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** The subcommands. They are listed by class name so that a run loads only the one that it needs. */
public final class Commands {
    private static final List<String> TOP_LEVEL = List.of(
            "studio.DemoCommand",
            "studio.StudioCommand",
            "validate.ValidateCommand",
            "ce.RunCommand",
            "fe.FeCommand",
            "ce.DeployCommand",
            "ce.DiffCommand",
            "ce.PullCommand",
            "ce.HistoryCommand",
            "ce.RollbackCommand",
            "ce.GetCommand",
            "ce.SetCommand",
            "ce.WatchCommand",
            "ce.TraceCommand",
            "ce.ArpCommand",
            "decode.DecodeCommand",
            "export.ExportCommand",
            "transport.KeygenCommand",
            "transport.IpsecCommand",
            "bench.BenchCommand",
            "soak.SoakCommand",
            "ce.DelCommand");

    /** Subcommands of {@code bench} that live beside what they measure. */
    private static final List<String> BENCHMARKS =
            List.of("validate.ValidateBenchmark", "ce.DeployBenchmark", "export.EditorBenchmark");

    private Commands() {}

    /** Adds the named subcommand to the root, or all of them if there is none of that name. */
    static void addTo(CommandLine root, String name) {
        List<String> named = TOP_LEVEL.stream()
                .filter(type -> type.toLowerCase(Locale.ROOT).endsWith("." + name + "command"))
                .toList();
        add(root, named.isEmpty() ? TOP_LEVEL : named);
        CommandLine bench = root.getSubcommands().get("bench");
        if (bench != null) {
            add(bench, BENCHMARKS);
        }
    }

    private static void add(CommandLine parent, List<String> types) {
        for (String type : types) {
            try {
                parent.addSubcommand(Class.forName("org.forces.cli." + type));
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("the installation lacks " + type, e);
            }
        }
    }
}

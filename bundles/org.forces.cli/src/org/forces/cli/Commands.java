package org.forces.cli;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** The subcommands. They are listed by class name so that a run loads only the one that it needs. */
public final class Commands {
    private static final List<String> TOP_LEVEL = List.of(
            "cli.studio.DemoCommand",
            "cli.studio.StudioCommand",
            "cli.validate.ValidateCommand",
            "cli.ce.RunCommand",
            "cli.fe.FeCommand",
            "cli.ce.DeployCommand",
            "cli.ce.DiffCommand",
            "cli.ce.PullCommand",
            "cli.ce.HistoryCommand",
            "cli.ce.RollbackCommand",
            "cli.ce.GetCommand",
            "cli.ce.SetCommand",
            "cli.ce.WatchCommand",
            "cli.ce.TraceCommand",
            "cli.ce.ArpCommand",
            "cli.decode.DecodeCommand",
            "cli.export.ExportCommand",
            "cli.transport.KeygenCommand",
            "cli.transport.IpsecCommand",
            "bench.datapath.BenchCommand",
            "bench.soak.SoakCommand",
            "cli.ce.DelCommand");

    /** Subcommands of {@code bench}. Their bundle builds on this one, and is found on the flat class path. */
    private static final List<String> BENCHMARKS =
            List.of("bench.tools.ValidateBenchmark", "bench.tools.DeployBenchmark", "bench.tools.EditorBenchmark");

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
                parent.addSubcommand(Class.forName("org.forces." + type));
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("the installation lacks " + type, e);
            }
        }
    }
}

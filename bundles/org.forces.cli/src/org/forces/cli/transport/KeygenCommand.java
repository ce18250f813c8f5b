package org.forces.cli.transport;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.forces.cli.Failure;
import org.forces.cli.JsonOutput;
import org.forces.tml.ForcesIds;
import org.forces.tml.TmlException;
import org.forces.tml.security.Authority;
import org.forces.tml.security.KeyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code forces keygen}. */
@Command(
        name = "keygen",
        description = "Makes the keys and certificates with which CEs and FEs prove their IDs to each other.")
public final class KeygenCommand implements Callable<Integer> {
    static final int DEFAULT_CE = 0x4000_0001;

    @Parameters(
            paramLabel = "DIR",
            arity = "0..1",
            description = "The folder, new or from an earlier run. Default: keys.")
    private Path folder = Path.of("keys");

    @Option(
            names = "--ce",
            paramLabel = "ID",
            split = ",",
            converter = IdConverter.class,
            description = "The CEs. A new folder gets 0x40000001 if none is named.")
    private List<Integer> ces = new ArrayList<>();

    @Option(names = "--fe", paramLabel = "ID", split = ",", converter = IdConverter.class, description = "The FEs.")
    private List<Integer> fes = new ArrayList<>();

    @Option(names = "--days", paramLabel = "N", description = "How long new certificates are valid. Default: 3650.")
    private int days = 3650;

    @Mixin
    private JsonOutput json = new JsonOutput();

    @Override
    public Integer call() {
        if (ces.isEmpty() && fes.isEmpty()) {
            throw Failure.usage("name the elements that need keys, for example: forces keygen keys --fe 1,2");
        }
        if (days < 1 || days > 36_500) {
            throw Failure.usage("--days must be from 1 to 36500, not " + days);
        }
        ces.forEach(KeygenCommand::requireCe);
        fes.forEach(KeygenCommand::requireFe);
        var keys = new KeyFolder(folder);
        Set<Integer> ids = new LinkedHashSet<>(ces);
        if (ces.isEmpty() && !Files.exists(keys.certificateFile(KeyFolder.AUTHORITY))) {
            ids.add(DEFAULT_CE);
        }
        ids.addAll(fes);
        try {
            issue(keys, ids);
        } catch (TmlException e) {
            throw Failure.input(String.valueOf(e.getMessage()));
        }
        return 0;
    }

    private void issue(KeyFolder keys, Set<Integer> ids) throws TmlException {
        Authority authority = Authority.in(keys);
        ObjectNode report = JsonOutput.object()
                .put("authority", keys.certificateFile(KeyFolder.AUTHORITY).toString());
        ArrayNode elements = report.putArray("elements");
        List<String> lines = new ArrayList<>();
        for (int id : ids) {
            boolean made = authority.issue(id, Duration.ofDays(days));
            Path certificate = keys.certificateFile(KeyFolder.nameOf(id));
            Path key = keys.keyFile(KeyFolder.nameOf(id));
            elements.addObject()
                    .put("id", id)
                    .put("new", made)
                    .put("certificate", certificate.toString())
                    .put("key", key.toString());
            lines.add("%s: %s %s and %s".formatted(ForcesIds.name(id), made ? "made" : "kept", certificate, key));
        }
        if (json.wanted()) {
            json.print(report);
        } else {
            lines.forEach(System.out::println);
            System.out.println(
                    "Give each machine its own two files and authority.pem. Keep authority.key to yourself.");
        }
    }

    static void requireCe(int id) {
        if (!ForcesIds.isCe(id)) {
            throw Failure.usage("a CE's ID is from 0x40000000 to 0x7fffffff, not 0x%x".formatted(id));
        }
    }

    static void requireFe(int id) {
        if (!ForcesIds.isFe(id)) {
            throw Failure.usage("an FE's ID is at most 0x3fffffff, not 0x%x".formatted(id));
        }
    }
}

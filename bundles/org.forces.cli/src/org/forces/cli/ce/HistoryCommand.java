package org.forces.cli.ce;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.forces.ce.deploy.HistoryEntry;
import org.forces.cli.JsonOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code forces history}. */
@Command(name = "history", description = "List the deploys and rollbacks that were made from here, oldest first.")
public final class HistoryCommand extends CeCommand {
    @Mixin
    private final FeList fes = new FeList();

    @Mixin
    private final HistoryOption folder = new HistoryOption();

    @Override
    protected int run() throws IOException {
        Set<Integer> wanted = fes.parse().keySet();
        ObjectNode document = JsonOutput.object();
        ArrayNode list = document.putArray("history");
        for (HistoryEntry entry : folder.open().entries()) {
            List<HistoryEntry.Part> parts = entry.parts().stream()
                    .filter(part -> wanted.isEmpty() || wanted.contains(part.feId()))
                    .toList();
            if (!parts.isEmpty()) {
                list.add(entry.toJson());
            }
            for (HistoryEntry.Part part : parts) {
                String what = part.undoes() == 0 ? "deploy of '" + part.design() + "'" : "rollback of " + part.undoes();
                say("%3d  %s  FE %d  %s, %s%s"
                        .formatted(
                                entry.number(),
                                entry.time(),
                                part.feId(),
                                what,
                                count(part.operations(), "operation"),
                                entry.confirmed() ? "" : ", not confirmed"));
            }
        }
        if (list.isEmpty()) {
            say("No deploys are recorded.");
        }
        print(document);
        return 0;
    }
}

package org.forces.ce.deploy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.ce.Progress;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.io.TypedPaths;

/**
 * Deploys, remembered so that they can be undone. Each is a numbered folder with {@code entry.json} and, for each FE,
 * a {@link Snapshot} of what it held before. The folder is written before anything is sent.
 */
public final class History {
    /** How many entries are kept for each FE. */
    public static final int KEPT = 20;

    private static final String ENTRY = "entry.json";

    private final Path folder;

    public History(Path folder) {
        this.folder = folder;
    }

    /** {@code $FORCES_HISTORY}, else {@code forces/history} in the user's XDG state folder. */
    public static History standard() {
        Path state = variable("XDG_STATE_HOME")
                .orElse(variable("HOME")
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(".local/state"));
        return new History(variable("FORCES_HISTORY").orElse(state.resolve("forces/history")));
    }

    /** Oldest first. */
    public List<HistoryEntry> entries() throws IOException {
        List<HistoryEntry> entries = new ArrayList<>();
        for (int number : numbers()) {
            Path file = folderOf(number).resolve(ENTRY);
            if (Files.exists(file)) {
                entries.add(HistoryEntry.read(number, file));
            }
        }
        return entries;
    }

    /** As {@link Deployer#apply}. Returns the new entry; there is none if nothing had to change. */
    public Optional<HistoryEntry> deploy(List<Plan> plans, Progress progress) throws IOException {
        return record(plans, Map.of(), progress);
    }

    /** The latest deploy to an FE that has not been undone. */
    public Optional<HistoryEntry> undoable(int feId) throws IOException {
        return undoable(entries(), feId);
    }

    /** The FEs of the latest deploy that has not been undone, without those on which it has. */
    public List<Integer> latestFes() throws IOException {
        List<HistoryEntry> entries = entries();
        for (HistoryEntry entry : entries.reversed()) {
            List<Integer> fes = entry.parts().stream()
                    .map(HistoryEntry.Part::feId)
                    .filter(feId -> undoable(entries, feId)
                            .filter(latest -> latest.number() == entry.number())
                            .isPresent())
                    .toList();
            if (!fes.isEmpty()) {
                return fes;
            }
        }
        return List.of();
    }

    /** What an FE held before a deploy. */
    public Blueprint before(HistoryEntry entry, int feId) throws IOException {
        return Blueprint.read(snapshot(entry.number(), feId));
    }

    /** The plans that undo each FE's latest deploy. */
    public List<Plan> planRollback(List<Association> fes, Progress progress) throws IOException {
        List<HistoryEntry> entries = entries();
        Map<Association, Blueprint> saved = new LinkedHashMap<>();
        for (Association fe : fes) {
            HistoryEntry entry = undoable(entries, fe.feId())
                    .orElseThrow(() -> CeException.refused(
                            "the history in " + folder + " has no deploy to " + fe + " left to undo"));
            saved.put(fe, before(entry, fe.feId()));
        }
        Map<Association, Blueprint> designs = new LinkedHashMap<>(saved);
        designs.replaceAll((_, design) -> Snapshot.deployable(design));
        List<Plan> plans = new ArrayList<>();
        for (Plan plan : Deployer.plan(designs, progress)) {
            requireSameFe(plan, undoable(entries, plan.fe().feId()).orElseThrow());
            plans.add(plan.withProblems(Snapshot.losses(Objects.requireNonNull(saved.get(plan.fe())), plan.live())));
        }
        return plans;
    }

    /** Applies the plans of {@link #planRollback}, as one transaction. The next rollback goes one deploy further back. */
    public Optional<HistoryEntry> rollback(List<Plan> plans, Progress progress) throws IOException {
        List<HistoryEntry> entries = entries();
        Map<Integer, Integer> undone = new HashMap<>();
        plans.forEach(plan -> undoable(entries, plan.fe().feId())
                .ifPresent(entry -> undone.put(plan.fe().feId(), entry.number())));
        return record(plans, undone, progress);
    }

    /** Another network may have an FE with the same ID, and must not be given this one's old design. */
    private static void requireSameFe(Plan plan, HistoryEntry entry) throws CeException {
        String running = plan.live().topology().designName();
        String deployed = entry.part(plan.fe().feId()).orElseThrow().design();
        if (!running.isEmpty()
                && !running.equals(deployed)
                && !running.equals(plan.blueprint().graph().name())) {
            throw CeException.refused(
                    "%s runs '%s', but deploy %d gave it '%s': it is another FE, or was deployed to from elsewhere"
                            .formatted(plan.fe(), running, entry.number(), deployed));
        }
    }

    private static Optional<HistoryEntry> undoable(List<HistoryEntry> entries, int feId) {
        Set<Integer> undone = new HashSet<>();
        for (HistoryEntry entry : entries.reversed()) {
            Optional<HistoryEntry.Part> part = entry.part(feId);
            if (part.isPresent() && part.get().undoes() == 0 && !undone.contains(entry.number())) {
                return Optional.of(entry);
            }
            part.filter(_ -> entry.confirmed()).ifPresent(rollback -> undone.add(rollback.undoes()));
        }
        return Optional.empty();
    }

    private Optional<HistoryEntry> record(List<Plan> plans, Map<Integer, Integer> undone, Progress progress)
            throws IOException {
        List<Plan> changing = plans.stream()
                .filter(plan -> !plan.isEmpty() || undone.containsKey(plan.fe().feId()))
                .toList();
        if (changing.isEmpty() || plans.stream().anyMatch(plan -> !plan.errors().isEmpty())) {
            Deployer.apply(plans, progress);
            return Optional.empty();
        }
        progress.report("Saving the history", 0, 0);
        List<HistoryEntry> earlier = entries();
        HistoryEntry begun = begin(changing, undone, progress);
        try {
            Deployer.apply(plans, progress);
        } catch (DeployException e) {
            if (Set.of(Holding.OLD).containsAll(e.holdings().values())) {
                delete(begun.number());
            }
            throw e;
        }
        HistoryEntry entry = new HistoryEntry(begun.number(), begun.time(), true, begun.parts());
        try {
            write(entry);
            prune(earlier, entry);
        } catch (IOException e) {
            throw CeException.refused("the FEs have committed, but the history could not note it: " + e.getMessage());
        }
        return Optional.of(entry);
    }

    /** Makes a new entry, not yet confirmed, with what each FE holds. If that fails, nothing of it is left. */
    private HistoryEntry begin(List<Plan> plans, Map<Integer, Integer> undone, Progress progress) throws IOException {
        int number = newFolder();
        try {
            List<HistoryEntry.Part> parts = new ArrayList<>();
            for (Plan plan : plans) {
                int feId = plan.fe().feId();
                Snapshot.save(plan, snapshot(number, feId), progress);
                parts.add(new HistoryEntry.Part(
                        feId, plan.blueprint().graph().name(), plan.operations(), undone.getOrDefault(feId, 0)));
            }
            HistoryEntry entry = new HistoryEntry(number, Instant.now().truncatedTo(ChronoUnit.SECONDS), false, parts);
            write(entry);
            return entry;
        } catch (IOException e) {
            delete(number);
            throw e instanceof CeException
                    ? e
                    : CeException.refused(e.getMessage() + "; nothing was sent, since it could not be undone");
        }
    }

    private void prune(List<HistoryEntry> earlier, HistoryEntry latest) throws IOException {
        Map<Integer, Integer> counts = new HashMap<>();
        latest.parts().forEach(part -> counts.put(part.feId(), 1));
        for (HistoryEntry entry : earlier.reversed()) {
            boolean needed = false;
            for (HistoryEntry.Part part : entry.parts()) {
                needed |= counts.merge(part.feId(), 1, Integer::sum) <= KEPT;
            }
            if (!needed) {
                delete(entry.number());
            }
        }
    }

    private int newFolder() throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw CeException.refused("cannot make the history's folder " + folder
                    + ", so nothing was sent; set FORCES_HISTORY to another");
        }
        List<Integer> taken = numbers();
        for (int number = taken.isEmpty() ? 1 : taken.getLast() + 1; ; number++) {
            try {
                Files.createDirectory(folderOf(number));
                return number;
            } catch (FileAlreadyExistsException e) {
                // Another deploy took this number just now.
            }
        }
    }

    private List<Integer> numbers() throws IOException {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.map(child -> String.valueOf(child.getFileName()))
                    .filter(name -> name.matches("[1-9]\\d{0,8}"))
                    .map(Integer::valueOf)
                    .sorted()
                    .toList();
        }
    }

    private void write(HistoryEntry entry) throws IOException {
        Output.save(
                folderOf(entry.number()).resolve(ENTRY),
                FileKind.JSON,
                entry.toJson().toPrettyString() + "\n");
    }

    private void delete(int number) throws IOException {
        Files.deleteIfExists(folderOf(number).resolve(ENTRY));
        try (Stream<Path> files = Files.list(folderOf(number))) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folderOf(number));
    }

    private Path folderOf(int number) {
        return folder.resolve(Integer.toString(number));
    }

    private Path snapshot(int number, int feId) {
        return folderOf(number).resolve("fe-" + feId + ".datapath");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(TypedPaths::parse);
    }
}

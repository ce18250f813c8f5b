package org.forces.ui.forms.profile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.forces.model.files.Profiles;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.ParallelLfb;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.ui.forms.Fields;

/** {@code ParallelLFBs}: which classes may be in a branch, and beside, after and before which others. */
final class ParallelTable implements ClassTable {
    @Override
    public String presenceLabel() {
        return "The FE runs parallel sections";
    }

    @Override
    public String absenceNote() {
        return "The FE has no Ext-CoreParallelization, so a design with a Splitter fails on it.";
    }

    @Override
    public Optional<Map<Integer, String>> rows(FeCapabilities fe) {
        return fe.parallelLfbs()
                .map(rows -> rows.stream()
                        .collect(Collectors.toMap(
                                ParallelLfb::classId, ParallelLfb::name, (first, _) -> first, LinkedHashMap::new)));
    }

    @Override
    public FeCapabilities withTable(FeCapabilities fe, boolean present, Catalog catalog) {
        return fe.withParallelLfbs(present ? Profiles.javaFe().parallelLfbs() : Optional.empty());
    }

    @Override
    public boolean isCandidate(LfbClass lfbClass) {
        return !lfbClass.inputs().isEmpty() && !lfbClass.isA(FeCapabilities.SPLITTER) && !lfbClass.isA("Ext-Merger");
    }

    /** A new class may run beside all, itself included, until the user says otherwise. */
    @Override
    public FeCapabilities withRow(FeCapabilities fe, LfbClass lfbClass) {
        List<ParallelLfb> rows = new ArrayList<>(fe.parallelLfbs().orElseThrow());
        rows.add(new ParallelLfb(
                lfbClass.name(),
                lfbClass.id(),
                lfbClass.version(),
                OptionalLong.empty(),
                Optional.empty(),
                Optional.empty(),
                rows.stream().map(ParallelLfb::classId).toList()));
        FeCapabilities changed = fe.withParallelLfbs(Optional.of(rows));
        for (ParallelLfb row : rows) {
            changed = relations().getFirst().with(changed, row.classId(), lfbClass.id(), true, List.of());
        }
        return changed;
    }

    @Override
    public FeCapabilities withoutRow(FeCapabilities fe, int classId) {
        UnaryOperator<List<Integer>> without =
                ids -> ids.stream().filter(id -> id != classId).toList();
        return fe.withParallelLfbs(fe.parallelLfbs()
                .map(rows -> rows.stream()
                        .filter(row -> row.classId() != classId)
                        .map(row -> lists(
                                row,
                                row.allowedAfters().map(without),
                                row.allowedBefores().map(without),
                                without.apply(row.allowedParallel())))
                        .toList()));
    }

    @Override
    public void addFields(Fields fields, ProfileState state, int classId) {
        state.limitField(
                fields,
                "Most in sections",
                fe -> fe.parallel(classId).map(ParallelLfb::occurrenceLimit).orElse(OptionalLong.empty()),
                (fe, limit) -> change(
                        fe,
                        classId,
                        row -> new ParallelLfb(
                                row.name(),
                                classId,
                                row.version(),
                                limit,
                                row.allowedAfters(),
                                row.allowedBefores(),
                                row.allowedParallel())));
    }

    @Override
    public List<Relation> relations() {
        return List.of(
                new Relation(
                        "may run beside",
                        false,
                        0,
                        (fe, id) -> fe.parallel(id).map(ParallelLfb::allowedParallel),
                        (fe, id, list) -> change(
                                fe,
                                id,
                                row -> lists(row, row.allowedAfters(), row.allowedBefores(), list.orElseThrow()))),
                new Relation(
                        "may be followed by",
                        true,
                        2,
                        (fe, id) -> fe.parallel(id).flatMap(ParallelLfb::allowedAfters),
                        (fe, id, list) ->
                                change(fe, id, row -> lists(row, list, row.allowedBefores(), row.allowedParallel()))),
                new Relation(
                        "may follow",
                        true,
                        1,
                        (fe, id) -> fe.parallel(id).flatMap(ParallelLfb::allowedBefores),
                        (fe, id, list) ->
                                change(fe, id, row -> lists(row, row.allowedAfters(), list, row.allowedParallel()))));
    }

    private static ParallelLfb lists(
            ParallelLfb row, Optional<List<Integer>> afters, Optional<List<Integer>> befores, List<Integer> beside) {
        return new ParallelLfb(
                row.name(), row.classId(), row.version(), row.occurrenceLimit(), afters, befores, beside);
    }

    private static FeCapabilities change(FeCapabilities fe, int classId, UnaryOperator<ParallelLfb> change) {
        return fe.withParallelLfbs(fe.parallelLfbs()
                .map(rows -> rows.stream()
                        .map(row -> row.classId() == classId ? change.apply(row) : row)
                        .toList()));
    }
}

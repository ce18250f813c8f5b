package org.forces.ui.forms.profile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.SupportedLfb;
import org.forces.model.graph.SupportedLfb.Adjacency;
import org.forces.model.graph.SupportedLfb.PortLimit;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Port;
import org.forces.ui.forms.Fields;

/** {@code SupportedLFBs}: which classes the FE has, how many of each, and which may be linked. */
final class SupportedTable implements ClassTable {
    @Override
    public String presenceLabel() {
        return "The FE has only certain classes";
    }

    @Override
    public String absenceNote() {
        return "Every known class is supported, in any number and any order.";
    }

    @Override
    public Optional<Map<Integer, String>> rows(FeCapabilities fe) {
        return fe.supportedLfbs()
                .map(rows -> rows.stream()
                        .collect(Collectors.toMap(
                                SupportedLfb::classId, SupportedLfb::name, (first, _) -> first, LinkedHashMap::new)));
    }

    @Override
    public FeCapabilities withTable(FeCapabilities fe, boolean present, Catalog catalog) {
        return fe.withSupportedLfbs(
                present
                        ? Optional.of(
                                catalog.classes().stream().map(SupportedLfb::of).toList())
                        : Optional.empty());
    }

    @Override
    public boolean isCandidate(LfbClass lfbClass) {
        return true;
    }

    @Override
    public FeCapabilities withRow(FeCapabilities fe, LfbClass lfbClass) {
        return fe.withSupportedLfbs(fe.supportedLfbs()
                .map(rows -> Stream.concat(rows.stream(), Stream.of(SupportedLfb.of(lfbClass)))
                        .toList()));
    }

    @Override
    public FeCapabilities withoutRow(FeCapabilities fe, int classId) {
        return fe.withSupportedLfbs(fe.supportedLfbs()
                .map(rows ->
                        rows.stream().filter(row -> row.classId() != classId).toList()));
    }

    @Override
    public void addFields(Fields fields, ProfileState state, int classId) {
        state.limitField(
                fields,
                "Most instances",
                fe -> fe.supported(classId).map(SupportedLfb::occurrenceLimit).orElse(OptionalLong.empty()),
                (fe, limit) -> change(fe, classId, row -> limits(row, limit, row.portLimits())));
        for (Port port : state.catalog().lfbClass(classId).stream()
                .flatMap(each -> Stream.concat(each.inputs().stream(), each.outputs().stream()))
                .filter(Port::group)
                .toList()) {
            String group = port.name();
            Function<FeCapabilities, PortLimit> now = fe -> fe.supported(classId).stream()
                    .flatMap(row -> row.portLimits().stream())
                    .filter(limit -> limit.group().equals(group))
                    .findFirst()
                    .orElse(new PortLimit(group, OptionalLong.empty(), OptionalLong.empty()));
            state.limitField(
                    fields,
                    "Fewest " + group,
                    now.andThen(PortLimit::min),
                    (fe, min) -> withPorts(
                            fe, classId, new PortLimit(group, min, now.apply(fe).max())));
            state.limitField(
                    fields,
                    "Most " + group,
                    now.andThen(PortLimit::max),
                    (fe, max) -> withPorts(
                            fe, classId, new PortLimit(group, now.apply(fe).min(), max)));
        }
    }

    @Override
    public List<Relation> relations() {
        return List.of(
                new Relation(
                        "may feed",
                        true,
                        1,
                        (fe, id) -> fe.supported(id)
                                .flatMap(SupportedLfb::canOccurBefores)
                                .map(SupportedTable::ids),
                        (fe, id, list) -> change(
                                fe,
                                id,
                                row -> neighbours(
                                        row, row.canOccurAfters(), keepingPorts(row.canOccurBefores(), list)))),
                new Relation(
                        "may be fed by",
                        true,
                        0,
                        (fe, id) -> fe.supported(id)
                                .flatMap(SupportedLfb::canOccurAfters)
                                .map(SupportedTable::ids),
                        (fe, id, list) -> change(
                                fe,
                                id,
                                row -> neighbours(
                                        row, keepingPorts(row.canOccurAfters(), list), row.canOccurBefores()))));
    }

    private static List<Integer> ids(List<Adjacency> neighbours) {
        return neighbours.stream().map(Adjacency::neighborClassId).distinct().toList();
    }

    private static Optional<List<Adjacency>> keepingPorts(Optional<List<Adjacency>> old, Optional<List<Integer>> ids) {
        List<Adjacency> before = old.orElse(List.of());
        return ids.map(list -> Stream.concat(
                        before.stream().filter(each -> list.contains(each.neighborClassId())),
                        list.stream().filter(id -> !ids(before).contains(id)).map(id -> new Adjacency(id, List.of())))
                .toList());
    }

    private static FeCapabilities withPorts(FeCapabilities fe, int classId, PortLimit limit) {
        return change(
                fe,
                classId,
                row -> limits(
                        row,
                        row.occurrenceLimit(),
                        Stream.concat(
                                        row.portLimits().stream()
                                                .filter(other -> !other.group().equals(limit.group())),
                                        Stream.of(limit)
                                                .filter(each -> each.min().isPresent()
                                                        || each.max().isPresent()))
                                .toList()));
    }

    private static SupportedLfb limits(SupportedLfb row, OptionalLong instances, List<PortLimit> ports) {
        return new SupportedLfb(
                row.name(),
                row.classId(),
                row.version(),
                instances,
                ports,
                row.canOccurAfters(),
                row.canOccurBefores(),
                row.useableParents());
    }

    private static SupportedLfb neighbours(
            SupportedLfb row, Optional<List<Adjacency>> afters, Optional<List<Adjacency>> befores) {
        return new SupportedLfb(
                row.name(),
                row.classId(),
                row.version(),
                row.occurrenceLimit(),
                row.portLimits(),
                afters,
                befores,
                row.useableParents());
    }

    private static FeCapabilities change(FeCapabilities fe, int classId, UnaryOperator<SupportedLfb> change) {
        return fe.withSupportedLfbs(fe.supportedLfbs()
                .map(rows -> rows.stream()
                        .map(row -> row.classId() == classId ? change.apply(row) : row)
                        .toList()));
    }
}

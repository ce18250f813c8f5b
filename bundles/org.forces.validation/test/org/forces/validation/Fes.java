package org.forces.validation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.forces.model.files.Profiles;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.SupportedLfb;
import org.forces.model.schema.Catalog;
import org.forces.model.typed.Notation;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** FEs that are the Java FE but for one limit. */
final class Fes {
    private Fes() {}

    static FeCapabilities java() {
        return Profiles.javaFe().withSource("the test FE");
    }

    static int id(String className) {
        return Catalog.builtIn().require(className).id();
    }

    static List<Integer> ids(String... classNames) {
        return Stream.of(classNames).map(Fes::id).toList();
    }

    static FeCapabilities barring(String className) {
        return java().withParallelLfbs(java().parallelLfbs()
                .map(rows -> rows.stream()
                        .filter(row -> row.classId() != id(className))
                        .toList()));
    }

    static FeCapabilities version(String className, String version) {
        return parallel(className, "LFBVersion", version);
    }

    static FeCapabilities limit(String className, long most) {
        return parallel(className, "LFBParallelOccurrenceLimit", most);
    }

    static FeCapabilities afters(String className, String... allowed) {
        return parallel(className, "AllowedParallelAfters", ids(allowed));
    }

    static FeCapabilities befores(String className, String... allowed) {
        return parallel(className, "AllowedParallelBefores", ids(allowed));
    }

    static FeCapabilities beside(String className, String... allowed) {
        return parallel(className, "AllowedParallel", ids(allowed));
    }

    static FeCapabilities lacking(String className) {
        return supporting(className, Stream.empty());
    }

    static FeCapabilities instances(String className, long most) {
        return supporting(
                className,
                Stream.of(new SupportedLfb(
                        className,
                        id(className),
                        "1.0",
                        OptionalLong.of(most),
                        List.of(),
                        Optional.empty(),
                        Optional.empty(),
                        List.of())));
    }

    static FeCapabilities branches(long min, long max) {
        List<SupportedLfb.PortLimit> limits =
                List.of(new SupportedLfb.PortLimit("SplitterOut", OptionalLong.of(min), OptionalLong.of(max)));
        return supporting(
                "Ext-Splitter",
                Stream.of(new SupportedLfb(
                        "Ext-Splitter",
                        id("Ext-Splitter"),
                        "1.0",
                        OptionalLong.empty(),
                        limits,
                        Optional.empty(),
                        Optional.empty(),
                        List.of())));
    }

    /** A class that only one other may feed, or be fed by. */
    static FeCapabilities adjacent(String className, boolean feeds, String neighbour, String... viaPorts) {
        Optional<List<SupportedLfb.Adjacency>> only =
                Optional.of(List.of(new SupportedLfb.Adjacency(id(neighbour), List.of(viaPorts))));
        return supporting(
                className,
                Stream.of(new SupportedLfb(
                        className,
                        id(className),
                        "1.0",
                        OptionalLong.empty(),
                        List.of(),
                        feeds ? Optional.empty() : only,
                        feeds ? only : Optional.empty(),
                        List.of())));
    }

    private static FeCapabilities supporting(String className, Stream<SupportedLfb> rows) {
        Stream<SupportedLfb> others = Catalog.builtIn().classes().stream()
                .filter(type -> !type.name().equals(className))
                .map(SupportedLfb::of);
        return java().withSupportedLfbs(Optional.of(Stream.concat(others, rows).toList()));
    }

    /** Sets one field of a class's row of ParallelLFBs. */
    private static FeCapabilities parallel(String className, String field, Object value) {
        ArrayValue table = java().parallelLfbsValue().orElseThrow().asArray();
        int index = java().parallelLfbs()
                .orElseThrow()
                .indexOf(java().parallel(id(className)).orElseThrow());
        StructValue row = table.get(index).asStruct();
        Value changed = table.with(
                index,
                row.with(
                        field,
                        Notation.parse(row.type().field(field).orElseThrow().type(), value.toString())));
        return FeCapabilities.fromValues(
                java().source(), Optional.empty(), Optional.empty(), Optional.of(changed), java().chunkLimitsValue());
    }
}

package org.forces.validation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.forces.model.files.Profiles;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.ParallelLfb;
import org.forces.model.graph.SupportedLfb;
import org.forces.model.schema.Catalog;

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
        return parallel(
                className,
                row -> new ParallelLfb(
                        row.name(),
                        row.classId(),
                        version,
                        row.occurrenceLimit(),
                        row.allowedAfters(),
                        row.allowedBefores(),
                        row.allowedParallel()));
    }

    static FeCapabilities limit(String className, long most) {
        return parallel(
                className,
                row -> new ParallelLfb(
                        row.name(),
                        row.classId(),
                        row.version(),
                        OptionalLong.of(most),
                        row.allowedAfters(),
                        row.allowedBefores(),
                        row.allowedParallel()));
    }

    static FeCapabilities afters(String className, String... allowed) {
        return parallel(
                className,
                row -> new ParallelLfb(
                        row.name(),
                        row.classId(),
                        row.version(),
                        row.occurrenceLimit(),
                        Optional.of(ids(allowed)),
                        row.allowedBefores(),
                        row.allowedParallel()));
    }

    static FeCapabilities befores(String className, String... allowed) {
        return parallel(
                className,
                row -> new ParallelLfb(
                        row.name(),
                        row.classId(),
                        row.version(),
                        row.occurrenceLimit(),
                        row.allowedAfters(),
                        Optional.of(ids(allowed)),
                        row.allowedParallel()));
    }

    static FeCapabilities beside(String className, String... allowed) {
        return parallel(
                className,
                row -> new ParallelLfb(
                        row.name(),
                        row.classId(),
                        row.version(),
                        row.occurrenceLimit(),
                        row.allowedAfters(),
                        row.allowedBefores(),
                        ids(allowed)));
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

    private static FeCapabilities parallel(String className, UnaryOperator<ParallelLfb> change) {
        return java().withParallelLfbs(java().parallelLfbs()
                .map(rows -> rows.stream()
                        .map(row -> row.classId() == id(className) ? change.apply(row) : row)
                        .toList()));
    }
}

package org.forces.model.graph;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.DataType;
import org.forces.model.schema.StructType;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StringValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** Turns the values of capabilities into records and back. */
final class CapabilityValues {
    private CapabilityValues() {}

    static List<SupportedLfb> toSupported(Value table) {
        return structs(table)
                .map(row -> new SupportedLfb(
                        row.get("LFBName").asString(),
                        row.get("LFBClassID").asInt(),
                        row.get("LFBVersion").asString(),
                        number(row, "LFBOccurrenceLimit"),
                        row.find("PortGroupLimits").stream()
                                .flatMap(CapabilityValues::structs)
                                .map(limit -> new SupportedLfb.PortLimit(
                                        limit.get("PortGroupName").asString(),
                                        number(limit, "MinPortCount"),
                                        number(limit, "MaxPortCount")))
                                .toList(),
                        row.find("CanOccurAfters").map(CapabilityValues::toAdjacencies),
                        row.find("CanOccurBefores").map(CapabilityValues::toAdjacencies),
                        row.find("UseableParentLFBClasses")
                                .map(CapabilityValues::toIds)
                                .orElse(List.of())))
                .toList();
    }

    static List<ParallelLfb> toParallel(Value table) {
        return structs(table)
                .map(row -> new ParallelLfb(
                        row.get("LFBName").asString(),
                        row.get("LFBClassID").asInt(),
                        row.get("LFBVersion").asString(),
                        number(row, "LFBParallelOccurrenceLimit"),
                        row.find("AllowedParallelAfters").map(CapabilityValues::toIds),
                        row.find("AllowedParallelBefores").map(CapabilityValues::toIds),
                        row.find("AllowedParallel").map(CapabilityValues::toIds).orElse(List.of())))
                .toList();
    }

    static ChunkLimits toChunkLimits(Value value) {
        return new ChunkLimits(
                number(value.asStruct(), "MinChunkSize"),
                value.asStruct().get("MaxChunkSize").asLong());
    }

    static Value fromSupported(List<SupportedLfb> rows) {
        StructType type = rowType(capability(FeCapabilities.FE_OBJECT, FeCapabilities.SUPPORTED_LFBS));
        StructType limitType =
                rowType(type.field("PortGroupLimits").orElseThrow().type());
        StructType adjacencyType =
                rowType(type.field("CanOccurAfters").orElseThrow().type());
        return array(
                rows,
                row -> StructValue.of(
                        type,
                        Value.of(row.name()),
                        Value.unsigned(row.classId()),
                        Value.of(row.version()),
                        orAbsent(row.occurrenceLimit()),
                        row.portLimits().isEmpty()
                                ? null
                                : array(
                                        row.portLimits(),
                                        limit -> StructValue.of(
                                                limitType,
                                                Value.of(limit.group()),
                                                orAbsent(limit.min()),
                                                orAbsent(limit.max()))),
                        fromAdjacencies(adjacencyType, row.canOccurAfters()),
                        fromAdjacencies(adjacencyType, row.canOccurBefores()),
                        row.useableParents().isEmpty() ? null : array(row.useableParents(), Value::unsigned)));
    }

    static Value fromParallel(List<ParallelLfb> rows) {
        StructType type = rowType(capability(FeCapabilities.CORE_PARALLELIZATION, FeCapabilities.PARALLEL_LFBS));
        return array(
                rows,
                row -> StructValue.of(
                        type,
                        Value.of(row.name()),
                        Value.unsigned(row.classId()),
                        Value.of(row.version()),
                        orAbsent(row.occurrenceLimit()),
                        fromIds(row.allowedAfters()),
                        fromIds(row.allowedBefores()),
                        array(row.allowedParallel(), Value::unsigned)));
    }

    static Value fromChunkLimits(ChunkLimits limits) {
        return StructValue.of(
                (StructType) capability(FeCapabilities.SPLITTER, FeCapabilities.CHUNK_SIZES),
                orAbsent(limits.min()),
                Value.of(limits.max()));
    }

    private static List<SupportedLfb.Adjacency> toAdjacencies(Value table) {
        return structs(table)
                .map(row -> new SupportedLfb.Adjacency(
                        row.get("NeighborLFB").asInt(),
                        row.find("ViaPorts").orElse(ArrayValue.EMPTY).asArray().values().stream()
                                .map(Value::asString)
                                .toList()))
                .toList();
    }

    private static @Nullable Value fromAdjacencies(StructType type, Optional<List<SupportedLfb.Adjacency>> rows) {
        return rows.isEmpty()
                ? null
                : array(
                        rows.get(),
                        row -> StructValue.of(
                                type, Value.unsigned(row.neighborClassId()), array(row.viaPorts(), StringValue::new)));
    }

    private static List<Integer> toIds(Value table) {
        return table.asArray().values().stream().map(Value::asInt).toList();
    }

    private static @Nullable Value fromIds(Optional<List<Integer>> ids) {
        return ids.isEmpty() ? null : array(ids.get(), Value::unsigned);
    }

    private static Stream<StructValue> structs(Value table) {
        return table.asArray().values().stream().map(Value::asStruct);
    }

    private static OptionalLong number(StructValue row, String field) {
        return row.find(field).stream().mapToLong(Value::asLong).findFirst();
    }

    private static @Nullable Value orAbsent(OptionalLong number) {
        return number.isPresent() ? Value.of(number.getAsLong()) : null;
    }

    private static <T> Value array(List<T> items, Function<T, Value> toValue) {
        return ArrayValue.of(items.stream().map(toValue).toList());
    }

    private static DataType capability(String className, String name) {
        return Catalog.builtIn()
                .require(className)
                .component(name)
                .orElseThrow()
                .type();
    }

    private static StructType rowType(DataType array) {
        return (StructType) ((ArrayType) array).element();
    }
}

package org.forces.model.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.forces.model.graph.Assignment;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Prefix;
import org.forces.model.schema.StructType;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.source.Origin;
import org.forces.model.source.Repeats;
import org.forces.model.source.RowLines;
import org.forces.model.table.CsvTable;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Notation;
import org.forces.model.typed.StructDraft;
import org.forces.model.typed.Values;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.model.xml.XmlElement;

/** Applies the {@code set} and {@code table} elements of one LFB in order. A bad one changes nothing. */
final class SettingsReader {
    private final LfbClass lfbClass;
    private final boolean sparse;
    private final GraphReader graph;
    private final List<Assignment> assignments = new ArrayList<>();
    /** For each table with content keys, the last assignment to one of its rows. */
    private final Map<IdPath, Integer> keyedTables = new HashMap<>();

    /** The addresses that had no length, by the path that was set. A later setting may still give the length. */
    private final Map<IdPath, List<Fault>> hosts = new LinkedHashMap<>();

    /** The lengths of prefixes that a setting of their own has given. */
    private final Set<IdPath> lengths = new HashSet<>();

    private StructValue values;

    /** In a profile, values are sparse: omitted optional fields are absent. */
    SettingsReader(LfbClass lfbClass, boolean sparse, GraphReader graph) {
        this.lfbClass = lfbClass;
        this.sparse = sparse;
        this.graph = graph;
        values = StructValue.empty(lfbClass.struct());
    }

    void apply(XmlElement setting, Origin origin) {
        boolean table = setting.tag().equals("table");
        if (!table && !setting.tag().equals("set")) {
            return;
        }
        String pathText = setting.attribute("path");
        Optional<ComponentPath> resolved = Optional.empty();
        try {
            ComponentPath path = ComponentPath.parse(lfbClass, pathText);
            resolved = Optional.of(path);
            StructValue prepared = withParents(path.ids());
            Optional<Prefix> prefix = StructDraft.prefixAt(lfbClass.struct(), path.ids());
            Value value;
            RowLines rows;
            if (table) {
                CsvTable csv = table(setting, path);
                ArrayValue before = Values.get(prepared, path.ids())
                        .orElse(ArrayValue.EMPTY)
                        .asArray();
                value = csv.appendTo(before);
                rows = csv.linesAfter(before);
            } else if (prefix.isPresent() && path.access().writable()) {
                prepared = withPrefix(prepared, path.ids(), prefix.get(), setting.text(), origin);
                // Two fields may have changed, so the assignment is one of the whole struct.
                path = ComponentPath.of(lfbClass, path.ids().parent());
                value = Values.get(prepared, path.ids()).orElseThrow();
                rows = RowLines.NONE;
            } else {
                List<Fault> found = new ArrayList<>();
                value = Notation.parse(
                        path.type(),
                        setting.text(),
                        sparse,
                        (host, below) -> found.add(
                                warning(host, origin.line() > 0 ? origin.at(origin.line() + below) : origin)));
                hosts.compute(path.ids(), (_, _) -> found.isEmpty() ? null : found);
                rows = value instanceof ArrayValue ? Notation.rowLines(setting.text(), origin) : RowLines.NONE;
            }
            values = Values.with(lfbClass.struct(), prepared, path.ids(), value).asStruct();
            noteKeyedTables(path.ids());
            assignments.add(new Assignment(
                    pathText, Optional.of(path), Optional.of(value), Optional.empty(), origin, "", rows));
        } catch (ValueException e) {
            assignments.add(new Assignment(
                    pathText,
                    resolved,
                    Optional.empty(),
                    Optional.of(String.valueOf(e.getMessage())),
                    origin,
                    setting.text(),
                    RowLines.NONE));
        } catch (FormatException e) {
            if (e.fault().code().equals(Fault.SYNTAX)) {
                graph.faults().add(e.fault());
            } else {
                assignments.add(Assignment.bad(
                        pathText, resolved, e.fault().message(), e.fault().origin()));
            }
        }
    }

    /** Checks the content keys of tables that were filled row by row, once rather than for each row. */
    List<Assignment> finish() {
        keyedTables.forEach((path, last) -> {
            try {
                Values.get(values, path)
                        .ifPresent(table -> Values.checkKeys(
                                (ArrayType)
                                        Values.typeAt(lfbClass.struct(), path).actual(),
                                table.asArray()));
            } catch (ValueException e) {
                Assignment blamed = assignments.get(last);
                assignments.set(
                        last,
                        Assignment.bad(
                                blamed.pathText(), blamed.path(), String.valueOf(e.getMessage()), blamed.origin()));
            }
        });
        Repeats<Fault> repeats = new Repeats<>();
        hosts.values().forEach(faults -> faults.forEach(repeats::add));
        repeats.forEach((fault, more) ->
                graph.faults().add(Fault.warning(fault.code(), fault.message() + more, fault.origin())));
        return assignments;
    }

    StructValue values() {
        return values;
    }

    /** Sets the address or the length of a prefix, or both if the text gives both. */
    private StructValue withPrefix(StructValue all, IdPath path, Prefix prefix, String text, Origin origin) {
        IdPath row = path.parent();
        StructType type = (StructType) Values.typeAt(lfbClass.struct(), row).actual();
        IdPath length = row.append(type.fields().get(prefix.length()).id());
        List<Fault> found = new ArrayList<>();
        Value after = StructDraft.edit(lfbClass.struct(), all, path, text, host -> found.add(warning(host, origin)));
        if (path.equals(length)) {
            lengths.add(length);
            hosts.remove(row);
        } else if (!found.isEmpty() && lengths.contains(length)) {
            after = Values.with(lfbClass.struct(), after, length, Value.of(0));
        } else if (!found.isEmpty()) {
            hosts.put(row, found);
        }
        return after.asStruct();
    }

    private static Fault warning(StructDraft.Host host, Origin origin) {
        return Fault.warning(StructDraft.HOST_ROUTE, host.message(), origin);
    }

    /** In a profile, a struct that a path passes through starts without its optional fields. */
    private StructValue withParents(IdPath path) {
        StructValue prepared = values;
        for (int depth = 1; sparse && depth < path.size(); depth++) {
            IdPath parent = path.prefix(depth);
            if (Values.typeAt(lfbClass.struct(), parent).actual() instanceof StructType struct
                    && Values.get(prepared, parent).isEmpty()) {
                prepared = Values.with(lfbClass.struct(), prepared, parent, Notation.parseSparse(struct, "{}"))
                        .asStruct();
            }
        }
        return prepared;
    }

    private void noteKeyedTables(IdPath path) {
        for (int depth = 1; depth < path.size(); depth++) {
            if (Values.typeAt(lfbClass.struct(), path.prefix(depth)).actual() instanceof ArrayType array
                    && !array.keys().isEmpty()) {
                keyedTables.put(path.prefix(depth), assignments.size());
            }
        }
    }

    private CsvTable table(XmlElement setting, ComponentPath path) throws FormatException {
        if (!(path.type().actual() instanceof ArrayType type)) {
            throw new ValueException(
                    ValueException.Reason.TYPE,
                    "a table fills an array, but " + path + " is a "
                            + path.type().name());
        }
        CsvTable csv = TableCache.read(graph.locate(setting, setting.attribute("file")), type, sparse);
        graph.faults().addAll(csv.faults());
        return csv;
    }
}

package org.forces.validation.rules;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.model.graph.Instance;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.StructType;
import org.forces.model.source.Repeats;
import org.forces.model.typed.Notation;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.BoolValue;
import org.forces.model.value.IntValue;
import org.forces.model.value.Value;
import org.forces.validation.Problem;
import org.forces.validation.Severity;

/** One component of an LFB, seen as rows. A component that is no array is one row. */
record Table(Instance lfb, Component component, ArrayValue rows) {
    /** A whole number or boolean in each row. */
    record Column(int position) {
        /** The row itself, if that is a plain value. */
        static final int WHOLE = -1;
        /** A field that a derived or redefined class lacks. */
        static final int NOWHERE = -2;

        @Nullable
        Value cell(Value row) {
            return position >= 0 ? row.asStruct().at(position) : position == WHOLE ? row : null;
        }

        /** An absent field is 0, and true is 1. */
        long number(Value row) {
            Value cell = cell(row);
            return cell instanceof IntValue(long number) ? number : cell instanceof BoolValue(boolean on) && on ? 1 : 0;
        }
    }

    static Table of(Instance lfb, String component) {
        Component found = lfb.values()
                .type()
                .field(component)
                .orElseGet(() -> Component.field(0, component, ArrayType.of(IntType.UINT32)));
        Value value = lfb.value(found);
        return new Table(lfb, found, value instanceof ArrayValue rows ? rows : ArrayValue.of(List.of(value)));
    }

    DataType rowType() {
        return (component.type().actual() instanceof ArrayType array ? array.element() : component.type()).actual();
    }

    Column column(String name) {
        return new Column(
                name.isEmpty()
                        ? Column.WHOLE
                        : rowType() instanceof StructType struct
                                ? struct.field(name)
                                        .map(field -> struct.indexOf(field.id()))
                                        .orElse(Column.NOWHERE)
                                : Column.NOWHERE);
    }

    /** Such as "HopSelector 2". */
    String describe(String field, Value row) {
        Column column = column(field);
        Value cell = column.cell(row);
        DataType type = column.position() >= 0
                ? ((StructType) rowType()).fields().get(column.position()).type()
                : rowType();
        return (field.isEmpty() ? "the value" : field) + " " + (cell == null ? "null" : Notation.format(type, cell));
    }

    /** Reports each row at its line. */
    void report(Review review, Severity severity, String code, Repeats<Scan.Hit> hits, Function<Scan.Hit, String> why) {
        hits.forEach((hit, more) -> {
            boolean array = component.type().actual() instanceof ArrayType;
            String row = array ? "[" + Integer.toUnsignedString(hit.index()) + "]" : "";
            Problem problem = Problem.error(code, lfb, this + row + ": " + why.apply(hit) + more)
                    .at(array ? lfb.rowOrigins(component.name()).apply(hit.index()) : lfb.originOf(component.name()));
            review.report(severity == Severity.ERROR ? problem : problem.asWarning());
        });
    }

    /** Such as "routes.IPv4PrefixTable". */
    @Override
    public String toString() {
        return lfb + "." + component.name();
    }
}

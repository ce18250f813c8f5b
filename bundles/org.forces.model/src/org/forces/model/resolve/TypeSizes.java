package org.forces.model.resolve;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.forces.model.schema.AliasType;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.Component;
import org.forces.model.schema.CompoundType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.UnknownType;
import org.forces.model.source.Limits;
import org.forces.model.xml.XmlElement;

/** Keeps the types of one set of libraries within the limits: a few lines of XML can describe a huge value. */
final class TypeSizes {
    private final Map<DataType, Size> sizes = new IdentityHashMap<>();
    private int nesting;

    private record Size(long scalars, int depth) {}

    /** Does work that may lead to more such work, unless too much is under way already. */
    <T> Optional<T> nested(Findings findings, XmlElement at, Supplier<T> work) {
        if (nesting >= 2 * Limits.DEPTH) {
            findings.error(
                    Findings.TYPE, at, "definitions rest on each other deeper than the limit of " + Limits.DEPTH);
            return Optional.empty();
        }
        nesting++;
        Optional<T> result = Optional.of(work.get());
        nesting--;
        return result;
    }

    /** The type, or with an error an unknown one if it is too large. */
    DataType limited(Findings findings, XmlElement at, DataType type) {
        Size size = size(type);
        if (size.scalars() <= Limits.TYPE_SCALARS && size.depth() <= Limits.DEPTH) {
            return type;
        }
        findings.error(
                Findings.TYPE,
                at,
                size.depth() > Limits.DEPTH
                        ? "the type is nested deeper than the limit of " + Limits.DEPTH
                        : "the type holds more scalars than the limit of " + Limits.TYPE_SCALARS);
        return new UnknownType(type.name());
    }

    private Size size(DataType type) {
        Size size = sizes.get(type);
        if (size == null) {
            size = measure(type);
            sizes.put(type, size);
        }
        return size;
    }

    private Size measure(DataType type) {
        if (type instanceof CompoundType compound) {
            long scalars = 0;
            int depth = 0;
            for (Component field : compound.fields()) {
                scalars += size(field.type()).scalars();
                depth = Math.max(depth, size(field.type()).depth());
            }
            return new Size(Math.max(1, scalars), depth + 1);
        }
        if (type instanceof ArrayType array) {
            Size row = size(array.element());
            return new Size(row.scalars() * (array.fixed() ? Math.max(1, array.length()) : 1), row.depth() + 1);
        }
        if (type instanceof AliasType alias) {
            return new Size(size(alias.target()).scalars(), size(alias.target()).depth() + 1);
        }
        return new Size(type instanceof BytesType bytes && bytes.fixed() ? 1 + bytes.length() / 32 : 1, 0);
    }
}

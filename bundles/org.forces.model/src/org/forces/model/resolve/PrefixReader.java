package org.forces.model.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntType;
import org.forces.model.schema.Prefix;
import org.forces.model.schema.StructType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.xml.XmlElement;

/** Reads which fields of a struct make prefixes. */
final class PrefixReader {
    private PrefixReader() {}

    static StructType declare(StructType struct, XmlElement element, Findings findings) {
        List<Prefix> prefixes = new ArrayList<>(struct.prefixes());
        Declaration.readAll(element, findings, declaration -> {
            if (!declaration.kind().equals("prefix")) {
                throw Declaration.bad("a <struct> can declare only a prefix");
            }
            int address = position(struct, declaration.required("address"));
            int length = position(struct, declaration.required("length"));
            String zero = declaration.optional("zero-length");
            if (!zero.isEmpty() && !zero.equals("host")) {
                throw Declaration.bad("zero-length is either \"host\" or left out");
            }
            Prefix prefix = declaration.finish(new Prefix(address, length, !zero.isEmpty()));
            if (!fits(prefix, struct.fields())) {
                throw Declaration.bad("the address must have 4 or 16 bytes, and the length must be a whole number");
            }
            if (prefixes.stream().anyMatch(other -> other.address() == address || other.length() == length)) {
                throw Declaration.bad("one of its fields is part of a prefix already");
            }
            prefixes.add(prefix);
        });
        return new StructType(struct.name(), struct.fields(), prefixes);
    }

    /** A struct with these fields, and with those prefixes of the others whose fields it has too. */
    static StructType inherit(String name, List<Component> fields, List<? extends DataType> others) {
        StructType plain = new StructType(name, fields);
        List<Prefix> prefixes = new ArrayList<>();
        for (DataType other : others) {
            if (other instanceof StructType from) {
                for (Prefix prefix : from.prefixes()) {
                    Prefix moved = new Prefix(
                            samePlace(plain, from.fields().get(prefix.address())),
                            samePlace(plain, from.fields().get(prefix.length())),
                            prefix.zeroIsHost());
                    if (fits(moved, fields) && prefixes.stream().allMatch(old -> old.address() != moved.address())) {
                        prefixes.add(moved);
                    }
                }
            }
        }
        return new StructType(name, fields, prefixes);
    }

    /** An RFC's own XML declares nothing, so a type that it defines again takes the prefixes of the known one. */
    static DataType redefine(DataType type, Optional<DataType> known) {
        return type instanceof StructType struct && known.isPresent()
                ? inherit(struct.name(), struct.fields(), List.of(struct, known.get()))
                : type;
    }

    private static int samePlace(StructType struct, Component field) {
        return struct.field(field.name())
                .map(found -> struct.indexOf(found.id()))
                .orElse(-1);
    }

    private static int position(StructType struct, String name) {
        return struct.indexOf(ComponentPath.root(struct).resolve(name).ids().get(0));
    }

    private static boolean fits(Prefix prefix, List<Component> fields) {
        return prefix.address() >= 0
                && prefix.length() >= 0
                && fields.get(prefix.address()).type().actual() instanceof BytesType bytes
                && bytes.fixed()
                && (bytes.length() == 4 || bytes.length() == 16)
                && fields.get(prefix.length()).type().actual() instanceof IntType;
    }
}

package org.forces.protocol.text;

import java.util.Optional;
import java.util.OptionalInt;
import org.forces.model.schema.AliasType;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.DataType;
import org.forces.model.schema.EventDef;
import org.forces.model.schema.IntType;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.MetadataDef;
import org.forces.model.schema.PropertyTypes;
import org.forces.model.schema.StructType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.protocol.Ilv;
import org.forces.protocol.MalformedException;
import org.forces.protocol.OperationType;
import org.forces.protocol.Tlv;
import org.forces.protocol.value.Leaf;
import org.forces.protocol.value.ValueCodec;

/** Gives a path its names and its data a type, as far as the libraries allow. */
final class LeafText {
    /** RFC 7409's XML gives ParallelMetadataSet this ID, where its text and IANA say 16. */
    private static final int PARALLEL_SET_IN_XML = 32;

    /** A path for people, and the type of its data if that is known. */
    private record Target(String text, Optional<DataType> type) {}

    private LeafText() {}

    static Statement describe(Leaf leaf, Catalog catalog) {
        Optional<LfbClass> lfbClass = catalog.lfbClass(leaf.classId());
        String className = lfbClass.map(LfbClass::name).orElse(Integer.toUnsignedString(leaf.classId()));
        Target target = target(leaf, lfbClass);
        Statement statement = Statement.at(
                leaf.operation().toString(),
                className + "." + Integer.toUnsignedString(leaf.instanceId()),
                target.text());
        if (leaf.content().isEmpty()) {
            return statement;
        }
        return switch (leaf.content().get()) {
            case Tlv.Outcome outcome -> statement.withResult(outcome.describe());
            case Tlv.Data data -> typed(statement, target.type(), data);
            case Tlv other -> stray(statement, other);
        };
    }

    static Statement metadata(Ilv item, Catalog catalog) {
        Optional<MetadataDef> definition = catalog.metadata(item.id())
                .or(() ->
                        item.id() == PARALLEL_SET_IN_XML ? catalog.metadata("ParallelMetadataSet") : Optional.empty());
        String name = definition.map(MetadataDef::name).orElse(Integer.toUnsignedString(item.id()));
        return typed(
                Statement.at("METADATA", "", name), definition.map(MetadataDef::type), new Tlv.FullData(item.value()));
    }

    static Statement stray(Statement statement, Tlv tlv) {
        return tlv instanceof Tlv.Unknown unknown
                ? statement.withBytes(unknown.value()).withResult("unknown TLV type 0x%04x".formatted(unknown.type()))
                : statement.withResult("a misplaced " + tlv.getClass().getSimpleName());
    }

    private static Statement typed(Statement statement, Optional<DataType> type, Tlv.Data data) {
        try {
            if (type.isEmpty()) {
                return statement.withBytes(data.bytes());
            }
            Value value = ValueCodec.decode(type.get(), data);
            if (data instanceof Tlv.FullData) {
                Values.check(type.get(), value);
            }
            return statement.withValue(Notation.toJson(type.get(), value));
        } catch (MalformedException | ValueException e) {
            return statement.withBytes(data.bytes());
        }
    }

    private static Target target(Leaf leaf, Optional<LfbClass> lfbClass) {
        try {
            return lfbClass.isPresent() ? named(leaf, lfbClass.get()) : numbered(leaf);
        } catch (ValueException e) {
            return numbered(leaf);
        }
    }

    private static Target numbered(Leaf leaf) {
        return new Target(
                leaf.path()
                        + leaf.selector()
                                .map(selector -> selector(selector, Optional.empty()))
                                .orElse(""),
                Optional.empty());
    }

    private static Target named(Leaf leaf, LfbClass lfbClass) {
        IdPath path = leaf.path();
        if (path.size() >= 2 && lfbClass.eventBaseId().equals(OptionalInt.of(path.get(0)))) {
            return lfbClass.event(path.get(1)).map(event -> event(leaf, event)).orElseGet(() -> numbered(leaf));
        }
        if (leaf.operation().onProperties()) {
            return property(lfbClass, path);
        }
        if (leaf.selector().isEmpty()) {
            ComponentPath component = ComponentPath.of(lfbClass, path);
            return new Target(component.text(), Optional.of(component.type()));
        }
        ComponentPath table = ComponentPath.of(lfbClass, path.prefix(leaf.selectorAt()));
        Tlv selector = leaf.selector().get();
        String text = table.text() + selector(selector, Optional.of(table.type().actual()));
        DataType selected = selector instanceof Tlv.KeyInfo ? table.child(0).type() : table.type();
        return below(text, selected, path.skip(leaf.selectorAt()));
    }

    private static Target event(Leaf leaf, EventDef event) {
        IdPath rest = leaf.path().skip(2);
        if (leaf.operation() == OperationType.REPORT) {
            return new Target(
                    event.name() + (rest.isEmpty() ? "" : "[" + rest + "]"), Optional.of(ValueCodec.reportType(event)));
        }
        // Real peers subscribe with a bare uint32 on the event's own path.
        boolean bare =
                leaf.data().filter(data -> data.bytes().size() == Integer.BYTES).isPresent();
        return below(event.name(), rest.isEmpty() && bare ? IntType.UINT32 : PropertyTypes.EVENT, rest);
    }

    /** The path leads as far as it can into the component; what is left names a property. */
    private static Target property(LfbClass lfbClass, IdPath path) {
        if (!path.isEmpty() && path.get(0) == PropertyTypes.LFB_PROPERTIES_ID) {
            return below("properties", PropertyTypes.LFB, path.skip(1));
        }
        ComponentPath component = ComponentPath.root(lfbClass);
        int used = 0;
        while (used < path.size() && !component.type().isScalar() && !(component.type() instanceof AliasType)) {
            component = component.child(path.get(used++));
        }
        return below(component.text(), PropertyTypes.of(component.type()), path.skip(used));
    }

    private static Target below(String text, DataType type, IdPath rest) {
        ComponentPath inner = ComponentPath.root(type);
        for (int id : rest.toArray()) {
            inner = inner.child(id);
        }
        String dot = rest.isEmpty() || inner.text().startsWith("[") ? "" : ".";
        return new Target(text + dot + inner.text(), Optional.of(inner.type()));
    }

    private static String selector(Tlv selector, Optional<DataType> type) {
        if (selector instanceof Tlv.TableRange range) {
            return "[" + Integer.toUnsignedString(range.start()) + ".." + Integer.toUnsignedString(range.end()) + "]";
        }
        Tlv.KeyInfo info = (Tlv.KeyInfo) selector;
        String raw = "[key " + Integer.toUnsignedString(info.keyId()) + ": " + info.key() + "]";
        if (!(type.orElse(null) instanceof ArrayType table)
                || table.key(info.keyId()).isEmpty()) {
            return raw;
        }
        try {
            ArrayType.ContentKey key = table.key(info.keyId()).orElseThrow();
            StructType fields = ValueCodec.keyType(table, key);
            Value[] parts = ValueCodec.decodeKey(table, key, info.key()).toArray(new Value[0]);
            return "[" + Notation.toJson(fields, StructValue.of(fields, parts)) + "]";
        } catch (MalformedException e) {
            return raw;
        }
    }
}

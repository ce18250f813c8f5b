package org.forces.ce.access;

import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.LfbId;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.StructType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.Numbers;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;

/** A component of an LFB instance, or a row or field in it. Methods throw {@link ValueException} for a bad name or path. */
public record Target(LfbClass lfbClass, int instanceId, ComponentPath path) {
    /** The whole instance. */
    public static Target of(LfbClass lfbClass, int instanceId) {
        return new Target(lfbClass, instanceId, ComponentPath.root(lfbClass));
    }

    /** A component of one of the core LFBs, such as {@link LfbId#FE_OBJECT}. */
    public static Target of(LfbId core, String path) {
        return of(Catalog.builtIn().lfbClass(core.classId()).orElseThrow(), core.instanceId())
                .resolve(path);
    }

    /** The whole instance, from {@code CLASS.INSTANCE}. The class is a name or an ID; without an instance it is 1. */
    public static Target parse(Catalog catalog, String text) {
        String lfb = text.strip();
        int dot = lfb.lastIndexOf('.');
        boolean bare = dot < 0 || catalog.lfbClass(lfb).isPresent();
        String name = bare ? lfb : lfb.substring(0, dot);
        OptionalLong instance = bare ? OptionalLong.of(1) : Numbers.parse(lfb.substring(dot + 1), IntKind.UINT32);
        if (instance.isEmpty()) {
            throw new ValueException(
                    ValueException.Reason.PATH,
                    ValueException.quote(text) + " is not CLASS.INSTANCE, such as FEObject.1");
        }
        OptionalLong id = Numbers.parse(name, IntKind.UINT32);
        LfbClass lfbClass = (id.isPresent() ? catalog.lfbClass((int) id.getAsLong()) : catalog.lfbClass(name))
                .orElseThrow(() -> new ValueException(
                        ValueException.Reason.PATH, "no library defines the class " + ValueException.quote(name)));
        return of(lfbClass, (int) instance.getAsLong());
    }

    public Target resolve(String relative) {
        return new Target(lfbClass, instanceId, path.resolve(relative));
    }

    /** A field or row. */
    public Target child(int id) {
        return new Target(lfbClass, instanceId, path.child(id));
    }

    public LfbId lfb() {
        return new LfbId(lfbClass.id(), instanceId);
    }

    public DataType type() {
        return path.type();
    }

    public ArrayType tableType() {
        if (type().actual() instanceof ArrayType table) {
            return table;
        }
        throw new ValueException(ValueException.Reason.PATH, this + " is not a table");
    }

    /** A row of this table with these fields in the order of their definition; null for an absent one. */
    public StructValue row(@Nullable Value... fields) {
        return StructValue.of((StructType) tableType().element().actual(), fields);
    }

    @Override
    public String toString() {
        return (lfbClass.name() + "." + Integer.toUnsignedString(instanceId) + " " + path.text()).strip();
    }
}

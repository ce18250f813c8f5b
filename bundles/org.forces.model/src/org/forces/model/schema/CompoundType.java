package org.forces.model.schema;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A type made of named fields. */
public sealed interface CompoundType extends DataType permits StructType, UnionType {
    /** The fields in the order of their definition, inherited ones first. */
    @NonNullByDefault({})
    List<Component> fields();

    /** The place in {@link #fields} of the field with this ID, or -1. */
    default int indexOf(int id) {
        List<Component> fields = fields();
        if (id > 0 && id <= fields.size() && fields.get(id - 1).id() == id) {
            return id - 1;
        }
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).id() == id) {
                return i;
            }
        }
        return -1;
    }

    default Optional<Component> field(int id) {
        int index = indexOf(id);
        return index < 0 ? Optional.empty() : Optional.of(fields().get(index));
    }

    /** Finds a field, whatever its letter case. */
    default Optional<Component> field(String fieldName) {
        return Names.find(fields(), Component::name, fieldName);
    }
}

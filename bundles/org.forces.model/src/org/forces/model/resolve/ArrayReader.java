package org.forces.model.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.DataType;
import org.forces.model.schema.UnknownType;
import org.forces.model.typed.ComponentPath;
import org.forces.model.value.ValueException;
import org.forces.model.xml.XmlElement;

/** Reads an {@code array} element's size and content keys (RFC 5812, 4.5.3). */
final class ArrayReader {
    private ArrayReader() {}

    static ArrayType read(XmlElement array, DataType row, String rowDefault, Findings findings) {
        String sizing = array.attribute("type");
        boolean fixed = sizing.equalsIgnoreCase("fixed-size");
        if (!fixed && !sizing.isEmpty() && !sizing.equalsIgnoreCase("variable-size")) {
            findings.error(
                    Findings.SYNTAX,
                    array,
                    "an array's type is fixed-size or variable-size, not " + ValueException.quote(sizing));
        }
        // The RFC's schema says maxLength, its prose and example maxlength.
        String attribute = fixed ? "length" : array.find("maxlength").isPresent() ? "maxlength" : "maxLength";
        OptionalLong length =
                fixed || array.find(attribute).isPresent() ? findings.id(array, attribute) : OptionalLong.empty();
        return new ArrayType(
                "array",
                row,
                fixed && length.isPresent(),
                (int) Math.min(length.orElse(Integer.MAX_VALUE), Integer.MAX_VALUE),
                keys(array, row, findings),
                rowDefault);
    }

    private static List<ArrayType.ContentKey> keys(XmlElement array, DataType row, Findings findings) {
        List<ArrayType.ContentKey> keys = new ArrayList<>();
        Map<Object, XmlElement> seen = new HashMap<>();
        for (XmlElement key : array.children("contentKey")) {
            OptionalLong id = findings.id(key, "contentKeyID");
            if (id.isEmpty()
                    || !findings.unique(seen, id.getAsLong(), key, "the content key ID")
                    || row instanceof UnknownType) {
                continue;
            }
            List<XmlElement> fields = key.children("contentKeyField");
            try {
                if (fields.isEmpty()) {
                    findings.error(Findings.TYPE, key, "content key " + id.getAsLong() + " has no contentKeyField");
                } else {
                    keys.add(new ArrayType.ContentKey(
                            (int) id.getAsLong(),
                            fields.stream()
                                    .map(field -> keyField(row, field.prose()))
                                    .toList()));
                }
            } catch (ValueException e) {
                findings.error(Findings.REFERENCE, key, "content key " + id.getAsLong() + ": " + e.getMessage());
            }
        }
        return keys;
    }

    private static List<Integer> keyField(DataType row, String text) {
        return text.equals("*")
                ? List.of()
                : Arrays.stream(ComponentPath.root(row).resolve(text).ids().toArray())
                        .boxed()
                        .toList();
    }
}

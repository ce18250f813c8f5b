package org.forces.protocol.text;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.protocol.Bytes;

/**
 * One line of a message's body. Parts that it does not have are empty.
 *
 * @param lfb such as {@code FEObject.1}
 * @param value as JSON
 * @param bytes data that has no type, or does not fit it
 */
public record Statement(String operation, String lfb, String path, String value, Optional<Bytes> bytes, String result) {
    static Statement of(String operation) {
        return at(operation, "", "");
    }

    static Statement at(String operation, String lfb, String path) {
        return new Statement(operation, lfb, path, "", Optional.empty(), "");
    }

    Statement withValue(String json) {
        return new Statement(operation, lfb, path, json, bytes, result);
    }

    Statement withBytes(Bytes data) {
        return new Statement(operation, lfb, path, value, Optional.of(data), result);
    }

    Statement withResult(String text) {
        return new Statement(operation, lfb, path, value, bytes, text);
    }

    ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("operation", operation);
        if (!lfb.isEmpty()) {
            json.put("lfb", lfb);
        }
        if (!path.isEmpty()) {
            json.put("path", path);
        }
        if (!value.isEmpty()) {
            json.putRawValue("value", new RawValue(value));
        }
        bytes.ifPresent(data -> json.put("bytes", data.toString()));
        return result.isEmpty() ? json : json.put("result", result);
    }

    /** A peer's text cannot start a line or steer a terminal. */
    @Override
    public String toString() {
        String data = bytes.map(raw -> "= " + raw.size() + " bytes " + raw).orElse(value.isEmpty() ? "" : "= " + value);
        String line = Stream.of(operation, lfb, path, data)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        return (result.isEmpty() ? line : line + ": " + result).replaceAll("\\p{Cc}", " ");
    }
}

package org.forces.model.value;

/** A path or value that does not fit its type. The message is one line for the user. */
public final class ValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Why, closely enough to choose a result code of RFC 5810. */
    public enum Reason {
        /** The type has nothing at that path. */
        PATH,
        /** The path is legal, but that row or optional field is not there. */
        NOT_FOUND,
        /** Another kind of value, or text that is not in the notation. */
        TYPE,
        /** A number or row index that is not allowed. */
        RANGE,
        /** A string, or a table, that is too long. */
        TOO_LONG,
        /** A field that is not optional, or a row of a fixed-size array, is missing or would be removed. */
        REQUIRED,
        /** Two rows have the same content key. */
        DUPLICATE_KEY
    }

    private final Reason reason;

    public ValueException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    /** The same fault, said of a field or row. */
    public ValueException in(String place) {
        return new ValueException(reason, place + ": " + getMessage());
    }

    /** Users' text for a message: quoted, on one line and not too long. */
    public static String quote(String text) {
        String line = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return '"' + line.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ") + '"';
    }
}

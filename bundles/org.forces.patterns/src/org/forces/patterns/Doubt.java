package org.forces.patterns;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.forces.patterns.Shape.Anchor;

/** A sign that a pattern does not say what its author meant. Where several concern a pattern, the first is the cause. */
public enum Doubt {
    /** RE2 reads it, but it is written as a signature is. */
    SIGNATURE,
    /** RE2 reads Snort's {@code |0d 0a|} as alternatives. */
    HEX_BYTES,
    /** A word boundary was meant, but JSON made a backspace of it. */
    BACKSPACE,
    MATCHES_EVERYTHING,
    /** Such as {@code ^GET}, which no frame starts with, though a payload may. */
    TEXT_AT_START;

    /** A path such as {@code /bin/ls} stands between slashes too, so without flags it needs an anchor. */
    private static final Pattern AS_SIGNATURE = Pattern.compile("(?s)\\s*+(?:(?i:(?:uri)?content|pcre)\\s*+:\\s*+!?\".*"
            + "|(?:alert|drop|log|pass|reject)\\s++\\w++\\s.*\\s(?:->|<>)\\s.*"
            + "|/.+/(?!\\w*(\\w)\\w*\\1)[ismxAEGRUBPHDMCKSYIO]{1,5}|/\\^.*/|/.*[^\\\\]\\$/)");

    /** Plain alternatives such as {@code 10|20|30} differ by a space, or by a bar at one end. */
    private static final Pattern HEX = Pattern.compile(
            "(?<!\\\\)\\|\\p{XDigit}{2}(?: \\p{XDigit}{2})++\\||^\\|(?:\\p{XDigit}{2})++\\||\\|(?:\\p{XDigit}{2})++\\|$"
                    + "|^[^(|]*[^(|\\p{XDigit}\\\\]\\|(?:00|0[aAdD9]|2\\p{XDigit}|3[a-fA-F])\\|[^|)]*+$");

    private static final int TEXT_LENGTH = 3;

    /** @param shape what the row means, which is never for one that is refused */
    public boolean concerns(String row, Syntax syntax, Shape shape) {
        return !shape.isNever()
                && switch (this) {
                    case SIGNATURE -> syntax == Syntax.RE2 && looksLikeSignature(row);
                    case HEX_BYTES ->
                        syntax == Syntax.RE2
                                && row.indexOf('|') >= 0
                                && HEX.matcher(row).find();
                    case BACKSPACE -> row.indexOf('\b') >= 0;
                    case MATCHES_EVERYTHING -> matchesEverything(shape);
                    case TEXT_AT_START -> startsWithText(shape.parts());
                };
    }

    /** The row as it was probably meant, in the same syntax. */
    public Optional<String> mended(String row) {
        try {
            return switch (this) {
                case SIGNATURE -> Optional.of(ShapeText.of(Syntax.SIGNATURE.read(row)));
                case HEX_BYTES -> Optional.of(ShapeText.of(Syntax.SIGNATURE.read("content:\"" + row + "\"")));
                case BACKSPACE -> Optional.of(row.replace("\b", "\\b"));
                case MATCHES_EVERYTHING, TEXT_AT_START -> Optional.empty();
            };
        } catch (BadPatternException _) {
            return Optional.empty();
        }
    }

    public static boolean looksLikeSignature(String row) {
        return AS_SIGNATURE.matcher(row).matches();
    }

    private static boolean matchesEverything(Shape shape) {
        if (shape.shortest() > 1) {
            return false;
        }
        Shape core = Reach.core(shape);
        return core instanceof Shape.Bytes bytes && bytes.members().cardinality() >= 255
                || granting(core, Anchor.START, Anchor.LINE_START).matchesAnywhere()
                || granting(core, Anchor.END, Anchor.LINE_END).matchesAnywhere();
    }

    private static Shape granting(Shape shape, Anchor one, Anchor other) {
        return shape.withAnchors(anchor -> anchor == one || anchor == other ? Shape.empty() : anchor);
    }

    private static boolean startsWithText(List<Shape> parts) {
        return !parts.isEmpty()
                && (parts.getFirst() == Anchor.START || parts.getFirst() == Anchor.LINE_START)
                && isText(parts.subList(1, parts.size()));
    }

    private static boolean isText(List<Shape> parts) {
        if (!parts.isEmpty() && parts.getFirst() instanceof Shape.Choice(List<Shape> options)) {
            return options.stream().allMatch(option -> isText(option.parts()));
        }
        return parts.size() >= TEXT_LENGTH
                && parts.subList(0, TEXT_LENGTH).stream()
                        .allMatch(part ->
                                part instanceof Shape.Bytes bytes && bytes.literal() >= ' ' && bytes.literal() <= '~');
    }
}

package org.forces.patterns;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;

/** Writes a shape as an expression in ASCII with no flags, which RE2 and Vectorscan read alike. */
public final class ShapeText {
    private final StringBuilder text = new StringBuilder();
    private final int mostCount;

    private ShapeText(int mostCount) {
        this.mostCount = mostCount;
    }

    public static String of(Shape shape) {
        return of(shape, ExpressionParser.MAX_COUNT);
    }

    /** For a reader that counts only so far: longer repetitions are written as several. */
    public static String of(Shape shape, int mostCount) {
        ShapeText writer = new ShapeText(mostCount);
        writer.write(shape);
        return writer.text.toString();
    }

    private void write(Shape shape) {
        switch (shape) {
            case Shape.Bytes(BitSet members) -> bytes(members);
            case Shape.Anchor anchor ->
                text.append(
                        switch (anchor) {
                            case START -> "\\A";
                            case END -> "\\z";
                            case LINE_START -> "(?m:^)";
                            case LINE_END -> "(?m:$)";
                            case WORD_EDGE -> "\\b";
                            case NO_WORD_EDGE -> "\\B";
                            case LAST_LINE_END -> "\\Z";
                        });
            case Shape.Sequence(List<Shape> parts) -> parts.forEach(this::write);
            case Shape.Choice(List<Shape> options) -> {
                text.append(options.isEmpty() ? "(?:[^\\x00-\\xff]" : "(?:");
                for (int i = 0; i < options.size(); i++) {
                    text.append(i > 0 ? "|" : "");
                    write(options.get(i));
                }
                text.append(')');
            }
            case Shape.Repeat(Shape part, int least, int most) -> repeat(part, least, most);
        }
    }

    private void repeat(Shape part, int least, int most) {
        boolean grouped = !(part instanceof Shape.Bytes);
        int needed = least;
        int allowed = most;
        do {
            int low = Math.min(needed, mostCount);
            int high = allowed == Shape.MANY && needed == low ? allowed : Math.min(allowed, mostCount);
            text.append(grouped ? "(?:" : "");
            write(part);
            text.append(grouped ? "){" : "{").append(low).append(',');
            text.append(high == Shape.MANY ? "" : high).append('}');
            needed -= low;
            allowed = allowed == Shape.MANY && high != allowed ? allowed : allowed - high;
        } while (allowed > 0);
    }

    private void bytes(BitSet members) {
        if (members.cardinality() == 1) {
            one(members.length() - 1);
            return;
        }
        text.append('[');
        for (int low = members.nextSetBit(0); low >= 0; ) {
            int end = members.nextClearBit(low);
            one(low);
            if (end > low + 1) {
                text.append('-');
                one(end - 1);
            }
            low = members.nextSetBit(end);
        }
        text.append(']');
    }

    private void one(int value) {
        if (value < 0x80 && Character.isLetterOrDigit(value)) {
            text.append((char) value);
        } else {
            text.append("\\x").append(HexFormat.of().toHexDigits((byte) value));
        }
    }
}

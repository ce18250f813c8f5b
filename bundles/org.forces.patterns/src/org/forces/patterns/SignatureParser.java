package org.forces.patterns;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one {@code content} or {@code pcre} option of a Snort rule. What would not be honoured is refused. */
final class SignatureParser {
    /** PCRE's own flags; and B and O, which ask for the raw bytes and for no limit on the work, as is always so here. */
    private static final String HONOURED_FLAGS = "ismxAEGBO";

    private static final Pattern OPTION = Pattern.compile("(?i)([a-z_][\\w.-]*+)\\s*+:\\s*+(!?)\\s*+");
    private static final Pattern RULE = Pattern.compile("(?is)[a-z]++\\s++[a-z][^(\"]*+\\(.*");
    private static final Pattern HEX = Pattern.compile("(?:\\s*+\\p{XDigit}{2})*+\\s*+");

    private SignatureParser() {}

    static Shape parse(String row) {
        String text = row.strip();
        if (text.startsWith("#")) {
            return Shape.never();
        } else if (text.startsWith("/")) {
            return pcre(text.replaceFirst("\\s*;$", ""));
        }
        Matcher option = OPTION.matcher(text);
        if (!option.lookingAt()) {
            throw new BadPatternException(
                    RULE.matcher(text).matches()
                            ? "this is a whole rule, whose addresses and other options would not be honoured; give"
                                    + " its content or its pcre alone"
                            : "a signature is content:\"...\", pcre:\"/.../flags\" or /.../flags");
        }
        String name = option.group(1).toLowerCase(Locale.ROOT);
        if (!name.equals("content") && !name.equals("pcre")) {
            throw unsupported(option.group(1));
        } else if (!option.group(2).isEmpty()) {
            throw new BadPatternException("negation with ! is not supported");
        }
        Cursor in = new Cursor(text);
        in.at = option.end();
        String quoted = quoted(in, name);
        boolean anyCase = anyCase(text.substring(in.at), name);
        return name.equals("pcre") ? pcre(quoted) : content(new Cursor(quoted), anyCase);
    }

    /** The text between the quotes, with its backslashes. An expression may hold bare quotes up to its last slash. */
    private static String quoted(Cursor in, String option) {
        if (!in.take("\"")) {
            throw new BadPatternException("the text of " + option + " stands in straight double quotes");
        }
        int start = in.at;
        while (!in.sees("\"") || option.equals("pcre") && !endsExpression(in, start)) {
            String unclosed = option.equals("pcre") ? "pcre takes \"/.../flags\"" : "missing closing quote";
            if (in.next(unclosed) == '\\') {
                in.next(unclosed);
            }
        }
        return in.text.substring(start, in.at++);
    }

    private static boolean endsExpression(Cursor in, int start) {
        return in.text.substring(start, in.at).matches("(?s)/.*/[a-zA-Z]*")
                && in.text.substring(in.at + 1).matches("(?s)|[\\s;,].*");
    }

    /** Snort 2 puts a semicolon before {@code nocase}, and Snort 3 a comma. */
    private static boolean anyCase(String rest, String option) {
        boolean found = false;
        for (String word : rest.split("[\\s;,]+")) {
            String name = word.split(":", 2)[0];
            if (word.equalsIgnoreCase("nocase") && option.equals("content")) {
                found = true;
            } else if (name.equalsIgnoreCase("content") || name.equalsIgnoreCase("pcre")) {
                throw new BadPatternException(
                        "it has a second option, " + name + "; a row holds one, and each row matches on its own");
            } else if (!word.isEmpty()) {
                throw unsupported(name);
            }
        }
        return found;
    }

    private static Shape pcre(String text) {
        int slash = text.lastIndexOf('/');
        if (slash == 0) {
            throw new BadPatternException("missing closing /");
        }
        String flags = text.substring(slash + 1);
        for (char flag : flags.toCharArray()) {
            if (HONOURED_FLAGS.indexOf(flag) < 0) {
                throw new BadPatternException("the flag " + flag + " is not supported; the flags are "
                        + String.join(" ", HONOURED_FLAGS.split("")));
            }
        }
        return ExpressionParser.pcre(text.substring(1, slash), flags);
    }

    private static Shape content(Cursor in, boolean anyCase) {
        List<Shape> bytes = new ArrayList<>();
        while (in.hasMore()) {
            if (in.take("|")) {
                String hex = in.takeUntil("|", "missing closing | after the hexadecimal bytes");
                if (!HEX.matcher(hex).matches()) {
                    throw new BadPatternException("|" + hex + "| is not pairs of hexadecimal digits");
                }
                for (byte value : HexFormat.of().parseHex(hex.replaceAll("\\s", ""))) {
                    bytes.add(ByteSets.one(value & 0xFF, anyCase));
                }
            } else if (in.take("\\") && "\"\\;:|".indexOf(in.peek()) < 0) {
                throw new BadPatternException(
                        "content has no escape \\" + in.next("") + "; write bytes as |0d 0a|, and a backslash as \\\\");
            } else {
                bytes.add(ByteSets.one(in.next(""), anyCase));
            }
        }
        if (bytes.isEmpty()) {
            throw new BadPatternException("its content is empty");
        }
        return Shape.sequence(bytes);
    }

    private static BadPatternException unsupported(String option) {
        return new BadPatternException(
                "the option " + option + " is not supported; a row holds a pcre, or a content and perhaps nocase");
    }
}

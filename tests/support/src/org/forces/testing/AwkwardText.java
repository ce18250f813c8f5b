package org.forces.testing;

import java.util.List;
import java.util.Random;

/** Strings made of what XML, CSV, JSON and our forgiving readers treat specially. */
public final class AwkwardText {
    private static final List<String> PIECES = List.of(
            "a",
            "b",
            "Value",
            "Name",
            "Note",
            "#",
            "null",
            "Total",
            "0x1f",
            "é",
            "雪",
            "\uD83D\uDE00",
            " ",
            "  ",
            "\t",
            "\n",
            "\r",
            "\r\n",
            "\0",
            "\u0001",
            "\u001A",
            "\u001B",
            "\u007F",
            "\u0085",
            "\u009B",
            "\u00A0",
            "\u2028",
            "\u200B",
            "\uFEFF",
            "\uFFFD",
            "\uFFFE",
            "\uFFFF",
            "\"",
            "\"\"",
            " \"",
            "\" ",
            "'",
            ",",
            ";",
            "|",
            "=",
            "-",
            "@",
            ".",
            "[0]",
            "<",
            "&amp;",
            "]]>",
            "<!--",
            "\n<<<<<<< HEAD",
            "<<<<<<<",
            "\\",
            "\\u0041",
            "escaped:",
            "Value;Value",
            "LFBLibrary",
            "\nx [Page 1]\n",
            "\f",
            "PK");

    private AwkwardText() {}

    public static String next(Random random) {
        StringBuilder text = new StringBuilder();
        for (int pieces = random.nextInt(5); pieces > 0; pieces--) {
            text.append(PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString();
    }
}

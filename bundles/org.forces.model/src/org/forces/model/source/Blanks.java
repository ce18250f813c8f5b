package org.forces.model.source;

/** White space, with the kinds that pasting from a web page or a spreadsheet brings along. */
public final class Blanks {
    private Blanks() {}

    public static boolean isBlank(char c) {
        return c == ' '
                || c >= '\t' && c <= '\r'
                || c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF' || c == '\u2060');
    }

    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}

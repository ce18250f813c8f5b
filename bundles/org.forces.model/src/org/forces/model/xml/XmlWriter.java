package org.forces.model.xml;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.forces.io.Output;
import org.forces.model.source.Escapes;
import org.forces.model.source.TextFile;

/** Writes a tree with one element on each line, indented by two spaces. */
public final class XmlWriter {
    /** With the value "true", it says that the element's own text and attributes hold {@link Escapes}. */
    static final String ESCAPED = "escaped";

    private final boolean mayEscape;
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private XmlWriter(boolean mayEscape) {
        this.mayEscape = mayEscape;
    }

    /**
     * The text of a whole file.
     *
     * @throws IllegalArgumentException if a library holds a character that XML cannot hold
     */
    public static String toText(XmlElement root) {
        XmlWriter writer = new XmlWriter(FileFormat.allowsEscapes(root.tag()));
        writer.element(root, "");
        return writer.out.toString();
    }

    /** Saves a design, profile or library. */
    public static void save(XmlElement root, Path file) throws IOException {
        Output.save(file, FileFormat.of(root).orElseThrow().kind(), toBytes(root, file));
    }

    /** What to save in a file; refuses what could not be read back. */
    public static byte[] toBytes(XmlElement root, Path file) throws IOException {
        try {
            byte[] bytes = toText(root).getBytes(StandardCharsets.UTF_8);
            TextFile.requireReadable(file, bytes.length);
            return bytes;
        } catch (IllegalArgumentException e) {
            throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    /** Whether XML can hold this character at all, escaped or not. */
    private static boolean isWritable(int c) {
        return c >= ' ' ? c < 0xD800 || c > 0xDFFF && c != 0xFFFE && c != 0xFFFF : c == '\n' || c == '\t' || c == '\r';
    }

    private static XmlElement escapedIfNeeded(XmlElement element) {
        boolean plain = element.text().codePoints().allMatch(XmlWriter::isWritable);
        for (XmlElement.Attribute attribute : element.attributes()) {
            plain &= attribute.value().codePoints().allMatch(XmlWriter::isWritable);
        }
        return plain
                ? element
                : element.mapTexts(text -> Escapes.escape(text, c -> !isWritable(c)))
                        .with(ESCAPED, "true");
    }

    private void element(XmlElement given, String indent) {
        XmlElement element = mayEscape ? escapedIfNeeded(given) : given;
        Remarks remarks = element.remarks();
        remarks(remarks.before(), indent);
        out.append(indent).append('<').append(element.tag());
        for (XmlElement.Attribute attribute : element.attributes()) {
            out.append(' ').append(attribute.name()).append("=\"");
            escape(attribute.value(), element, true);
            out.append('"');
        }
        if (element.text().isEmpty()
                && element.children().isEmpty()
                && remarks.closing().isEmpty()) {
            out.append("/>");
        } else {
            out.append('>');
            content(element, indent);
            out.append("</").append(element.tag()).append('>');
        }
        remarks.trailing()
                .forEach(markup -> out.append(indent.isEmpty() ? '\n' : ' ').append(markup));
        out.append('\n');
    }

    private void content(XmlElement element, String indent) {
        boolean onlyComments = !element.remarks().closing().isEmpty()
                && element.text().isBlank()
                && element.text().contains("\n");
        escape(onlyComments ? "" : element.text(), element, false);
        if (element.children().isEmpty() && !onlyComments) {
            // Space around a comment here would become part of the value.
            element.remarks().closing().forEach(out::append);
            return;
        }
        out.append('\n');
        element.children().forEach(child -> element(child, indent + "  "));
        remarks(element.remarks().closing(), indent + "  ");
        out.append(indent);
    }

    private void remarks(List<String> remarks, String indent) {
        remarks.forEach(markup ->
                out.append(markup.isEmpty() ? "" : indent).append(markup).append('\n'));
    }

    private void escape(String text, XmlElement element, boolean attribute) {
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (!isWritable(c)) {
                throw new IllegalArgumentException(
                        "a <%s> element holds the character U+%04X, which XML cannot hold".formatted(element.tag(), c));
            }
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '\r' -> out.append("&#13;");
                case '"' -> out.append(attribute ? "&quot;" : "\"");
                case '\n', '\t' -> out.append(attribute ? "&#" + c + ";" : Character.toString(c));
                default -> out.appendCodePoint(c);
            }
        }
    }
}

package org.forces.model.xml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forces.model.source.AtomicFile;

/** Writes a tree with one element on each line, indented by two spaces. */
public final class XmlWriter {
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private XmlWriter() {}

    /**
     * The text of a whole file.
     *
     * @throws IllegalArgumentException if a name or value holds a character that XML cannot hold
     */
    public static String toText(XmlElement root) {
        XmlWriter writer = new XmlWriter();
        writer.element(root, "");
        return writer.out.toString();
    }

    /** Saves atomically. */
    public static void save(XmlElement root, Path file) throws IOException {
        try {
            AtomicFile.write(file, toText(root));
        } catch (IllegalArgumentException e) {
            throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    /** Whether XML can hold this character at all, escaped or not. */
    public static boolean isWritable(int c) {
        return c >= ' ' ? c < 0xD800 || c > 0xDFFF && c != 0xFFFE && c != 0xFFFF : c == '\n' || c == '\t' || c == '\r';
    }

    private void element(XmlElement element, String indent) {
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

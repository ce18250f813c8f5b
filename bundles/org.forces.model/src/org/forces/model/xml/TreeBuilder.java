package org.forces.model.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forces.model.source.Blanks;
import org.forces.model.source.Escapes;
import org.forces.model.source.Limits;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Builds the tree from the parser's events. A prefix on the root element becomes the default namespace. */
@NonNullByDefault({})
final class TreeBuilder extends DefaultHandler2 {
    private final Deque<Open> open = new ArrayDeque<>(List.of(new Open(XmlElement.of(""))));
    private final List<String> remarks = new ArrayList<>();
    private Locator locator = new LocatorImpl();
    private String prefix = "";
    private int elements;
    private boolean mayEscape;
    /** The parser tells only where an event ends, which is where the next one starts. */
    private int lastLine = 1;

    private int markupLine;
    private boolean afterEndTag;

    private record Open(XmlElement start, StringBuilder text, List<XmlElement> children) {
        Open(XmlElement start) {
            this(start, new StringBuilder(), new ArrayList<>());
        }
    }

    XmlElement root() {
        return trail(open.getFirst().children().getFirst(), remarks);
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given) throws SAXException {
        boolean root = open.size() == 1;
        if (open.size() > Limits.DEPTH) {
            throw refusal("elements are nested deeper than the limit of " + Limits.DEPTH);
        }
        if (++elements > Limits.ELEMENTS) {
            throw refusal("the file has more elements than the limit of " + Limits.ELEMENTS
                    + "; keep large tables in CSV files");
        }
        List<XmlElement.Attribute> attributes = new ArrayList<>();
        prefix = root ? name.substring(0, name.indexOf(':') + 1) : prefix;
        for (int i = 0; i < given.getLength(); i++) {
            attributes.add(new XmlElement.Attribute(given.getQName(i), given.getValue(i)));
        }
        noteEmptyLine();
        XmlElement start = new XmlElement(
                name.startsWith(prefix) ? name.substring(prefix.length()) : name,
                attributes,
                "",
                List.of(),
                root ? locator.getLineNumber() : lastLine,
                remarks.isEmpty() ? Remarks.NONE : new Remarks(remarks, List.of(), List.of()));
        mayEscape = root ? FileFormat.allowsEscapes(start.tag()) : mayEscape;
        open.push(new Open(
                root && !prefix.isEmpty()
                        ? start.with("xmlns", start.attribute("xmlns:" + prefix.replace(":", "")))
                        : start));
        remarks.clear();
        endMarkup(false);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        Open ended = open.pop();
        XmlElement start = ended.start();
        String text = ended.text().toString();
        open.getFirst()
                .children()
                .add(unescaped(new XmlElement(
                        start.tag(),
                        start.attributes(),
                        ended.children().isEmpty() ? text : Blanks.strip(text),
                        ended.children(),
                        start.line(),
                        remarks.isEmpty()
                                ? start.remarks()
                                : new Remarks(start.remarks().before(), List.of(), remarks))));
        remarks.clear();
        endMarkup(open.size() > 1);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.getFirst().text().append(characters, start, length);
        lastLine = locator.getLineNumber();
    }

    @Override
    public void comment(char[] characters, int start, int length) {
        remark("<!--" + new String(characters, start, length) + "-->");
    }

    @Override
    public void processingInstruction(String target, String data) {
        remark("<?" + target + " " + data + "?>");
    }

    @Override
    public void internalEntityDecl(String name, String value) throws SAXException {
        skippedEntity(name);
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId) throws SAXException {
        skippedEntity(name);
    }

    @Override
    public void skippedEntity(String name) throws SAXException {
        throw refusal(
                "the file uses the XML entity " + name + "; entities are never resolved, so write its text in place");
    }

    private XmlElement unescaped(XmlElement element) {
        if (!mayEscape || !element.attribute(XmlWriter.ESCAPED).equals("true")) {
            return element;
        }
        return element.withAttributes(element.attributes().stream()
                        .filter(attribute -> !attribute.name().equals(XmlWriter.ESCAPED))
                        .toList())
                .mapTexts(Escapes::unescape);
    }

    private void remark(String markup) {
        if (afterEndTag && lastLine == markupLine) {
            List<XmlElement> siblings = open.getFirst().children();
            siblings.add(trail(siblings.removeLast(), List.of(markup)));
        } else {
            noteEmptyLine();
            remarks.add(markup);
        }
        endMarkup(false);
    }

    private static XmlElement trail(XmlElement element, List<String> trailing) {
        return element.withRemarks(new Remarks(
                element.remarks().before(), trailing, element.remarks().closing()));
    }

    private void noteEmptyLine() {
        if (open.size() > 1 && lastLine > markupLine + 1) {
            remarks.add("");
        }
    }

    private void endMarkup(boolean endTag) {
        lastLine = locator.getLineNumber();
        markupLine = lastLine;
        afterEndTag = endTag;
    }

    private SAXParseException refusal(String message) {
        return new SAXParseException(message, locator);
    }
}

package org.forces.model.xml;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.forces.model.source.Fault;
import org.forces.model.source.FormatException;
import org.forces.model.source.Origin;
import org.forces.model.source.TextFile;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/**
 * An XML file as read. Nothing outside the file is ever opened: no entity, DTD or schema.
 *
 * @param file its name, for messages
 * @param faults warnings about what had to be guessed or skipped
 */
public record XmlDocument(String file, XmlElement root, List<Fault> faults) {
    private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^>]*+>");

    public XmlDocument {
        faults = List.copyOf(faults);
    }

    public static XmlDocument read(Path file) throws FormatException {
        return parse(TextFile.read(file));
    }

    public static XmlDocument parse(TextFile file) throws FormatException {
        List<Fault> faults = new ArrayList<>(file.faults());
        String text = withoutDeclaration(PastedText.clean(file, faults));
        if (text.isBlank()) {
            throw new FormatException("the file is empty", new Origin(file.name(), 0));
        }
        TreeBuilder builder = new TreeBuilder();
        try {
            newReader(builder).parse(new InputSource(new StringReader(text)));
        } catch (SAXParseException e) {
            String cause = String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
            String message = cause.startsWith("Content is not allowed in prolog")
                    ? "this is not XML: text stands before the first tag"
                    : cause.startsWith("XML document structures must start and end")
                            ? "the file ends before its tags are closed; is it cut short?"
                            : cause;
            throw new FormatException(message, new Origin(file.name(), Math.max(0, e.getLineNumber())));
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new FormatException("this is not XML: " + e.getMessage(), new Origin(file.name(), 0));
        }
        return new XmlDocument(file.name(), builder.root(), faults);
    }

    public Origin originOf(XmlElement element) {
        return new Origin(file, element.line());
    }

    /** The text is decoded already, and people leave empty lines above the declaration, which XML forbids. */
    private static String withoutDeclaration(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        return declaration.lookingAt()
                ? declaration.group().replaceAll("[^\\n]", "") + text.substring(declaration.end())
                : text;
    }

    private static XMLReader newReader(TreeBuilder builder) throws SAXException, ParserConfigurationException {
        XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
        reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
        reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        // The builder refuses entities and deep nesting itself; the JDK's limits would count each "&amp;".
        for (String limit : List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
            reader.setProperty("jdk.xml." + limit, "0");
        }
        reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        reader.setProperty("http://xml.org/sax/properties/lexical-handler", builder);
        reader.setProperty("http://xml.org/sax/properties/declaration-handler", builder);
        reader.setContentHandler(builder);
        reader.setErrorHandler(builder);
        return reader;
    }
}

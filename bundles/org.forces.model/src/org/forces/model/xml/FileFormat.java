package org.forces.model.xml;

import java.util.Optional;
import java.util.stream.Stream;
import org.forces.io.FileKind;
import org.forces.model.source.FormatException;

/** The kinds of XML file that we read, told apart by their root element. */
public enum FileFormat {
    DESIGN("datapath", FileKind.DESIGN, "urn:forces-studio:datapath:1"),
    PROFILE("profile", FileKind.PROFILE, "urn:forces-studio:datapath:1"),
    LIBRARY("LFBLibrary", FileKind.LIBRARY, "urn:ietf:params:xml:ns:forces:lfbmodel:1.1");

    /** The namespace of libraries from before RFC 7408. */
    public static final String LIBRARY_1_0 = "urn:ietf:params:xml:ns:forces:lfbmodel:1.0";

    private final String rootTag;
    private final FileKind kind;
    private final String namespace;

    FileFormat(String rootTag, FileKind kind, String namespace) {
        this.rootTag = rootTag;
        this.kind = kind;
        this.namespace = namespace;
    }

    public static Optional<FileFormat> of(XmlElement root) {
        return Stream.of(values())
                .filter(format -> format.rootTag.equals(root.tag()))
                .findFirst();
    }

    /** Whether a file with this root may mark an element as {@code escaped}. The RFCs' schema has no such thing. */
    static boolean allowsEscapes(String rootTag) {
        return rootTag.equals(DESIGN.rootTag) || rootTag.equals(PROFILE.rootTag);
    }

    public FileKind kind() {
        return kind;
    }

    /** The namespace that new files get. */
    public String namespace() {
        return namespace;
    }

    /** The root element of a new file. */
    public XmlElement newRoot() {
        return XmlElement.of(rootTag).with("xmlns", namespace);
    }

    /** Gives the document back if it is in this format. One that names no namespace is taken to be. */
    public XmlDocument require(XmlDocument document) throws FormatException {
        XmlElement root = document.root();
        if (!root.tag().equals(rootTag)) {
            throw new FormatException(
                    of(root).map(other -> "this is " + other.kind.label() + ", not " + kind.label())
                            .orElse("this is not " + kind.label() + ": its root element is <" + root.tag() + ">, not <"
                                    + rootTag + ">"),
                    document.originOf(root));
        }
        String given = root.attribute("xmlns");
        if (!given.isEmpty() && !given.equals(namespace) && !(this == LIBRARY && given.equals(LIBRARY_1_0))) {
            boolean newer = given.startsWith(namespace.substring(0, namespace.lastIndexOf(':') + 1));
            throw new FormatException(
                    (newer
                                    ? "the file is in a version of the format that this release does not know: "
                                    : "the file has a foreign namespace: ")
                            + given + ", not " + namespace,
                    document.originOf(root));
        }
        return document;
    }
}

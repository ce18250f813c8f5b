package org.forces.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file holds. An {@link Output} replaces only a file of its own kind. */
public enum FileKind {
    DESIGN("a design", "datapath", "<datapath>"),
    PROFILE("an FE profile", "feprofile", "<profile>"),
    LIBRARY("an LFB library", "lfb", "<LFBLibrary>"),
    TABLE("a table", "csv|tsv|txt", "(?!)"),
    CAPTURE("a capture", "pcap|pcapng|cap", "\\xA1\\xB2(\\xC3\\xD4|<M)|(\\xD4\\xC3|M<)\\xB2\\xA1|\\n\\r\\r\\n"),
    SVG("an SVG picture", "svg", "<svg>"),
    PNG("a PNG picture", "png", "\\x89PNG"),
    /** Only its owner may read a new one. */
    PRIVATE_KEY("a private key", "key", "-----BEGIN [A-Z ]*PRIVATE KEY"),
    CERTIFICATE("a certificate", "pem", "-----BEGIN CERTIFICATE"),
    STATE("an FE's state", "state", "ForCES FE state "),
    JSON("a JSON document", "json", "(?!)"),
    OTHER("something else", "(?!)", "(?!)");

    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern ROOT_ELEMENT = Pattern.compile(
            "(?s)[\\xEF\\xBB\\xBF\\xFE\\xFF]*+(?:\\s++|<!--.*?-->|<[?!][^>]*+>)*+<(?:[\\w.-]++:)?([\\w.-]++)");

    private final String label;
    private final String endings;
    private final String start;

    /** @param start a pattern for the first bytes, or for the root element of XML in angle brackets */
    FileKind(String label, String endings, String start) {
        this.label = label;
        this.endings = endings;
        this.start = start;
    }

    /** The kind of a regular file by its first bytes; where those say nothing, by the ending of its name. */
    static FileKind of(Path file) throws IOException {
        String head = head(file);
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(kind -> Pattern.compile(kind.start).matcher(head).lookingAt())
                .findFirst()
                .or(() -> Stream.of(values())
                        .filter(kind -> name.matches("(?s).*\\.(" + kind.endings + ")"))
                        .findFirst())
                .orElse(OTHER);
    }

    /** Such as "a design". */
    public String label() {
        return label;
    }

    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String bytes = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            // Without its zero bytes, UTF-16 reads as ASCII.
            Matcher root = ROOT_ELEMENT.matcher(bytes.replace("\0", ""));
            return root.lookingAt() ? "<" + root.group(1) + ">" : bytes;
        }
    }
}

package org.forces.model.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forces.io.FileErrors;

/**
 * A file's text, whatever it was saved as. Every design, profile, library and table is decoded here.
 *
 * @param text with no byte-order mark, and with each line ended by a line feed alone
 * @param faults warnings about what had to be guessed
 */
public record TextFile(String name, String text, List<Fault> faults) {
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    public TextFile {
        faults = List.copyOf(faults);
    }

    public static TextFile read(Path file) throws FormatException {
        Origin origin = new Origin(file.toString(), 0);
        try {
            if (Files.isDirectory(file)) {
                throw new FormatException("this is a folder, not a file", origin);
            }
            if (Files.size(file) > Limits.FILE_BYTES) {
                throw tooLarge(origin);
            }
            try (InputStream in = Files.newInputStream(file)) {
                return read(origin.file(), in);
            }
        } catch (FormatException e) {
            throw e;
        } catch (IOException e) {
            throw new FormatException(FileErrors.cause(e), origin);
        }
    }

    /** Reads to the end of the stream, and leaves it open. */
    public static TextFile read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
        if (bytes.length > Limits.FILE_BYTES) {
            throw tooLarge(new Origin(name, 0));
        }
        List<Fault> faults = new ArrayList<>();
        return new TextFile(name, of(name, decode(name, bytes, faults)).text, faults);
    }

    /** Text that is already decoded, such as an editor's. */
    public static TextFile of(String name, String decoded) throws FormatException {
        int start = 0;
        int end = decoded.length();
        while (start < end && decoded.charAt(start) == '\uFEFF') {
            start++;
        }
        // DOS tools end a file with Ctrl-Z.
        end -= decoded.endsWith("\u001A") ? 1 : 0;
        String text = decoded.substring(start, end)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        if (text.indexOf(0) >= 0) {
            throw new FormatException(
                    text.startsWith("PK")
                            ? "this is a workbook or another zip archive, not text; save it as CSV or XML"
                            : "this is a binary file, not text",
                    new Origin(name, 0));
        }
        int conflict = text.startsWith("<<<<<<<") ? 0 : text.indexOf("\n<<<<<<<");
        if (conflict >= 0) {
            throw new FormatException(
                    "the file has Git conflict markers (<<<<<<<); finish the merge first",
                    new Origin(name, lineAt(text, conflict + 1)));
        }
        return new TextFile(name, text, List.of());
    }

    /** Refuses to write a file that would be too large to read. */
    public static void requireReadable(Path file, long bytes) throws IOException {
        if (bytes > Limits.FILE_BYTES) {
            throw new IOException(
                    "cannot write " + tooLarge(new Origin(file.toString(), 0)).getMessage());
        }
    }

    /** The line, from 1, of the character at an offset. */
    public static int lineAt(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    private static String decode(String name, byte[] bytes, List<Fault> faults) throws FormatException {
        Optional<Charset> wide = wideEncoding(bytes);
        Optional<String> text = strictly(bytes, wide.orElse(StandardCharsets.UTF_8));
        if (text.isPresent()) {
            return text.get();
        }
        String lenient = new String(bytes, wide.orElse(StandardCharsets.UTF_8));
        Origin firstBad = new Origin(name, lineAt(lenient, Math.max(0, lenient.indexOf('\uFFFD'))));
        if (wide.isPresent() || lenient.startsWith("\uFEFF")) {
            throw new FormatException(
                    "the text is not valid " + wide.orElse(StandardCharsets.UTF_8) + "; is the file cut short?",
                    firstBad);
        }
        String western = new String(bytes, WESTERN);
        Matcher declared = DECLARED.matcher(western);
        if (declared.lookingAt() && !declared.group(1).toUpperCase(Locale.ROOT).matches("UTF.*|.*ASCII|ISO-8859-1")) {
            Optional<Charset> charset = Optional.ofNullable(Charset.forName(declared.group(1), null));
            return charset.flatMap(each -> strictly(bytes, each))
                    .orElseThrow(() -> new FormatException(
                            "the text cannot be read as " + declared.group(1) + ", which it declares; save it as UTF-8",
                            firstBad));
        }
        if (!declared.lookingAt() || !declared.group(1).equalsIgnoreCase("ISO-8859-1")) {
            faults.add(Fault.warning(
                    Fault.SYNTAX,
                    "the file is not UTF-8 and was read as Windows-1252 (Western); if letters look wrong, save it as UTF-8",
                    firstBad));
        }
        return western;
    }

    /** UTF-16 and UTF-32 show by their mark, or by the zero bytes of the ASCII with which our formats start. */
    private static Optional<Charset> wideEncoding(byte[] bytes) {
        int head = ByteBuffer.wrap(Arrays.copyOf(bytes, 4)).getInt();
        if (bytes.length >= 4 && (head == 0xFEFF || head >>> 8 == 0)) {
            return Optional.of(StandardCharsets.UTF_32BE);
        }
        if (bytes.length >= 4 && (head == 0xFFFE0000 || head << 8 == 0)) {
            return Optional.of(StandardCharsets.UTF_32LE);
        }
        if (head >>> 16 == 0xFEFF || bytes.length >= 4 && (head & 0xFF00FF00) == 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return head >>> 16 == 0xFFFE || bytes.length >= 4 && (head & 0x00FF00FF) == 0
                ? Optional.of(StandardCharsets.UTF_16LE)
                : Optional.empty();
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        return text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(charset), bytes)
                ? Optional.of(text)
                : Optional.empty();
    }

    private static FormatException tooLarge(Origin origin) {
        return new FormatException(
                "the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB", origin);
    }
}

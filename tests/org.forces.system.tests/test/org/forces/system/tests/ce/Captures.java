package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forces.engine.capture.CaptureReader;
import org.forces.engine.capture.CaptureWriter;
import org.forces.protocol.Bytes;
import org.forces.protocol.capture.MessageExtractor;
import org.forces.testing.Child;
import org.forces.testing.Machine;
import org.forces.testing.Shared;

/** Reads and writes the captures of these tests. */
final class Captures {
    private Captures() {}

    static List<Bytes> frames(Path file) throws IOException {
        List<Bytes> frames = new ArrayList<>();
        try (CaptureReader reader = CaptureReader.open(file)) {
            while (reader.next()) {
                frames.add(Bytes.wrap(reader.bytes()));
            }
        }
        return frames;
    }

    static Path write(Path file, List<Bytes> frames) throws IOException {
        try (CaptureWriter writer = CaptureWriter.create(file, CaptureReader.ETHERNET, false)) {
            for (Bytes frame : frames) {
                writer.write(0, frame.toArray());
            }
        }
        return file;
    }

    static List<Bytes> forcesMessages(Path file) throws IOException {
        List<Bytes> messages = new ArrayList<>();
        MessageExtractor extractor = new MessageExtractor(message -> messages.add(message.bytes()));
        try (CaptureReader reader = CaptureReader.open(file)) {
            while (reader.next()) {
                extractor.accept(reader.linkType(), ByteBuffer.wrap(reader.bytes()));
            }
        }
        return messages;
    }

    static List<Path> in(String sharedFolder) throws IOException {
        try (Stream<Path> files = Files.list(Shared.path(sharedFolder))) {
            return files.filter(file -> file.toString().contains(".pcap"))
                    .sorted()
                    .toList();
        }
    }

    /**
     * What tcpdump makes of a capture, having checked that it finds no fault.
     *
     * @param emptyOperations how many COMMITs and TRCOMPs it has: tcpdump calls each truncated, for being empty as RFC
     *     5810, 7.6.1 demands
     */
    static String tcpdump(Path file, int emptyOperations) {
        Machine.requireProgram("tcpdump");
        String text =
                Child.run("tcpdump", "-nn", "-vvv", "-r", file).expectExit(0).out();
        Pattern complaint = Pattern.compile(
                "(?i)illegal|invalid|truncated|\\bmess(y| )|\\bbad\\b|missing|unknown|too long|error|\\[\\|");
        assertEquals(
                Collections.nCopies(emptyOperations, "truncated lfb selector: 0 bytes missing!"),
                text.lines().filter(complaint.asPredicate()).map(String::strip).toList());
        return text;
    }
}

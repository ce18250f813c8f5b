package org.forces.system.tests.ce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.forces.engine.capture.CaptureReader;
import org.forces.model.schema.Catalog;
import org.forces.protocol.Bytes;
import org.forces.protocol.Header;
import org.forces.protocol.MalformedException;
import org.forces.protocol.Message;
import org.forces.protocol.MessageCodec;
import org.forces.protocol.ResultCode;
import org.forces.protocol.capture.MessageExtractor;
import org.forces.protocol.text.MessageText;
import org.forces.testing.Child;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Short seeded runs of Jazzer, which start from real peers' messages and captures. */
class FuzzTest {
    @TempDir
    Path folder;

    /** A message is refused with a result code, or can be described and keeps its meaning when encoded again. */
    public static final class Messages {
        private Messages() {}

        public static void fuzzerTestOneInput(byte[] input) {
            byte[] bytes = input.clone();
            // With a wrong length nearly every input would end at the header.
            if (bytes.length >= Header.SIZE) {
                ByteBuffer.wrap(bytes).putShort(2, (short) (bytes.length / 4));
            }
            Message message;
            try {
                message = MessageCodec.decode(bytes);
            } catch (MalformedException refused) {
                assertNotEquals(ResultCode.SUCCESS, refused.code());
                return;
            }
            try {
                new ObjectMapper()
                        .readTree(MessageText.toJson(message, Catalog.builtIn()).toString());
                assertEquals(message, MessageCodec.decode(MessageCodec.encode(message)));
            } catch (IOException | MalformedException e) {
                throw new AssertionError(e);
            }
        }
    }

    /** A capture is read to its end, or refused with a one-line message. */
    public static final class CaptureFiles {
        private CaptureFiles() {}

        public static void fuzzerTestOneInput(byte[] input) {
            MessageExtractor extractor =
                    new MessageExtractor(message -> assertTrue(message.bytes().size() > 0));
            try (CaptureReader reader = CaptureReader.open(new ByteArrayInputStream(input), "fuzz")) {
                while (reader.next()) {
                    extractor.accept(reader.linkType(), ByteBuffer.wrap(reader.bytes()));
                }
            } catch (IOException refused) {
                assertEquals(1, refused.getMessage().lines().count());
            }
        }
    }

    @Test
    void noMessageCrashesOrHangsTheParser() throws IOException {
        Path corpus = Files.createDirectory(folder.resolve("corpus"));
        for (Path capture : Captures.in("captures")) {
            for (Bytes message : Captures.forcesMessages(capture)) {
                Files.write(corpus.resolve(Integer.toHexString(message.hashCode())), message.toArray());
            }
        }
        fuzz(Messages.class, corpus);
    }

    @Test
    void noCaptureCrashesOrHangsTheReader() throws IOException {
        Path corpus = Files.createDirectory(folder.resolve("corpus"));
        for (Path capture : Stream.concat(Captures.in("captures").stream(), Captures.in("traffic").stream())
                .toList()) {
            byte[] bytes = Files.readAllBytes(capture);
            Files.write(corpus.resolve(capture.getFileName()), Arrays.copyOf(bytes, Math.min(bytes.length, 2048)));
        }
        fuzz(CaptureFiles.class, corpus);
    }

    private void fuzz(Class<?> target, Path corpus) {
        String runs = System.getProperty("forces.fuzz.runs", "20000");
        ProcessBuilder jazzer = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + target.getName(),
                "--instrumentation_includes=org.forces.protocol.**:org.forces.engine.capture.**",
                "--custom_hook_includes=org.forces.protocol.**",
                "-seed=5810",
                "-runs=" + runs,
                "-timeout=60",
                corpus.toString());
        try (Child child = Child.start(jazzer.directory(folder.toFile()))) {
            String log = child.finish().expectExit(0).err();
            assertTrue(
                    log.contains("Instrumented org.forces.protocol.") && log.contains("Done " + runs + " runs"), log);
        }
    }
}

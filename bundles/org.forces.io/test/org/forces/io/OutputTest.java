package org.forces.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.forces.testing.Child;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    private static final String DESIGN = "<?xml version='1.0'?>\n<!-- <svg> -->\n<datapath name='d'/>";

    @TempDir
    Path folder;

    @Test
    void theOldFileStaysUntilTheCommitAndNoDraftIsLeft() throws IOException {
        Path file = Files.writeString(folder.resolve("a.svg"), "<svg>old</svg>");
        try (Output output = Output.open(file, FileKind.SVG)) {
            output.write('x');
            output.prepare();
        }
        assertEquals("<svg>old</svg>", Files.readString(file));
        assertEquals(List.of(file), files());
        try (Output output = Output.open(file, FileKind.SVG)) {
            output.write('x');
            output.commit();
            output.write('y');
        }
        assertEquals("xy", Files.readString(file));
        assertEquals(List.of(file), files());
    }

    @Test
    void linksAndPermissionsAreKeptAndAKeyIsPrivate() throws IOException {
        Path real = folder.resolve("real.key");
        Path link = Files.createSymbolicLink(folder.resolve("link.key"), real.getFileName());
        Output.save(link, FileKind.PRIVATE_KEY, "one");
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Output.save(link, FileKind.PRIVATE_KEY, "two");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("two", Files.readString(real));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
    }

    @Test
    void aFileOfAnotherKindIsKnownByItsContentOrElseByItsRealName() throws IOException {
        Path design = Files.writeString(folder.resolve("design.pcap"), DESIGN, StandardCharsets.UTF_16);
        assertRefused(design, "it holds a design, not a capture");
        Path notes = Files.writeString(folder.resolve("notes"), "keep me");
        assertRefused(Files.createSymbolicLink(folder.resolve("link.pcap"), notes), "it holds something else");
        assertRefused(Files.writeString(folder.resolve("t.csv"), "Value\n"), "it holds a table");
        assertRefused(folder, "it is a folder");
        assertRefused(folder.resolve("absent/a.pcap"), "no such folder");
        assertRefused(Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")), "make a loop");
        assertEquals("keep me", Files.readString(notes));

        byte[] magic = HexFormat.of().parseHex("d4c3b2a1");
        for (Path replaceable : List.of(
                Files.write(folder.resolve("capture"), magic),
                Files.writeString(folder.resolve("damaged.PCAP"), "junk"),
                Files.createFile(folder.resolve("from-mktemp")))) {
            Output.save(replaceable, FileKind.CAPTURE, "new");
            assertEquals("new", Files.readString(replaceable));
        }
    }

    @Test
    void anOutputIsNoInputAndNoOtherOutputThroughAnyLink() throws IOException {
        Path input = Files.writeString(folder.resolve("in.pcap"), "x");
        Path here = Files.createSymbolicLink(folder.resolve("here"), folder);
        for (Path alias : List.of(
                here.resolve("in.pcap"),
                Files.createLink(folder.resolve("hard.pcap"), input),
                Files.createSymbolicLink(folder.resolve("soft.pcap"), input))) {
            assertSays("this run reads that file", () -> Output.requireApart(List.of(alias), List.of(input)));
        }
        Path fresh = folder.resolve("new.pcap");
        for (Path alias :
                List.of(here.resolve("new.pcap"), Files.createSymbolicLink(folder.resolve("dangling.pcap"), fresh))) {
            assertSays("a file of its own", () -> Output.requireApart(List.of(fresh, alias), List.of()));
        }
    }

    @Test
    void devicesAndPipesAreWrittenDirectly() throws IOException {
        Path nowhere = Path.of("/dev/null");
        Output.check(List.of(nowhere, nowhere), FileKind.CAPTURE, List.of(nowhere));
        Output.save(nowhere, FileKind.CAPTURE, "gone");
        assertFalse(Files.isRegularFile(nowhere));
        assertSays("cannot write /dev/full: ", () -> Output.save(Path.of("/dev/full"), FileKind.SVG, "x"));

        Path pipe = folder.resolve("pipe");
        Child.run("mkfifo", pipe).expectExit(0);
        try (Child reader = Child.start("cat", pipe)) {
            Output.save(pipe, FileKind.CAPTURE, "through");
            assertEquals("through", reader.finish().out());
        }
    }

    @Test
    void theDraftsOfOneFileCanBeRemoved() throws IOException {
        try (Output _ = Output.open(folder.resolve("a.state"), FileKind.STATE);
                Output other = Output.open(folder.resolve("b.state"), FileKind.STATE)) {
            Output.removeDrafts(folder.resolve("a.state"));
            other.commit();
            assertEquals(List.of(folder.resolve("b.state")), files());
        }
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static void assertRefused(Path file, String words) {
        assertSays(words, () -> Output.save(file, FileKind.CAPTURE, "new"));
    }

    private static void assertSays(String words, Executable action) {
        String message = assertThrows(IOException.class, action).getMessage();
        assertTrue(message.contains(words), message);
    }
}

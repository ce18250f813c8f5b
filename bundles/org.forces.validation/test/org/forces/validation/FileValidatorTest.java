package org.forces.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.forces.model.files.Profiles;
import org.forces.testing.Checkout;
import org.forces.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileValidatorTest {
    @TempDir
    Path folder;

    private static List<String> codes(Path file) {
        return FileValidator.check(file).stream().map(Problem::code).toList();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static String library(String name, String className, int classId) {
        return """
            <LFBLibrary xmlns="urn:ietf:params:xml:ns:forces:lfbmodel:1.1" provides="%s"><LFBClassDefs>
            <LFBClassDef LFBClassID="%d"><name>%s</name><synopsis>x</synopsis><version>1.0</version></LFBClassDef>
            </LFBClassDefs></LFBLibrary>""".formatted(name, classId, className);
    }

    @Test
    void theNpuExamplesPassOrFailAsTheirNamesSay() {
        Map<String, List<String>> expected = Map.of(
                "npu.feprofile",
                List.of(),
                "police.datapath",
                List.of(),
                "scan.datapath",
                List.of(),
                "fails-order.datapath",
                List.of("parallel.after"),
                "fails-limit.datapath",
                List.of("parallel.limit"),
                "fails-with.datapath",
                List.of("parallel.with"),
                "fails-chunk-size.datapath",
                List.of("parallel.chunk-size"));
        expected.forEach((name, codes) -> {
            Path file = Checkout.path("examples/npu/" + name);
            assertEquals(codes, codes(file), name);
            assertEquals(
                    List.of(), FileValidator.check(file, Optional.of(Profiles.javaFe())), name + " on the Java FE");
        });
    }

    @Test
    void thePublishedLibrariesWarnOfTheirFaultsAndHaveNoError() throws IOException {
        List<Problem> problems;
        try (Stream<Path> files = Files.list(Shared.path("lfb"))) {
            problems = files.flatMap(file -> FileValidator.check(file).stream()).toList();
        }
        assertEquals(List.of(), Validator.errors(problems));
        for (String fault : List.of(
                "ParallelMetadataSet",
                "InvalidCounter",
                "BaseTypeLibrary.LFB",
                "CEAdded",
                "LFBLoaded",
                "L2PortID",
                "Arbitrary",
                "SuccessOut",
                "ClassifyOut",
                "line break",
                "FEState",
                "CEHDI",
                "ExceptionID",
                "IFEStats")) {
            assertTrue(problems.stream().anyMatch(problem -> problem.message().contains(fault)), fault);
        }
    }

    @Test
    void librariesMayNotShareAnIdOrAName() throws IOException {
        assertEquals(List.of(), codes(write("a.xml", library("A", "Ext-A", 70000))));
        assertEquals(List.of("library.conflict"), codes(write("b.xml", library("B", "Ext-B", 65537))));
        assertEquals(List.of("library.conflict"), codes(write("c.xml", library("C", "Ext-Meter", 70001))));
        write("d.xml", library("D", "Ext-D", 70000));
        assertEquals(
                List.of("library.conflict"),
                codes(write(
                        "both.datapath",
                        "<datapath><library location='a.xml'/><library location='d.xml'/></datapath>")));
    }

    @Test
    void anUnreadableFileIsOneProblem() throws IOException {
        assertEquals(List.of("file.syntax"), codes(folder.resolve("absent.datapath")));
        assertEquals(List.of("file.syntax"), codes(folder));
        assertEquals(List.of("file.syntax"), codes(write("cut.datapath", "<datapath><lfb")));
        assertEquals(List.of("file.syntax"), codes(write("page.xml", "<html/>")));
        assertEquals(
                List.of("file.syntax"),
                codes(write(
                        "lost.datapath",
                        "<datapath><library location='lost.xml'/><lfb name='a' class='Acme-A'/></datapath>")));
    }

    @Test
    void aBrokenProfileSetsNoLimits() throws IOException {
        Path design = write("d.datapath", Draft.flood().xml().replace("name=\"draft\"", "profile=\"p.feprofile\""));
        assertEquals(List.of("file.syntax"), codes(design));
        write("p.feprofile", "<profile><lfb class='Ext-CoreParalelization'/></profile>");
        assertEquals(List.of("lfb.class"), codes(design));
        write("p.feprofile", "<profile/>");
        assertEquals(List.of("parallel.unsupported"), codes(design));
    }

    @Test
    void aProfileMustMakeSense() throws IOException {
        String npu = Files.readString(Checkout.path("examples/npu/npu.feprofile"));
        assertEquals(
                List.of("fe.profile"),
                codes(write("a.feprofile", npu.replace("\"MinChunkSize\": 64", "\"MinChunkSize\": 640"))));
        assertEquals(
                List.of("MaxChunkSize is missing or 0, so no chunk size fits; give the largest size that the FE takes"),
                FileValidator.check(write("d.feprofile", npu.replace(", \"MaxChunkSize\": 512", ""))).stream()
                        .map(Problem::message)
                        .toList());
        assertEquals(List.of("fe.profile"), codes(write("b.feprofile", npu.replace("65606", "65616"))));
        assertEquals(
                List.of("lfb.value"),
                codes(write("c.feprofile", npu.replace("MaxChunkSize\": 512", "MaxChunkSize\": -1"))));
    }
}

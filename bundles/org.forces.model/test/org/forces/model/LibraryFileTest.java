package org.forces.model;

import static org.forces.model.Samples.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.forces.model.files.Libraries;
import org.forces.model.library.ClassDefinition;
import org.forces.model.library.LfbLibrary;
import org.forces.model.library.LibraryFactory;
import org.forces.model.resource.ModelFiles;
import org.forces.model.schema.LfbClass;
import org.forces.model.schema.Library;
import org.forces.model.source.Fault;
import org.forces.model.typed.Values;
import org.forces.model.value.Value;
import org.forces.model.xml.FileFormat;
import org.forces.model.xml.XmlDocument;
import org.forces.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryFileTest {
    @TempDir
    Path folder;

    private static List<Path> libraries() throws IOException {
        return Stream.of(
                        Samples.filesIn(Shared.path("lfb"), ".xml"),
                        Samples.filesIn(Samples.LIBRARIES, ".xml"),
                        List.of(Samples.ACME))
                .flatMap(List::stream)
                .toList();
    }

    private static String complaints(Path file) throws Exception {
        boolean old = XmlDocument.read(file).root().attribute("xmlns").equals(FileFormat.LIBRARY_1_0);
        return Samples.xmllint(Shared.path("xsd/lfbmodel-" + (old ? "1.0" : "1.1") + ".xsd"), file);
    }

    /** The file without its declaration and without what XML holds to be mere spelling. */
    private static String essence(String text) {
        return text.replaceFirst("<\\?xml.*?\\?>", "")
                .replaceAll("\\s+", "")
                .replaceAll("<(\\w+)></\\1>", "<$1/>")
                .replace("&gt;", ">");
    }

    @Test
    void savingLosesNothingAndStaysValid() throws Exception {
        for (Path file : libraries()) {
            Path saved = folder.resolve(file.getFileName());
            ModelFiles.save(ModelFiles.loadLibrary(file), saved);
            assertEquals(essence(Files.readString(file)), essence(Files.readString(saved)), file.toString());
            assertEquals("", complaints(saved));
            assertEquals(Files.readString(saved), ModelFiles.toText(ModelFiles.loadLibrary(saved)));
        }
        assertEquals(Files.readString(Samples.ACME), Files.readString(folder.resolve("acme.xml")));
    }

    /** Without the elements that were read, only what the EMF model holds is left to write. */
    @Test
    void theModelAloneHoldsEveryDefinition() throws Exception {
        for (Path file : libraries()) {
            LfbLibrary library = ModelFiles.loadLibrary(file);
            library.setSource(null);
            library.eAllContents().forEachRemaining(each -> ((org.forces.model.library.Element) each).setSource(null));
            Path saved = folder.resolve(file.getFileName());
            ModelFiles.save(library, saved);
            assertEquals("", complaints(saved));
            assertEquals(definitions(file), definitions(saved), file.toString());
        }
    }

    private static String definitions(Path file) throws IOException {
        Library library = Libraries.read(file).getFirst();
        return List.of(
                        library.description(),
                        library.loads(),
                        library.frames(),
                        library.types(),
                        library.metadata(),
                        library.classes().stream()
                                .map(each -> List.of(
                                        each,
                                        each.id(),
                                        each.parent(),
                                        each.description(),
                                        each.inputs(),
                                        each.outputs(),
                                        each.struct(),
                                        each.events()))
                                .toList())
                .toString()
                .replaceAll("origin=[^]]*", "");
    }

    @Test
    void newPartsTakeTheirPlaceInTheSchemasOrder() throws Exception {
        LfbLibrary library = ModelFiles.loadLibrary(Shared.path("lfb/rfc5812-FEObject.xml"));
        ClassDefinition feObject = library.getClasses().getFirst();
        feObject.getInputs().add(LibraryFactory.eINSTANCE.createInputPort());
        feObject.getInputs().getFirst().setName("In");
        feObject.getComponents().getFirst().setOptional(true);
        feObject.getCapabilities().clear();
        library.getDataTypes().stream()
                .filter(type -> type.getName().equals("FEStateValues"))
                .forEach(type -> type.setDefaultValue("OperEnable"));
        Path saved = folder.resolve("changed.xml");
        ModelFiles.save(library, saved);

        assertEquals("", complaints(saved));
        assertSays("lfbmodel:1.1", Files.readString(saved));
        LfbClass changed = Libraries.read(saved).getFirst().classes().getFirst();
        assertEquals("In", changed.inputs().getFirst().name());
        assertEquals(Value.of(2), Values.defaultOf(changed).get("FEState"));
    }

    @Test
    void xmlPastedFromAnRfcLoadsWithAWarning() throws IOException {
        String rfc = Files.readString(Shared.path("rfc/rfc7409.txt"));
        String end = "</LFBLibrary>";
        Path pasted = Files.writeString(
                folder.resolve("pasted.xml"),
                "\n   " + rfc.substring(rfc.indexOf("<?xml"), rfc.indexOf(end) + end.length()));

        Fault warning = Libraries.read(pasted).getFirst().faults().stream()
                .filter(fault -> fault.code().equals(Fault.SYNTAX))
                .reduce((_, second) -> second)
                .orElseThrow();
        assertFalse(warning.error());
        assertSays("page footers", warning);
        assertEquals(essence(definitions(Shared.path("lfb/rfc7409-Parallel.xml"))), essence(definitions(pasted)));
    }
}

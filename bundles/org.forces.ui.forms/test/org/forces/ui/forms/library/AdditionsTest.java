package org.forces.ui.forms.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.forces.model.files.Libraries;
import org.forces.model.library.LfbLibrary;
import org.forces.model.resource.ForcesResource;
import org.forces.model.resource.ModelFiles;
import org.forces.testing.Checkout;
import org.forces.testing.Machine;
import org.forces.testing.Shared;
import org.forces.validation.Problem;
import org.forces.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdditionsTest {
    @TempDir
    Path folder;

    @Test
    void addingEverythingEverywhereLeavesAValidLibrary() throws Exception {
        Machine.requireProgram("xmllint");
        Path file = folder.resolve("grown.lfb");
        LfbLibrary library =
                ModelFiles.loadLibrary(Checkout.path("bundles/org.forces.model/test/org/forces/model/acme.xml"));
        new ForcesResource(file).getContents().add(library);

        int added = grow(library, 0);
        ModelFiles.save(library, file);

        assertTrue(added > 50, "added " + added);
        assertEquals(
                List.of(),
                Validator.check(Libraries.read(file)).stream()
                        .filter(Problem::isError)
                        .toList());
        Process xmllint = new ProcessBuilder(
                        "xmllint",
                        "--nonet",
                        "--noout",
                        "--schema",
                        Shared.path("xsd/lfbmodel-1.1.xsd").toString(),
                        file.toString())
                .inheritIO()
                .start();
        assertEquals(0, xmllint.waitFor());
    }

    private static int grow(EObject object, int depth) {
        List<Additions.Addition> additions = depth < 4 ? Additions.to(object) : List.of();
        additions.forEach(addition -> addition.add().get());
        return additions.size()
                + Outline.children(object).stream()
                        .mapToInt(child -> grow(child, depth + 1))
                        .sum();
    }
}

package org.forces.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.forces.model.schema.Catalog;
import org.forces.model.source.TextFile;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.Test;

class LfbReferenceTest {
    @Test
    void thePageIsCurrent() throws IOException {
        Path page = Checkout.path("docs").resolve("lfb-reference.md");
        String expected = LfbReference.of(Catalog.builtIn());
        boolean current = Files.exists(page) && TextFile.read(page).text().equals(expected);
        if (!current) {
            Files.writeString(page, expected);
        }
        assertTrue(current, "docs/lfb-reference.md was stale and has been written again; commit it");
    }
}

package org.forces.protocol.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.forces.model.schema.Catalog;
import org.forces.protocol.Bytes;
import org.forces.protocol.Ilv;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeafTextTest {
    @ParameterizedTest
    @CsvSource({"16, ParallelMetadataSet", "32, ParallelMetadataSet", "33, 33"})
    void aPeerMayUseEitherOfRfc7409sMetadataIds(int id, String name) {
        Ilv item = new Ilv(id, Bytes.ofHex("01 00000007 00000002 00000003"));
        assertEquals(name, LeafText.metadata(item, Catalog.builtIn()).path());
    }
}

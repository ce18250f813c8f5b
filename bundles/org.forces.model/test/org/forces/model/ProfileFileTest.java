package org.forces.model;

import static org.forces.model.Samples.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.files.Profiles;
import org.forces.model.graph.ChunkLimits;
import org.forces.model.graph.FeCapabilities;
import org.forces.model.graph.ParallelLfb;
import org.forces.model.graph.SupportedLfb;
import org.forces.model.resource.ModelFiles;
import org.forces.model.source.FormatException;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileFileTest {
    @TempDir
    Path folder;

    private Path profile(String body) throws IOException {
        return Files.writeString(folder.resolve("p.feprofile"), "<profile name='p'>" + body + "</profile>");
    }

    @Test
    void writeThenReadIsTheIdentity() throws IOException {
        SupportedLfb supported = new SupportedLfb(
                "A",
                -2,
                "1.0",
                OptionalLong.of(0),
                List.of(new SupportedLfb.PortLimit("Out", OptionalLong.empty(), OptionalLong.of(4))),
                Optional.of(List.of()),
                Optional.of(List.of(new SupportedLfb.Adjacency(3, List.of("In")))),
                List.of(9));
        FeCapabilities narrow = new FeCapabilities(
                "",
                false,
                Optional.of(List.of(supported)),
                Optional.of(List.of()),
                Optional.of(new ChunkLimits(OptionalLong.empty(), 64)));
        for (FeCapabilities capabilities : List.of(
                narrow,
                narrow.withParallelLfbs(Optional.empty()).withSupportedLfbs(Optional.of(List.of())),
                Profiles.javaFe())) {
            Profiles.write("p", capabilities, folder.resolve("p.feprofile"));
            assertEquals(
                    capabilities.withSource("profile p.feprofile"),
                    Profiles.capabilities(folder.resolve("p.feprofile")));
        }
    }

    @Test
    void theEditorsModelSavesAProfileAsItWas() throws IOException {
        Path npu = Checkout.path("examples/npu/npu.feprofile");
        assertEquals(Files.readString(npu), ModelFiles.toText(ModelFiles.loadProfile(npu)));
    }

    @Test
    void omittedOptionalFieldsAreAbsentEvenWhenSetOneByOne() throws IOException {
        FeCapabilities capabilities = Profiles.capabilities(
                profile(
                        "<lfb class='Ext-CoreParallelization'><set path='ParallelLFBs[0].LFBClassID'>5</set></lfb><lfb class='Ext-Splitter'><set path='MinMaxChunkSize.MaxChunkSize'>64</set></lfb>"));
        assertEquals(
                new ParallelLfb("", 5, "", OptionalLong.empty(), Optional.empty(), Optional.empty(), List.of()),
                capabilities.parallel(5).orElseThrow());
        assertEquals(Optional.of(new ChunkLimits(OptionalLong.empty(), 64)), capabilities.chunkLimits());
        assertEquals(Optional.empty(), capabilities.supportedLfbs());
        assertEquals(Optional.empty(), Profiles.capabilities(profile("")).parallelLfbs());
    }

    @Test
    void aMistypedLimitIsNotTakenForNoLimit() throws IOException {
        Path file = profile("<lfb class='FEObject'><set path='SuportedLFBs'>[]</set></lfb>");
        assertSays(
                "no component \"SuportedLFBs\"",
                assertThrows(FormatException.class, () -> Profiles.capabilities(file)));
    }

    @Test
    void aDesignFindsItsProfileOrSaysWhyNot() throws IOException {
        profile("");
        Path design = folder.resolve("d.datapath");
        assertEquals(
                "profile p.feprofile",
                Designs.parse("<datapath profile='p.feprofile'/>", design)
                        .capabilities()
                        .source());
        Design lost = Designs.parse("<datapath profile='gone.feprofile'/>", design);
        assertTrue(lost.profileUnreadable());
        assertSays("d.datapath:1: gone.feprofile: no such file", lost.faults());
        assertEquals(Set.of(folder.resolve("gone.feprofile")), lost.files());
    }
}

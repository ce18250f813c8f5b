package org.forces.fe;

import static org.forces.protocol.ResultCode.INTERNAL_ERROR;
import static org.forces.protocol.ResultCode.LFB_NOT_FOUND;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.forces.fe.association.CeAddress;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.Value;
import org.forces.protocol.Flags;
import org.forces.protocol.OperationType;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StateTest extends FeTestBase {
    private Path file;

    @BeforeEach
    void keepState() {
        state = Optional.of(folder);
        file = folder.resolve("fe-2.state");
    }

    @Test
    void aRestartedFeHasItsDesignButNoUncommittedChange() throws IOException {
        useCaptureOf("flood");
        TestCe first = start();
        first.must(Op.example("flood"));
        first.must(Op.set(RUNTIME, "DesignName", "kept"), Op.set("Ext-Splitter.1", "ChunkSize", "99"));
        first.must(Op.del("Ext-Splitter.1", "ChunkSize"));
        Value before = first.value(OBJECT, "");
        first.transaction(Flags.Phase.START, Op.set(RUNTIME, "DesignName", "open"));
        stopFe();
        TestCe ce = start();
        assertEquals(before, ce.value(OBJECT, ""));
        assertEquals("kept 256", ce.get(RUNTIME, "DesignName") + " " + ce.get("Ext-Splitter.1", "ChunkSize"));
        assertEquals("Finished", ce.play());
    }

    @Test
    void oneChangedRouteWritesOneRoute() throws IOException {
        TestCe first = start();
        first.must(Op.create(10, Routes.LPM));
        Routes.load(first, Routes.table(60_000));
        long size = Files.size(file);
        first.must(
                Op.set(Routes.LPM, "IPv4PrefixTable[77].HopSelector", "99"), Op.del(Routes.LPM, "IPv4PrefixTable[78]"));
        assertTrue(Files.size(file) > size && Files.size(file) - size < 64);
        Value routes = first.value(Routes.LPM, "IPv4PrefixTable");
        stopFe();
        assertEquals(routes, start().value(Routes.LPM, "IPv4PrefixTable"));
    }

    @Test
    void aWriteCutAtAnyByteGivesTheOldStateAndOtherDamageIsNamed() throws IOException {
        TestCe ce = start();
        ce.must(Op.create(10, "EtherPHYCop.1"));
        int old = (int) Files.size(file);
        ce.must(Op.create(11, "EtherPHYCop.2"), Op.set(OBJECT, "FEName", "new"));
        stopFe();
        byte[] whole = Files.readAllBytes(file);
        for (int size = old; size <= whole.length; size++) {
            assertEquals(size == whole.length ? 2 : 1, portsAfterStarting(Arrays.copyOf(whole, size)));
        }
        assertEquals(2, portsAfterStarting(Arrays.copyOf(whole, whole.length + 100)));
        for (int at = 0; at < old; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x10;
            assertTrue(assertThrows(IOException.class, () -> portsAfterStarting(damaged))
                    .getMessage()
                    .contains("fe-2.state"));
            assertArrayEquals(damaged, Files.readAllBytes(file));
        }
    }

    @Test
    void aCommitThatCannotBeSavedIsRefused() throws IOException {
        TestCe ce = start();
        Files.delete(file);
        assertEquals(INTERNAL_ERROR, ce.config(Op.create(10, "EtherPHYCop.1")));
        assertEquals(LFB_NOT_FOUND, ce.failure(Op.of("EtherPHYCop.1", OperationType.GET, "AdminStatus")));
    }

    /** The sample was written by format 1: Figure 2 and three routes, then a commit that changed one and removed one. */
    @Test
    void aFileOfTheFirstFormatStillRuns() throws IOException {
        Files.copy(Checkout.path("bundles/org.forces.fe/test/version-1.state"), file);
        useCaptureOf("flood");
        TestCe ce = start();
        ArrayValue routes = Routes.table(3);
        assertEquals(
                routes.without(0).with(2, routes.get(2).asStruct().with("HopSelector", Value.of(300))),
                ce.value(Routes.LPM, "IPv4PrefixTable"));
        assertEquals(
                "{\"LFBClassID\": 3, \"LFBInstanceID\": 1, \"Name\": \"entrée\", \"X\": -40, \"Y\": 80}",
                ce.get(RUNTIME, "Nodes[0]"));
        assertEquals("Finished", ce.play());
        assertFalse(frames(folder.resolve("out.pcap")).isEmpty());
    }

    private long portsAfterStarting(byte[] saved) throws IOException {
        Files.write(file, saved);
        try (FeHost alone = new FeHost(1)) {
            alone.start(options(List.of(CeAddress.parse("127.0.0.1"))), new DirectLine());
            return alone.samples().stream()
                    .filter(sample -> sample.metric().contains("received"))
                    .count();
        }
    }
}

package org.forces.lfbs.standard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.forces.engine.DropCause;
import org.junit.jupiter.api.Test;

class GeneralLfbsTest {
    @Test
    void dispatchFollowsItsTableAsItChanges() throws Exception {
        try (Harness lfb = new Harness(
                "BasicMetadataDispatch",
                "PktsIn",
                "PktsOut[0] PktsOut[1] ExceptionOut",
                "MetadataID=13",
                "MetadataDispatchTable=[{'MetadataValue':0,'OutputIndex':1}]")) {
            assertEquals("PktsOut[1]", lfb.pass("ab", 13, 0).verdict());
            assertEquals("ExceptionOut 15", lfb.pass("ab").verdict());
            lfb.configure("MetadataID=13", "MetadataDispatchTable=[{'MetadataValue':0,'OutputIndex':0}]");
            assertEquals("PktsOut[0]", lfb.pass("ab", 13, 0).verdict());
            assertEquals("ExceptionOut 15", lfb.pass("ab", 13, 1).verdict());
        }
    }

    @Test
    void redirectInConsumesItsIndexAndDropsWithoutOne() throws Exception {
        try (Harness lfb = new Harness("Ext-Counter", "PktsIn", "PktsOut")) {
            assertEquals(Set.of(13), lfb.pass("ab", 13, 1).metadata().keySet());
            lfb.datapath.redirectFromCe(Harness.FEEDER, new byte[1], Map.of());
            lfb.awaitDrops(DropCause.MALFORMED, 1);
            assertEquals(2, lfb.datapath.read(Harness.FEEDER, 1).orElseThrow().asLong());
        }
    }

    @Test
    void theSchedulerServesItsQueuesInTurn() throws Exception {
        try (Harness lfb = new Harness("GenericScheduler", "PktsIn[7] PktsIn[2]", "PktsOut")) {
            lfb.datapath.engine().whileStopped(() -> {
                List.of("a1", "a2", "a3").forEach(packet -> lfb.inject(0, packet));
                List.of("b1", "b2").forEach(packet -> lfb.inject(1, packet));
            });
            for (String expected : List.of("b1", "a1", "b2", "a2", "a3")) {
                assertEquals(expected, lfb.next().hex());
            }
            assertTrue(lfb.read("QueueStats").contains("7:{QueueID:7,QueueDepthInPackets:0"), lfb.read("QueueStats"));
        }
    }
}

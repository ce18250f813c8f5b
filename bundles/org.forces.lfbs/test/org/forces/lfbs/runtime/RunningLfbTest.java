package org.forces.lfbs.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.forces.engine.core.Engine;
import org.forces.engine.core.Workers;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.LfbClass;
import org.junit.jupiter.api.Test;

class RunningLfbTest {
    @Test
    void anOutputThatTheDefinitionLacksIsRefusedByName() {
        LfbFactory mistyped = setup -> setup.context().output("PktOut")::sendAll;
        try (Workers workers = new Workers(1);
                Engine engine = new Engine(workers)) {
            var refusal = assertThrows(
                    IllegalArgumentException.class,
                    () -> new RunningLfb(
                            engine, Catalog.builtIn().require("Ext-Counter"), 1, mistyped, (_, _, _) -> false));
            assertEquals("Ext-Counter has no output PktOut", refusal.getMessage());
        }
    }

    @Test
    void aReaderThatGivesNullFailsRatherThanReadingAsTheDefault() {
        LfbFactory empty = setup -> {
            setup.live("Packets", () -> null);
            return _ -> {};
        };
        LfbClass counter = Catalog.builtIn().require("Ext-Counter");
        try (Workers workers = new Workers(1);
                Engine engine = new Engine(workers)) {
            RunningLfb lfb = new RunningLfb(engine, counter, 1, empty, (_, _, _) -> false);
            int packets = counter.component("Packets").orElseThrow().id();
            assertEquals(
                    "its reader gave null",
                    assertThrows(NullPointerException.class, () -> lfb.read(packets))
                            .getMessage());
        }
    }
}

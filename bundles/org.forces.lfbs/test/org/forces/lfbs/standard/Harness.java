package org.forces.lfbs.standard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forces.engine.DropCause;
import org.forces.engine.core.Workers;
import org.forces.lfbs.runtime.Datapath;
import org.forces.lfbs.runtime.Implementations;
import org.forces.lfbs.runtime.LfbId;
import org.forces.model.files.Design;
import org.forces.model.files.Designs;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.Notation;
import org.forces.testing.Await;

/** One LFB in a running engine: a RedirectIn feeds its inputs, and a RedirectOut on each output shows what left. */
final class Harness implements AutoCloseable {
    record Emitted(String port, byte[] bytes, Map<Integer, byte[]> metadata) {
        long number(int metadataId) {
            return new BigInteger(1, metadata.get(metadataId)).longValueExact();
        }

        String hex() {
            return HexFormat.of().formatHex(bytes);
        }

        /** Such as {@code ExceptionOut 4}: the port, and the ExceptionID or ValidateErrorID if there is one. */
        String verdict() {
            return port
                    + Stream.of(11, 12)
                            .filter(metadata::containsKey)
                            .map(id -> " " + number(id))
                            .collect(Collectors.joining());
        }
    }

    static final LfbId FEEDER = new LfbId(14, 1);
    private static final int REDIRECT_INDEX = 14;

    private final BlockingQueue<Emitted> emitted = new LinkedBlockingQueue<>();
    private final Workers workers = new Workers(1);
    private final String className;
    private final List<String> inputs;
    private final List<String> outputs;
    final Datapath datapath;

    /** Ports are separated by spaces; a setting is {@code path=value}, with single quotes for JSON's double ones. */
    Harness(String className, String inputs, String outputs, String... settings) throws Exception {
        this.className = className;
        this.inputs = List.of(inputs.split(" "));
        this.outputs = List.of(outputs.split(" "));
        datapath = new Datapath(
                workers,
                Implementations.builtIn(),
                (from, bytes, metadata) ->
                        emitted.add(new Emitted(this.outputs.get(from.instanceId() - 1), bytes, metadata)));
        configure(settings);
    }

    void configure(String... settings) throws Exception {
        StringBuilder xml = new StringBuilder("<datapath xmlns='urn:forces-studio:datapath:1' name='test'>");
        xml.append("<lfb name='feeder' class='RedirectIn'/><lfb name='tested' class='%s'>".formatted(className));
        for (String setting : settings) {
            xml.append("<set path='%s'>%s</set>"
                    .formatted((Object[]) setting.replace('\'', '"').split("=", 2)));
        }
        xml.append("</lfb>");
        for (int i = 0; i < inputs.size(); i++) {
            xml.append("<link from='feeder.PktsOut[%d]' to='tested.%s'/>".formatted(i, inputs.get(i)));
        }
        for (int i = 0; i < outputs.size(); i++) {
            xml.append("<lfb name='sink%d' class='RedirectOut'/><link from='tested.%s' to='sink%1$d.PktsIn'/>"
                    .formatted(i, outputs.get(i)));
        }
        Design design = Designs.parse(xml + "</datapath>", Path.of("test.datapath"));
        assertEquals(List.of(), design.faults());
        datapath.prepare(design.graph()).commit();
    }

    /** Sends to an input; the metadata are pairs of ID and value. */
    void inject(int input, String hex, long... metadata) {
        Map<Integer, byte[]> values = new HashMap<>(Map.of(REDIRECT_INDEX, new byte[] {(byte) input}));
        for (int i = 0; i < metadata.length; i += 2) {
            values.put(
                    (int) metadata[i],
                    ByteBuffer.allocate(8).putLong(metadata[i + 1]).array());
        }
        assertTrue(datapath.redirectFromCe(FEEDER, HexFormat.of().parseHex(hex), values));
    }

    Emitted next() throws InterruptedException {
        Emitted next = emitted.poll(60, TimeUnit.SECONDS);
        assertNotNull(next, () -> "nothing left the LFB; drops: " + datapath.drops());
        return next;
    }

    Emitted pass(String hex, long... metadata) throws InterruptedException {
        inject(0, hex, metadata);
        return next();
    }

    void awaitDrops(DropCause cause, long count) {
        Await.until(
                () -> count + " " + cause + " in " + datapath.drops(),
                () -> datapath.drops().stream().anyMatch(drops -> drops.cause() == cause && drops.packets() == count));
    }

    /** A live component in the design notation, with no quotes or spaces. */
    String read(String component) {
        LfbClass type = Catalog.builtIn().lfbClass(className).orElseThrow();
        Component found = type.component(component).orElseThrow();
        return Notation.format(
                        found.type(),
                        datapath.read(new LfbId(type.id(), 1), found.id()).orElseThrow())
                .replaceAll("[\" ]", "");
    }

    @Override
    public void close() {
        datapath.close();
        workers.close();
    }
}

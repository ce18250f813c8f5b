package org.forces.model;

import static org.forces.model.Samples.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.forces.model.files.Libraries;
import org.forces.model.schema.Access;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.LfbClass;
import org.forces.model.typed.ComponentPath;
import org.forces.model.typed.IdPath;
import org.forces.model.typed.Notation;
import org.forces.model.typed.Values;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.junit.jupiter.api.Test;

class NotationTest {
    private static String normal(LfbClass lfbClass, String path, String text) {
        DataType type = ComponentPath.parse(lfbClass, path).type();
        return Notation.format(type, Notation.parse(type, text));
    }

    private static String refusal(LfbClass lfbClass, String path, String text) {
        ValueException failure = assertThrows(ValueException.class, () -> normal(lfbClass, path, text));
        return failure.reason() + " " + failure.getMessage();
    }

    @Test
    void readsWhatPeopleType() throws IOException {
        LfbClass marker = Samples.acme("Marker");
        assertEquals("EF", normal(marker, "map[0x1]", " 0x2E\u00A0"));
        assertEquals("Keep", normal(marker, "2.1", "keep"));
        assertEquals("[1, \"EF\", \"EF\"]", normal(marker, "Map", "[1]"));
        assertEquals("18446744073709551615", normal(marker, "Rules[0].Hits", "0xFFFFFFFFFFFFFFFF"));
        assertEquals("2001:db8::1:0:0:1", normal(marker, "Rules[0].Peer.V6", "2001:0DB8:0:0:1:0:0:1"));
        assertEquals("::ffff:102:304", normal(marker, "Rules[0].Peer.V6", "::ffff:1.2.3.4"));
        assertEquals(
                "{\"Label\": \"0x1\", \"Mark\": 16, \"Hits\": 0, \"Peer\": {\"V4\": \"0.0.0.0\"}, \"Offset\": -2, \"Weight\": 0.0, \"Cookie\": \"0x\"}",
                normal(marker, "Rules[3]", "{label: '0x1', \"MARK\": 0x10, Offset: -2,}"));
        LfbClass macIn = Catalog.builtIn().require("EtherMACIn");
        for (String mac :
                List.of("02:0A:0b:00:00:01", "2:a:b:0:0:1", "02-0a-0b-00-00-01", "020a.0b00.0001", "0x020a0b000001")) {
            assertEquals("02:0a:0b:00:00:01", normal(macIn, "LocalMACAddresses[0]", mac));
        }
    }

    @Test
    void refusalsNameThePlaceAndWhatIsAllowed() throws IOException {
        LfbClass marker = Samples.acme("Marker");
        assertSays(
                "RANGE row 1: Mark: 64 is out of range; allowed: 0 to 63, EF, Keep",
                refusal(marker, "Rules", "[{}, {\"Mark\": 64}]"));
        assertSays("RANGE -1 is out of range", refusal(marker, "Rules[0].Hits", "-1"));
        assertSays("is not one of Disabled, Up, Down", refusal(marker, "Status", "Sideways"));
        assertSays("DUPLICATE_KEY rows 0 and 1", refusal(marker, "Rules", "[{}, {}]"));
        assertSays("TOO_LONG the string has 26 bytes", refusal(marker, "Rules[0].Label", "é".repeat(13)));
        assertSays("TOO_LONG", refusal(marker, "Map", "[1, 2, 3, 4]"));
        assertSays("is not an IPv4 address", refusal(marker, "Rules[0].Peer.V4", "10.1"));
        assertSays("is not an IPv4 address", refusal(marker, "Rules[0].Peer.V4", "localhost"));
        assertSays("is not an IPv4 address", refusal(marker, "Rules[0].Peer.V4", "::1"));
        assertSays("is not an IPv6 address", refusal(marker, "Rules[0].Peer.V6", "10.0.0.1"));
        assertSays("exactly one of V4, V6", refusal(marker, "Rules[0].Peer", "{}"));
        assertSays("given twice", refusal(marker, "Rules[0]", "{\"Mark\": 1, \"mark\": 2}"));
        assertSays("is not JSON", refusal(marker, "Rules", "[{"));
        assertSays("expected a JSON object", refusal(marker, "Rules", "[".repeat(100_000)));
        assertSays("PATH Marker has no component \"Rule\"; it has Rules, Map", refusal(marker, "Rule", ""));
        assertSays("has rows 0 to 2 only", refusal(marker, "Map[3]", ""));
        assertSays("is not a path", refusal(marker, "Rules[0", ""));
    }

    @Test
    void everyValueOfEveryClassReadsBackFromItsText() throws IOException {
        Random random = new Random(2);
        for (LfbClass lfbClass :
                Catalog.builtIn().with(Libraries.read(Samples.ACME)).classes()) {
            for (Component component : lfbClass.struct().fields()) {
                for (int i = 0; i < 20; i++) {
                    Value value = Samples.random(component.type(), random);
                    Values.check(component.type(), value);
                    assertEquals(
                            value, Notation.parseSparse(component.type(), Notation.format(component.type(), value)));
                }
            }
        }
    }

    @Test
    void changesAtAPathFillInAndRemove() throws IOException {
        LfbClass marker = Samples.acme("Marker");
        IdPath hits = ComponentPath.parse(marker, "Rules[9].Hits").ids();
        assertEquals("1.9.7", hits.toString());
        assertEquals(Access.READ_RESET, ComponentPath.of(marker, hits).access());

        Value state = Values.with(marker.struct(), StructValue.empty(marker.struct()), hits, Value.of(5));
        assertEquals(Optional.of(Value.of(5)), Values.get(state, hits));
        assertEquals(Optional.of(Value.of(46)), Values.get(state, IdPath.of(1, 9, 2)));
        assertEquals(Optional.empty(), Values.get(Values.without(marker.struct(), state, hits), hits));
        assertEquals(
                ValueException.Reason.REQUIRED,
                assertThrows(ValueException.class, () -> Values.without(marker.struct(), state, IdPath.of(1, 9, 2)))
                        .reason());
        assertEquals(
                ValueException.Reason.NOT_FOUND,
                assertThrows(ValueException.class, () -> Values.without(marker.struct(), state, IdPath.of(1, 8)))
                        .reason());
    }
}

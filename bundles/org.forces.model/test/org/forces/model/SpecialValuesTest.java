package org.forces.model;

import static org.forces.model.Samples.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forces.model.files.Libraries;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.Library;
import org.forces.model.schema.StructType;
import org.forces.model.source.Fault;
import org.forces.model.typed.Notation;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Special values of the atomic types that are not integers. */
class SpecialValuesTest {
    private static final String TYPES = atomic("Switch", "boolean", "", "On=true", "Off=0")
            + atomic("Mode", "string[8]", "", "Fast=f", "Safe=safe one")
            + atomic("MoreModes", "Mode", "", "Idle=i")
            + atomic(
                    "Gain",
                    "float32",
                    "<rangeRestriction><allowedRange min='0' max='1'/></rangeRestriction>",
                    "Auto=-0.10")
            + atomic("Step", "float64", "", "Half=.5")
            + atomic("Mac", "byte[6]", "", "Broadcast=FF-FF-FF-FF-FF-FF");

    @TempDir
    Path folder;

    private static String atomic(String name, String base, String ranges, String... specials) {
        StringBuilder values = new StringBuilder();
        for (String special : specials) {
            values.append(special.replaceFirst("(.*)=(.*)", "<specialValue value='$2'><name>$1</name></specialValue>"));
        }
        return "<dataTypeDef><name>" + name + "</name><atomic><baseType>" + base + "</baseType>" + ranges
                + "<specialValues>" + values + "</specialValues></atomic></dataTypeDef>";
    }

    private Library read(String types) throws IOException {
        return Libraries.read(Files.writeString(
                        folder.resolve("a.xml"),
                        "<LFBLibrary provides='A'><dataTypeDefs>" + types + "</dataTypeDefs></LFBLibrary>"))
                .getFirst();
    }

    private DataType type(String name) throws IOException {
        Library library = read(TYPES);
        assertEquals(List.of(), library.faults());
        return library.types().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow()
                .type();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Switch|on|true|true
        Switch|Off|false|false
        Mode|SAFE|safe one|"Safe"
        MoreModes|Fast|f|"Fast"
        MoreModes|Idle|i|"Idle"
        Gain|Auto|-1e-1|"Auto"
        Gain|0.25|.25|0.25
        Step|Half|0.5|"Half"
        Mac|broadcast|ff:ff:ff:ff:ff:ff|"Broadcast"
        Mac|0200.0000.0001|02:00:00:00:00:01|"02:00:00:00:00:01"
        """)
    void aNameStandsForItsValue(String typeName, String typed, String plain, String json) throws IOException {
        DataType type = type(typeName);
        Value value = Notation.parse(type, typed);
        assertEquals(Notation.parse(type, plain), value);
        assertEquals(json, Notation.toJson(type, value));
        assertEquals(value, Notation.parse(type, Notation.format(type, value)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Switch|maybe|neither true nor false; its special values are On, Off
        Mode|i|allowed: Fast, Safe
        Gain|-0.2|allowed: 0 to 1, Auto
        Step|1|allowed: Half
        Mac|Broadcats|its special values are Broadcast
        """)
    void anotherValueIsRefusedWithTheNames(String typeName, String typed, String message) throws IOException {
        DataType type = type(typeName);
        assertSays(message, assertThrows(ValueException.class, () -> Notation.parse(type, typed)));
    }

    @Test
    void aFieldWhoseZeroIsNotAllowedMustBeGiven() throws IOException {
        StructType row = new StructType("Row", List.of(Component.field(1, "Mode", type("Mode"))));
        assertSays(
                "Mode is missing; allowed: Fast, Safe",
                assertThrows(ValueException.class, () -> Notation.parse(row, "{}")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        boolean|B=2|library.syntax|neither true nor false
        string[2]|B=long|library.syntax|at most 2
        float32|B=1.0|library.duplicate|special value 1.0 is used twice
        string|A=2|library.duplicate|name A is used twice
        """)
    void aBadSpecialValueIsOneFault(String base, String second, String code, String message) throws IOException {
        List<Fault> faults = read(atomic("T", base, "", "A=1", second)).faults();
        assertEquals(List.of(code), faults.stream().map(Fault::code).toList());
        assertSays(message, faults);
    }
}

package org.forces.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forces.model.schema.BoolType;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.IntType;
import org.forces.model.schema.StringType;
import org.forces.model.schema.StructType;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;
import org.junit.jupiter.api.Test;

/** Small structs are held as bits; that must not show. */
class StructValueTest {
    private static final List<DataType> SCALARS = Stream.<DataType>concat(
                    Stream.of(IntKind.values()).map(IntType::of),
                    Stream.of(
                            BoolType.BOOLEAN,
                            new BytesType("mac", 6, true),
                            new BytesType("eight", 8, true),
                            StringType.STRING))
            .toList();

    @Test
    void givesBackWhatItWasGivenEvenIfTheTypeForbidsIt() {
        Random random = new Random(5);
        for (int round = 0; round < 5000; round++) {
            StructType type = new StructType(
                    "s",
                    IntStream.rangeClosed(1, 1 + random.nextInt(5))
                            .mapToObj(id -> Component.field(id, "f" + id, SCALARS.get(random.nextInt(SCALARS.size()))))
                            .toList());
            Value[] fields = type.fields().stream()
                    .map(field -> Samples.random(
                            random.nextInt(10) == 0 ? SCALARS.get(random.nextInt(SCALARS.size())) : field.type(),
                            random))
                    .toArray(Value[]::new);
            StructValue struct = StructValue.of(type, fields);
            StructValue twin = StructValue.of(new StructType("twin", type.fields()), fields);

            assertArrayEquals(
                    fields,
                    IntStream.range(0, fields.length).mapToObj(struct::at).toArray());
            assertEquals(struct, twin);
            assertEquals(struct.hashCode(), twin.hashCode());
            assertNotEquals(struct, struct.without(1));
            assertEquals(struct, struct.without(1).with(1, fields[0]));
            assertEquals(fields[0].equals(Value.of(1)), struct.equals(struct.with(1, Value.of(1))));
        }
    }
}

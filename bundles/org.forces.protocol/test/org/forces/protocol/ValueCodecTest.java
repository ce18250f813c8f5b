package org.forces.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.forces.model.schema.ArrayType;
import org.forces.model.schema.Component;
import org.forces.model.schema.DataType;
import org.forces.model.schema.FloatType;
import org.forces.model.schema.IntKind;
import org.forces.model.schema.IntType;
import org.forces.model.schema.StringType;
import org.forces.model.schema.StructType;
import org.forces.model.schema.UnionType;
import org.forces.model.typed.IdPath;
import org.forces.model.value.ArrayValue;
import org.forces.model.value.FloatValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.UnionValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;
import org.forces.protocol.value.Assembly;
import org.forces.protocol.value.Leaf;
import org.forces.protocol.value.Pieces;
import org.forces.protocol.value.ValueCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueCodecTest {
    private static final IntType UINT16 = IntType.of(IntKind.UINT16);

    /** The struct U of RFC 5810, appendix C. */
    private static final StructType U = new StructType(
            "U",
            List.of(
                    Component.field(1, "a", UINT16),
                    Component.field(2, "b", StringType.STRING),
                    Component.field(3, "c", UINT16)));

    private static final ArrayType TABLE = ArrayType.of(U);
    private static final StructType V =
            new StructType("V", List.of(Component.field(1, "x", IntType.UINT32), Component.field(3, "z", TABLE)));

    private static StructValue row(int a, String b) {
        return StructValue.of(U, Value.of(a & 0xFFFF), Value.of(b), Value.of(3));
    }

    private static void assertEncodes(Tlv.Data expected, DataType type, Value value) throws MalformedException {
        assertEquals(expected, ValueCodec.encode(type, value));
        assertEquals(value, ValueCodec.decode(type, expected));
    }

    private static Tlv.Data full(String hex) {
        return new Tlv.FullData(Bytes.ofHex(hex));
    }

    @Test
    void aVariableFieldStandsInAFulldataOfItsOwn() throws MalformedException {
        assertEncodes(full("0001 0000 0112 0006 6869 0000 0003"), U, row(1, "hi"));
        assertEquals(row(1, "hi"), ValueCodec.decode(U, full("0001 0112 0006 6869 0000 0003")));
        assertEncodes(full("6869"), StringType.STRING, Value.of("hi"));
        assertEncodes(
                full("00000009 0112 0012 0000000a 0001 0000 01120004 0003 0000"),
                V,
                StructValue.of(V, Value.of(9), ArrayValue.EMPTY.with(10, row(1, ""))));
    }

    @Test
    void anAbsentFieldOrAUnionNeedsSparsedata() throws MalformedException {
        Value holes =
                StructValue.of(V, null, ArrayValue.EMPTY.with(15, row(1, "").without(2)));
        assertEncodes(
                new Tlv.SparseData(
                        Bytes.ofHex(
                                "00000003 00000028  0000000f 00000020  00000001 0000000a 00010000  00000003 0000000a 00030000")),
                V,
                holes);
        assertEncodes(
                new Tlv.SparseData(Bytes.ofHex("00000003 0000000a 00070000")),
                new UnionType("either", U.fields()),
                new UnionValue(3, Value.of(7)));
    }

    @Test
    void numbersKeepTheirSignAndWidth() throws MalformedException {
        assertEncodes(full("ff"), IntType.of(IntKind.CHAR), Value.of(-1));
        assertEncodes(full("ffffffff"), IntType.UINT32, Value.of(0xFFFF_FFFFL));
        assertEncodes(full("ffffffffffffffff"), IntType.UINT64, Value.of(-1));
        assertEncodes(full("3fc00000"), new FloatType("float32", 4), new FloatValue(1.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0001", "0001 01120004 0003 00", "0001 01130004 0003", "0001 01120005 ff000000 0003"})
    void dataThatIsShortLongOrNotTextIsRefused(String hex) {
        assertThrows(MalformedException.class, () -> ValueCodec.decode(U, full(hex)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1024, 8192, Message.MAX_SIZE})
    void largeValuesAreCutToFitAnyMessageSizeAndJoinAgain(int maxSize) throws MalformedException {
        Random random = new Random(maxSize);
        ArrayValue.Builder outer = ArrayValue.builder();
        for (int rows : new int[] {0, 3, 20_000, 1, 300}) {
            ArrayValue.Builder inner = ArrayValue.builder();
            for (int i = 0; i < rows; i++) {
                StructValue row = row(i, "x".repeat(random.nextInt(40)));
                inner.put(3 * i, rows == 300 && i == 200 ? row.without(3) : row);
            }
            outer.add(StructValue.of(V, Value.of(rows), inner.build()));
        }
        ArrayType type = ArrayType.of(V);
        ArrayValue value = outer.build();
        List<List<Tlv>> bodies = new ArrayList<>();
        Batcher batcher = new Batcher(maxSize, bodies::add);
        new Pieces(batcher.maxPathSize(), path -> batcher.add(9, 1, OperationType.GET_RESPONSE, path))
                .answer(IdPath.of(4), type, value);
        batcher.flush();

        Header query = Samples.header(MessageType.QUERY);
        List<Message> messages = Responses.frame(query.response(7), bodies, Tlv.Result.SUCCESS);
        Assembly assembly = new Assembly(type);
        for (Message message : messages) {
            byte[] bytes = MessageCodec.encode(message);
            assertTrue(bytes.length <= maxSize);
            assertEquals(message != messages.getLast(), Responses.continues(query, message.header()));
            for (Leaf leaf : Leaf.of(MessageCodec.decode(bytes))) {
                assertEquals(message != messages.getLast(), leaf.data().isPresent());
                if (leaf.data().isPresent()) {
                    assembly.add(leaf.path().skip(1), leaf.data().get());
                }
            }
        }
        assertEquals(Optional.of(value), assembly.value());
    }

    @Test
    void onlyTheFirstPieceOfASetReplacesTheTable() {
        ArrayValue table =
                ArrayValue.of(IntStream.range(0, 1000).mapToObj(i -> row(i, "")).toList());
        List<Tlv> data = new ArrayList<>();
        new Pieces(1024, path -> data.addAll(path.children())).replace(IdPath.of(1), TABLE, table);
        assertInstanceOf(Tlv.FullData.class, data.getFirst());
        assertEquals(
                data.size() - 1,
                data.stream().filter(Tlv.SparseData.class::isInstance).count());
    }

    @Test
    void aStringThatNoTlvCanHoldIsAnErrorForTheUser() {
        assertEquals(
                ValueException.Reason.TOO_LONG,
                assertThrows(
                                ValueException.class,
                                () -> ValueCodec.encode(StringType.STRING, Value.of("x".repeat(70_000))))
                        .reason());
    }

    @Test
    void aPathWithTooManyNestedPathsIsRepeated() {
        List<Tlv> rows = IntStream.range(0, 10_000)
                .<Tlv>mapToObj(i -> Tlv.PathData.of(List.of(i), Tlv.Result.SUCCESS))
                .toList();
        List<Leaf> leaves = new ArrayList<>();
        Batcher batcher = new Batcher(4096, body -> {
            Message message = new Message(Samples.header(MessageType.CONFIG_RESPONSE), body);
            assertTrue(MessageCodec.encode(message).length <= 4096);
            leaves.addAll(Leaf.of(message));
        });
        batcher.add(1, 1, OperationType.SET_RESPONSE, Tlv.PathData.of(List.of(2), rows));
        batcher.flush();
        assertEquals(
                IntStream.range(0, 10_000).mapToObj(i -> IdPath.of(2, i)).toList(),
                leaves.stream().map(Leaf::path).toList());
    }
}

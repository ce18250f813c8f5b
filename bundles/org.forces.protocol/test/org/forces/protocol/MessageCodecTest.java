package org.forces.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.forces.model.schema.Catalog;
import org.forces.protocol.text.MessageText;
import org.forces.protocol.text.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageCodecTest {
    private static final String CONFIG = """
            1003 0010 40000001 00000007 8000000000000001 20400000
            1000 0028 00000001 00000001  0001 001c  0110 0018 0000 0001 00000003  0112 0009 6162636465 000000
            """;

    @Test
    void aConfigHasTheBytesOfTheRfcWithPaddingLeftOutOfTheDataLength() {
        Message message = Samples.message(
                MessageType.CONFIG,
                1,
                OperationType.SET,
                Tlv.PathData.of(List.of(3), new Tlv.FullData(Bytes.ofHex("6162636465"))));
        assertEquals(Bytes.ofHex(CONFIG), Bytes.wrap(MessageCodec.encode(message)));
    }

    @Test
    void everyTypeAndTlvSurvivesARoundTrip() throws MalformedException {
        assertEquals(
                Set.of(MessageType.values()),
                Samples.all().stream().map(Message::type).collect(Collectors.toSet()));
        for (Message message : Samples.all()) {
            assertEquals(message, MessageCodec.decode(MessageCodec.encode(message)));
        }
    }

    @Test
    void flagsStandWhereFigure13HasThem() {
        Flags flags = new Flags(0)
                .withAck(Flags.Ack.ON_FAILURE)
                .withPriority(5)
                .withMode(Flags.Mode.CONTINUE_ON_FAILURE)
                .inTransaction(Flags.Phase.MIDDLE);
        assertEquals(0b10_101_000_11_1_01 << 19, flags.bits());
        assertEquals(0x0F, ResultCode.CONTENTS_TOO_LONG.value());
        assertEquals(0x20, ResultCode.UNKNOWN.value());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 32, VERSION_MISMATCH",
        "1, 7, INVALID_MESSAGE_TYPE",
        "3, 17, LENGTH_MISMATCH",
        "27, 44, INVALID_TLV",
        "27, 3, INVALID_TLV",
        "37, 99, INVALID_TLV",
        "47, 9, INVALID_TLV"
    })
    void aDamagedMessageGetsTheResultCodeOfItsFault(int position, byte value, ResultCode expected) {
        byte[] bytes = Bytes.ofHex(CONFIG).toArray();
        bytes[position] = value;
        assertEquals(
                expected,
                assertThrows(MalformedException.class, () -> MessageCodec.decode(bytes))
                        .code());
    }

    @Test
    void endlessNestingIsRefusedWithAHeaderToAnswer() {
        Tlv path = Tlv.PathData.of(List.of());
        for (int i = 0; i < 200; i++) {
            path = Tlv.PathData.of(List.of(), path);
        }
        Message message = Samples.message(MessageType.QUERY, 1, OperationType.GET, path);
        byte[] bytes = MessageCodec.encode(message);
        assertEquals(
                Optional.of(message.header()),
                assertThrows(MalformedException.class, () -> MessageCodec.decode(bytes))
                        .header());
    }

    @Test
    void messagesAreDescribedWithNamesAndTypedValues() {
        List<String> lines = Samples.all().stream()
                .flatMap(message -> MessageText.statements(message, Catalog.builtIn()).stream())
                .map(Statement::toString)
                .toList();
        assertEquals("""
                RESULT: permission denied
                REASON: loss of heartbeats
                SET BasicMetadataDispatch.1 MetadataDispatchTable[{"MetadataValue": 1}].OutputIndex = 1
                SET FEObject.1 LFBSelectors[5] = {"LFBInstanceID": 9}
                COMMIT FEObject.1
                SET-RESPONSE FEObject.1 FEState: E_SUCCESS
                COMMIT-RESPONSE FEObject.1: E_BUSY: in use
                GET IPv4UcastLPM.1 IPv4PrefixTable[11..4294967295]
                GET-RESPONSE FEObject.1 FEName = "fe\\n"
                REPORT Ext-Merger.1 ManyInvalids = {"InvalidMergesCounter": 1}
                METADATA PHYPortID = 1
                METADATA SrcMAC = "02:00:00:00:00:01"
                PACKET = 3 bytes c0ffee
                TLV = 1 bytes 01: unknown TLV type 0x8001
                """, String.join("\n", lines) + "\n");
    }
}

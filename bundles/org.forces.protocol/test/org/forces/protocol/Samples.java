package org.forces.protocol;

import java.util.List;

/** One message of every type, which between them hold every kind of TLV. */
final class Samples {
    static final Bytes ONE = Bytes.ofInt(1);

    private Samples() {}

    static Header header(MessageType type) {
        return Header.of(type, Ids.FIRST_CE, 7, 0x8000_0000_0000_0001L);
    }

    static Message message(MessageType type, int classId, OperationType operation, Tlv... children) {
        return Message.of(header(type), Tlv.LfbSelect.of(classId, 1, Operation.of(operation, children)));
    }

    static List<Message> all() {
        Tlv.PathData keyed = Tlv.PathData.of(
                List.of(2), new Tlv.KeyInfo(1, ONE), Tlv.PathData.of(List.of(2), new Tlv.FullData(ONE)));
        Tlv.Result echo = new Tlv.Result(0, List.of(new Tlv.FullData(Bytes.ofHex("01"))));
        Tlv.Redirect packet = Tlv.Redirect.of(
                List.of(new Ilv(1, ONE), new Ilv(2, Bytes.ofHex("020000000001"))), Bytes.ofHex("c0ffee"));
        return List.of(
                Message.of(header(MessageType.ASSOCIATION_SETUP)),
                Message.of(header(MessageType.ASSOCIATION_SETUP_RESPONSE), Tlv.SetupResult.PERMISSION_DENIED),
                Message.of(header(MessageType.ASSOCIATION_TEARDOWN), Tlv.TeardownReason.LOSS_OF_HEARTBEATS),
                message(MessageType.CONFIG, 16, OperationType.SET, keyed),
                message(
                        MessageType.CONFIG,
                        1,
                        OperationType.SET,
                        Tlv.PathData.of(List.of(2, 5), new Tlv.SparseData(Bytes.ofHex("00000002 0000000c 00000009")))),
                message(MessageType.CONFIG, 1, OperationType.COMMIT),
                message(MessageType.CONFIG_RESPONSE, 1, OperationType.SET_RESPONSE, Tlv.PathData.of(List.of(7), echo)),
                message(
                        MessageType.CONFIG_RESPONSE,
                        1,
                        OperationType.COMMIT_RESPONSE,
                        Tlv.ExtendedResult.of(ResultCode.BUSY, "in use")),
                message(
                        MessageType.QUERY,
                        10,
                        OperationType.GET,
                        Tlv.PathData.of(List.of(1), new Tlv.TableRange(11, -1))),
                message(
                        MessageType.QUERY_RESPONSE,
                        1,
                        OperationType.GET_RESPONSE,
                        Tlv.PathData.of(List.of(3), new Tlv.FullData(Bytes.ofHex("66650a")))),
                message(
                        MessageType.EVENT_NOTIFICATION,
                        65538,
                        OperationType.REPORT,
                        Tlv.PathData.of(List.of(30, 1), new Tlv.FullData(ONE))),
                Message.of(header(MessageType.PACKET_REDIRECT), packet, new Tlv.Unknown(0x8001, Bytes.ofHex("01"))),
                Message.of(header(MessageType.HEARTBEAT)));
    }
}

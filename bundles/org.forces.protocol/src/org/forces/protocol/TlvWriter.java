package org.forces.protocol;

import java.nio.ByteBuffer;
import java.util.List;

/** Measures TLVs, and writes them into a zeroed buffer, so that padding is a matter of skipping. */
final class TlvWriter {
    private TlvWriter() {}

    static int size(List<Tlv> tlvs) {
        int size = 0;
        for (Tlv tlv : tlvs) {
            size += TlvTypes.padded(length(tlv));
        }
        return size;
    }

    /** What goes into the TLV's length field. */
    static int length(Tlv tlv) {
        int value = switch (tlv) {
            case Tlv.LfbSelect select ->
                8
                        + select.operations().stream()
                                .mapToInt(operation -> TlvTypes.TLV_HEADER + size(operation.children()))
                                .sum();
            case Tlv.PathData path -> 4 + 4 * path.ids().size() + size(path.children());
            case Tlv.KeyInfo key ->
                4 + TlvTypes.TLV_HEADER + TlvTypes.padded(key.key().size());
            case Tlv.TableRange _ -> 8;
            case Tlv.Data data -> data.bytes().size();
            case Tlv.Result result -> 4 + size(result.children());
            case Tlv.ExtendedResult result -> 4 + result.content().size();
            case Tlv.SetupResult _ -> 4;
            case Tlv.TeardownReason _ -> 4;
            case Tlv.Redirect redirect -> size(redirect.children());
            case Tlv.Metadata metadata ->
                metadata.items().stream()
                        .mapToInt(item -> TlvTypes.ILV_HEADER
                                + TlvTypes.padded(item.value().size()))
                        .sum();
            case Tlv.RedirectData data -> data.packet().size();
            case Tlv.Unknown unknown -> unknown.value().size();
        };
        return TlvTypes.TLV_HEADER + value;
    }

    static void write(List<Tlv> tlvs, ByteBuffer out) {
        for (Tlv tlv : tlvs) {
            int start = open(out);
            close(out, start, writeValue(tlv, out));
        }
    }

    /** Writes the value and returns the type. */
    private static int writeValue(Tlv tlv, ByteBuffer out) {
        return switch (tlv) {
            case Tlv.LfbSelect select -> select(select, out);
            case Tlv.PathData path -> {
                out.putShort((short) path.flags()).putShort((short) path.ids().size());
                path.ids().forEach(out::putInt);
                yield nested(TlvTypes.PATH_DATA, path.children(), out);
            }
            case Tlv.KeyInfo key ->
                nested(TlvTypes.KEY_INFO, List.of(new Tlv.FullData(key.key())), out.putInt(key.keyId()));
            case Tlv.TableRange range -> word(TlvTypes.TABLE_RANGE, range.end(), out.putInt(range.start()));
            case Tlv.FullData data -> bytes(TlvTypes.FULL_DATA, data.bytes(), out);
            case Tlv.SparseData data -> bytes(TlvTypes.SPARSE_DATA, data.bytes(), out);
            case Tlv.Result result -> nested(TlvTypes.RESULT, result.children(), out.putInt(result.value() << 24));
            case Tlv.ExtendedResult result ->
                bytes(TlvTypes.EXTENDED_RESULT, result.content(), out.putInt(result.value()));
            case Tlv.SetupResult result -> word(TlvTypes.SETUP_RESULT, result.value(), out);
            case Tlv.TeardownReason reason -> word(TlvTypes.TEARDOWN_REASON, reason.value(), out);
            case Tlv.Redirect redirect -> nested(TlvTypes.REDIRECT, redirect.children(), out);
            case Tlv.Metadata metadata -> metadata(metadata, out);
            case Tlv.RedirectData data -> bytes(TlvTypes.REDIRECT_DATA, data.packet(), out);
            case Tlv.Unknown unknown -> bytes(unknown.type(), unknown.value(), out);
        };
    }

    private static int select(Tlv.LfbSelect select, ByteBuffer out) {
        out.putInt(select.classId()).putInt(select.instanceId());
        for (Operation operation : select.operations()) {
            int start = open(out);
            close(out, start, nested(operation.type().code(), operation.children(), out));
        }
        return TlvTypes.LFB_SELECT;
    }

    private static int metadata(Tlv.Metadata metadata, ByteBuffer out) {
        for (Ilv item : metadata.items()) {
            item.value()
                    .writeTo(out.putInt(item.id())
                            .putInt(TlvTypes.ILV_HEADER + item.value().size()));
            out.position(TlvTypes.padded(out.position()));
        }
        return TlvTypes.METADATA;
    }

    private static int nested(int type, List<Tlv> children, ByteBuffer out) {
        write(children, out);
        return type;
    }

    private static int bytes(int type, Bytes bytes, ByteBuffer out) {
        bytes.writeTo(out);
        return type;
    }

    private static int word(int type, int word, ByteBuffer out) {
        out.putInt(word);
        return type;
    }

    private static int open(ByteBuffer out) {
        int start = out.position();
        out.position(start + TlvTypes.TLV_HEADER);
        return start;
    }

    private static void close(ByteBuffer out, int start, int type) {
        int length = out.position() - start;
        if (length > Tlv.MAX_SIZE) {
            throw new IllegalArgumentException("A TLV of " + length + " bytes exceeds " + Tlv.MAX_SIZE);
        }
        out.putShort(start, (short) type).putShort(start + 2, (short) length);
        out.position(TlvTypes.padded(out.position()));
    }
}

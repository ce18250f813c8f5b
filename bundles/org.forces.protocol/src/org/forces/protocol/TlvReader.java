package org.forces.protocol;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Parses TLVs. Whether a TLV makes sense where it stands is for the receiver to say. */
final class TlvReader {
    /** Far deeper than any LFB's types nest, and shallow enough for any stack. */
    private static final int MAX_DEPTH = 64;

    private TlvReader() {}

    static List<Tlv> readAll(ByteBuffer in, int depth) throws MalformedException {
        if (depth > MAX_DEPTH) {
            throw invalid("TLVs are nested more than " + MAX_DEPTH + " deep");
        }
        List<Tlv> tlvs = new ArrayList<>();
        while (in.hasRemaining()) {
            int type = readType(in);
            ByteBuffer value = Fields.tlvValue(in);
            tlvs.add(read(type, value, depth + 1));
            if (value.hasRemaining()) {
                throw invalid("TLV 0x%04x is %d bytes too long".formatted(type, value.remaining()));
            }
        }
        return tlvs;
    }

    private static Tlv read(int type, ByteBuffer in, int depth) throws MalformedException {
        return switch (type) {
            case TlvTypes.LFB_SELECT -> new Tlv.LfbSelect(word(in), word(in), operations(in, depth));
            case TlvTypes.PATH_DATA -> path(in, depth);
            case TlvTypes.KEY_INFO -> key(in, depth);
            case TlvTypes.TABLE_RANGE -> new Tlv.TableRange(word(in), word(in));
            case TlvTypes.FULL_DATA -> new Tlv.FullData(rest(in));
            case TlvTypes.SPARSE_DATA -> new Tlv.SparseData(rest(in));
            case TlvTypes.RESULT -> new Tlv.Result(word(in) >>> 24, readAll(in, depth));
            case TlvTypes.EXTENDED_RESULT -> new Tlv.ExtendedResult(word(in), rest(in));
            case TlvTypes.SETUP_RESULT -> new Tlv.SetupResult(word(in));
            case TlvTypes.TEARDOWN_REASON -> new Tlv.TeardownReason(word(in));
            case TlvTypes.REDIRECT -> new Tlv.Redirect(readAll(in, depth));
            case TlvTypes.METADATA -> metadata(in);
            case TlvTypes.REDIRECT_DATA -> new Tlv.RedirectData(rest(in));
            default -> new Tlv.Unknown(type, rest(in));
        };
    }

    private static List<Operation> operations(ByteBuffer in, int depth) throws MalformedException {
        List<Operation> operations = new ArrayList<>();
        while (in.hasRemaining()) {
            int code = readType(in);
            OperationType type = OperationType.of(code).orElseThrow(() -> invalid("unknown operation " + code));
            operations.add(new Operation(type, readAll(Fields.tlvValue(in), depth)));
        }
        return operations;
    }

    private static Tlv path(ByteBuffer in, int depth) throws MalformedException {
        int flagsAndCount = word(in);
        int count = flagsAndCount & 0xFFFF;
        Fields.require(in, count * Integer.BYTES, "a path");
        List<Integer> ids = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            ids.add(in.getInt());
        }
        return new Tlv.PathData(flagsAndCount >>> 16, ids, readAll(in, depth));
    }

    private static Tlv key(ByteBuffer in, int depth) throws MalformedException {
        int keyId = word(in);
        List<Tlv> children = readAll(in, depth);
        if (children.size() == 1 && children.getFirst() instanceof Tlv.FullData data) {
            return new Tlv.KeyInfo(keyId, data.bytes());
        }
        throw invalid("a KEYINFO-TLV must hold exactly one FULLDATA-TLV");
    }

    private static Tlv metadata(ByteBuffer in) throws MalformedException {
        List<Ilv> items = new ArrayList<>();
        while (in.hasRemaining()) {
            Fields.require(in, TlvTypes.ILV_HEADER, "an ILV's header");
            items.add(new Ilv(in.getInt(), rest(Fields.ilvValue(in))));
        }
        return new Tlv.Metadata(items);
    }

    private static int readType(ByteBuffer in) throws MalformedException {
        Fields.require(in, TlvTypes.TLV_HEADER, "a TLV's header");
        return Short.toUnsignedInt(in.getShort());
    }

    private static int word(ByteBuffer in) throws MalformedException {
        Fields.require(in, Integer.BYTES, "a field");
        return in.getInt();
    }

    private static Bytes rest(ByteBuffer in) {
        return Bytes.wrap(Fields.rest(in));
    }

    private static MalformedException invalid(String why) {
        return new MalformedException(ResultCode.INVALID_TLV, why);
    }
}

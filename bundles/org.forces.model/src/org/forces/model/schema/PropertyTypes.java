package org.forces.model.schema;

import java.util.List;
import java.util.stream.Stream;

/** The types of what GET-PROP and SET-PROP address (RFC 5812, 4.8; RFC 7408, 2.5). */
public final class PropertyTypes {
    /** The component ID under which an LFB's own properties stand. */
    public static final int LFB_PROPERTIES_ID = 0;

    private static final IntType PERMISSION = new IntType(
            "accessPermissionValues",
            IntKind.UCHAR,
            List.of(),
            List.of(
                    new IntType.Special("None", 0, "Neither read nor written"),
                    new IntType.Special("Read-Only", 1, "Only read"),
                    new IntType.Special("Write-Only", 2, "Only written"),
                    new IntType.Special("Read-Write", 3, "Read and written")));

    public static final StructType BASE = derive("baseElementProperties");
    public static final StructType ARRAY = derive(
            "arrayElementProperties",
            count(2, "entryCount"),
            count(3, "highestUsedSubscript"),
            count(4, "firstUnusedSubscript"));
    public static final StructType STRING =
            derive("stringElementProperties", count(2, "stringLength"), count(3, "maxStringLength"));
    public static final StructType OCTETSTRING =
            derive("octetstringElementProperties", count(2, "octetstringLength"), count(3, "maxOctetstringLength"));
    public static final StructType EVENT = derive(
            "eventElementProperties",
            setting(2, "registration", IntType.UINT32),
            filter(3, "threshold"),
            filter(4, "eventHysteresis"),
            filter(5, "eventCount"),
            filter(6, "eventInterval"));
    public static final StructType ALIAS = derive(
            "aliasElementProperties",
            setting(2, "targetLFBClass", IntType.UINT32),
            setting(3, "targetLFBInstance", IntType.UINT32),
            setting(4, "targetComponentPath", new BytesType("octetstring[128]", 128, false)));
    public static final StructType LFB = new StructType(
            "LFBProperties",
            List.of(
                    count(1, "PacketsSentToCE"),
                    count(2, "SentErrorPacketsToCE"),
                    count(3, "BytesSentToCE"),
                    count(4, "SentErrorBytesToCE"),
                    count(5, "PacketsReceivedFromCE"),
                    count(6, "ReceivedErrorPacketsFromCE"),
                    count(7, "BytesReceivedFromCE"),
                    count(8, "ReceivedErrorBytesFromCE")));

    private PropertyTypes() {}

    /** The properties of a component of this type. */
    public static StructType of(DataType type) {
        return switch (type) {
            case ArrayType _ -> ARRAY;
            case StringType _ -> STRING;
            case BytesType bytes when !bytes.fixed() -> OCTETSTRING;
            case AliasType _ -> ALIAS;
            default -> BASE;
        };
    }

    /** The value of the {@code accessibility} property. */
    public static int accessibility(Access access) {
        return (access.readable() ? 1 : 0) | (access == Access.READ_ONLY ? 0 : 2);
    }

    private static StructType derive(String name, Component... fields) {
        Component accessibility =
                new Component(1, "accessibility", "", "", PERMISSION, List.of(Access.READ_ONLY), false, "");
        return new StructType(
                name, Stream.concat(Stream.of(accessibility), Stream.of(fields)).toList());
    }

    private static Component count(int id, String name) {
        return new Component(id, name, "", "", IntType.UINT32, List.of(Access.READ_ONLY), false, "");
    }

    private static Component setting(int id, String name, DataType type) {
        return new Component(id, name, "", "", type, List.of(Access.READ_WRITE), false, "");
    }

    private static Component filter(int id, String name) {
        return new Component(id, name, "", "", IntType.UINT32, List.of(Access.READ_WRITE), true, "");
    }
}

package org.forces.model.typed;

import java.net.Inet6Address;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.DataType;
import org.forces.model.value.BytesValue;
import org.forces.model.value.ValueException;

/** The notation of bytes: IPv4, IPv6 and MAC addresses, or {@code 0x} and hex digits. No name is ever looked up. */
final class ByteText {
    private static final int IPV4 = 4;
    private static final int MAC = 6;
    private static final int IPV6 = 16;
    private static final Pattern MAC_TEXT = Pattern.compile("\\p{XDigit}{1,2}([:-]\\p{XDigit}{1,2}){5}");
    private static final Pattern DOTTED_MAC = Pattern.compile("\\p{XDigit}{4}(\\.\\p{XDigit}{4}){2}");

    private ByteText() {}

    static BytesValue parse(DataType type, String text) {
        int length = type instanceof BytesType bytes && bytes.fixed() ? bytes.length() : 0;
        long ipv4 = parseIpv4(text);
        BytesValue value;
        try {
            value = ipv4 >= 0 ? BytesValue.of(ipv4, IPV4) : BytesValue.of(parseOther(text));
        } catch (IllegalArgumentException e) {
            throw refusal(text, length);
        }
        if (value.length() != length && (length == IPV4 || length == MAC || length == IPV6)) {
            throw refusal(text, length);
        }
        return value;
    }

    private static ValueException refusal(String text, int fixedLength) {
        String wanted = switch (fixedLength) {
            case IPV4 -> "an IPv4 address like 192.0.2.1";
            case MAC -> "a MAC address like 02:00:00:00:00:01";
            case IPV6 -> "an IPv6 address like 2001:db8::1";
            default -> "an address, or bytes like 0x01ff";
        };
        return new ValueException(ValueException.Reason.TYPE, ValueException.quote(text) + " is not " + wanted);
    }

    static String format(DataType type, BytesValue value) {
        // An octetstring[16] is how the RFCs hold an address of either family.
        boolean address = type instanceof BytesType bytes && (bytes.fixed() || bytes.length() == IPV6);
        long bits = value.length() == IPV4 ? value.bits() : 0;
        return switch (address ? value.length() : 0) {
            case IPV4 -> (bits >> 24) + "." + (bits >> 16 & 0xFF) + "." + (bits >> 8 & 0xFF) + "." + (bits & 0xFF);
            case MAC -> HexFormat.ofDelimiter(":").formatHex(value.toArray());
            case IPV6 -> formatIpv6(value);
            default -> value.toString();
        };
    }

    /** Four decimal numbers, or -1. The JDK's parser would also take "10.1" for an address. */
    static long parseIpv4(String text) {
        long address = 0;
        int part = -1;
        int dots = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && part >= 0) {
                address = address << 8 | part;
                part = -1;
                dots++;
            } else {
                part = 10 * Math.max(part, 0) + c - '0';
                if (c < '0' || c > '9' || part > 255) {
                    return -1;
                }
            }
        }
        return dots == 3 && part >= 0 ? address << 8 | part : -1;
    }

    private static byte[] parseOther(String text) {
        if (text.isEmpty()) {
            return new byte[0];
        }
        if (text.regionMatches(true, 0, "0x", 0, 2)) {
            return HexFormat.of().parseHex(text.substring(2));
        }
        if (MAC_TEXT.matcher(text).matches()) {
            return HexFormat.of().parseHex(text.replaceAll("\\b(\\w)\\b", "0$1").replaceAll("[:-]", ""));
        }
        if (DOTTED_MAC.matcher(text).matches()) {
            return HexFormat.of().parseHex(text.replace(".", ""));
        }
        if (text.contains("%")) {
            throw new IllegalArgumentException("a zone is no part of an address");
        }
        byte[] address = Inet6Address.ofLiteral(text).getAddress();
        // The JDK turns an IPv4-mapped address into its four bytes.
        return address.length == IPV6
                ? address
                : ByteBuffer.allocate(IPV6)
                        .putShort(10, (short) -1)
                        .put(12, address)
                        .array();
    }

    /** RFC 5952: the first of the longest runs of two or more zero groups becomes "::". */
    private static String formatIpv6(BytesValue value) {
        List<String> groups = new ArrayList<>();
        int run = 0;
        int longest = 1;
        int longestEnd = 0;
        for (int i = 0; i < IPV6; i += 2) {
            int group = (value.byteAt(i) & 0xFF) << 8 | value.byteAt(i + 1) & 0xFF;
            groups.add(Integer.toHexString(group));
            run = group == 0 ? run + 1 : 0;
            if (run > longest) {
                longest = run;
                longestEnd = groups.size();
            }
        }
        return longestEnd == 0
                ? String.join(":", groups)
                : String.join(":", groups.subList(0, longestEnd - longest)) + "::"
                        + String.join(":", groups.subList(longestEnd, groups.size()));
    }
}

package org.forces.model.typed;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forces.model.schema.BytesType;
import org.forces.model.schema.DataType;
import org.forces.model.source.Blanks;
import org.forces.model.value.BytesValue;
import org.forces.model.value.Value;
import org.forces.model.value.ValueException;

/**
 * A prefix as people write it: {@code 10.0.0.0/8}, {@code 10/8}, {@code 10.0.0.0 255.0.0.0}, {@code 2001:db8::/32} or
 * {@code default}.
 *
 * @param length as it was written; empty if there is only an address
 */
public record PrefixText(BytesValue address, String length) {
    private static final Pattern PARTS =
            Pattern.compile("(?i)([^\\h/]++)(?:\\h*+/\\h*+|\\h++(?:(?:net)?mask\\h++)?)([^\\h/]++)");
    private static final Pattern SHORT_IPV4 = Pattern.compile("[0-9]{1,3}(\\.[0-9]{1,3}){0,2}");
    private static final Pattern ROUTE_LISTING =
            Pattern.compile("(?m)^(\\S++\\h++){1,2}(via|dev)\\h++\\S|^Kernel IP(v6)? routing table");

    /** Whether text is what {@code ip route} or {@code route} prints. */
    public static boolean isRouteListing(String text) {
        return ROUTE_LISTING.matcher(text).find();
    }

    static PrefixText parse(DataType type, String written) {
        // Nearly every cell of a large table is a plain IPv4 address, with or without a plain length.
        int bytes = ((BytesType) type.actual()).length();
        int slash = written.indexOf('/');
        long ipv4 = bytes == 4 ? ByteText.parseIpv4(slash < 0 ? written : written.substring(0, slash)) : -1;
        String length = slash < 0 ? "" : written.substring(slash + 1);
        return ipv4 >= 0 && (slash < 0 || Numbers.plain(length) >= 0)
                ? new PrefixText(BytesValue.of(ipv4, bytes), length)
                : parseOther(type, bytes, Blanks.strip(written));
    }

    private static PrefixText parseOther(DataType type, int bytes, String text) {
        if (text.equalsIgnoreCase("default")) {
            return new PrefixText(Value.of(new byte[bytes]), "0");
        }
        if (text.indexOf('/') < 0 && text.indexOf(' ') < 0 && text.indexOf('\t') < 0 && text.indexOf('\u00A0') < 0) {
            return new PrefixText(address(type, text), "");
        }
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            throw bad(
                    text,
                    "is not a prefix like " + (bytes == 4 ? "192.0.2.0/24" : "2001:db8::/32")
                            + "; give only the destination");
        }
        // Before a slash, zeros at the end may be left out, as in RFC 1918's 172.16/12.
        String network = parts.group(1);
        while (bytes == 4 && text.contains("/") && SHORT_IPV4.matcher(network).matches()) {
            network += ".0";
        }
        return new PrefixText(address(type, network), parts.group(2));
    }

    /** Reads {@code 24}, {@code /24} or {@code 255.255.255.0}. */
    static Value length(DataType lengthType, DataType addressType, String written) {
        int bits = Byte.SIZE * ((BytesType) addressType.actual()).length();
        Value length = ScalarText.parse(
                lengthType, Numbers.plain(written) >= 0 ? written : number(addressType, bits, Blanks.strip(written)));
        if (Long.compareUnsigned(length.asLong(), bits) > 0) {
            throw new ValueException(ValueException.Reason.RANGE, length + " is out of range; allowed: 0 to " + bits);
        }
        return length;
    }

    private static String number(DataType addressType, int bits, String written) {
        String text = written.startsWith("/") ? written.substring(1) : written;
        boolean mask = text.indexOf('.') != text.lastIndexOf('.') || text.contains(":");
        return mask ? Integer.toString(maskLength(addressType, bits, text)) : text;
    }

    private static int maskLength(DataType addressType, int bits, String text) {
        BigInteger mask = maskBits(addressType, text)
                .orElseThrow(() -> bad(
                        text,
                        "is neither a length nor a netmask like " + (bits == 32 ? "255.255.255.0" : "ffff:ffff::")));
        int ones = mask.bitCount();
        if (ones == 0 || mask.getLowestSetBit() == bits - ones) {
            return ones;
        }
        throw bad(
                text,
                mask.bitLength() == ones
                        ? "is a wildcard mask, not a netmask; write /" + (bits - ones)
                        : "is not a netmask, since its ones are not all at the front");
    }

    private static Optional<BigInteger> maskBits(DataType addressType, String text) {
        try {
            return Optional.of(new BigInteger(1, address(addressType, text).toArray()));
        } catch (ValueException notAnAddress) {
            return Optional.empty();
        }
    }

    private static BytesValue address(DataType type, String text) {
        return (BytesValue) ScalarText.parse(type, text);
    }

    private static ValueException bad(String text, String why) {
        return new ValueException(ValueException.Reason.TYPE, ValueException.quote(text) + " " + why);
    }
}
